package tadpole.debugger.transcript;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.script.Notes;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptReader;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;

/** A script, {@code tests/NAME.cmd} in a project's folder, and its blessed transcript {@code tests/NAME.txt}. */
public record TranscriptTest(Path script) {

    public static Path folderOf(Path projectFolder) {
        return projectFolder.resolve("tests");
    }

    /** By name. */
    public static List<TranscriptTest> findAll(Path projectFolder) throws IOException {
        return ScriptReader.scriptsIn(folderOf(projectFolder)).stream()
                .map(TranscriptTest::new)
                .toList();
    }

    public String name() {
        String file = String.valueOf(script.getFileName());
        return file.substring(0, file.lastIndexOf('.'));
    }

    Path projectFolder() {
        return script.toAbsolutePath().resolveSibling("..").normalize();
    }

    public Path blessedFile() {
        return script.resolveSibling(name() + ".txt");
    }

    /** Fails with a {@link DebugException} that names the file and the cause. */
    public TestFiles read() {
        Script moves = ScriptReader.read(script);
        if (!Files.exists(blessedFile())) {
            return new TestFiles(moves, null, null);
        }
        try {
            String text = new String(Files.readAllBytes(blessedFile()), StandardCharsets.UTF_8).replace("\uFEFF", "");
            String first = text.lines().findFirst().orElse("");
            Conditions heading = Notes.conditionsIn(first);
            return new TestFiles(moves, heading == null ? text : text.substring(first.length()), heading);
        } catch (IOException e) {
            throw new DebugException("cannot read " + blessedFile() + ": " + FileErrors.describe(e));
        } catch (DebugException e) {
            throw new DebugException("cannot read " + blessedFile() + ": " + e.getMessage());
        }
    }

    public void bless(String transcript) throws IOException {
        SafeFiles.replaceWithoutFollowing(blessedFile(), transcript.getBytes(StandardCharsets.UTF_8));
    }
}
