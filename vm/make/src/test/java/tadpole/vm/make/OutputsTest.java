package tadpole.vm.make;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.make.BuildResult.Outcome;

/** What a build may and may not do to the files around it. */
class OutputsTest {
    private final Workspace workspace;

    OutputsTest(@TempDir Path root) {
        workspace = new Workspace(root);
        workspace.write("../notes.txt", "Chapter one\nHello\n");
        workspace.write("words.h", "#define GREETING 'Hello'\n");
        workspace.write("empty.h", "");
        writeMain("main(args) { \"<<GREETING>>\"; }");
    }

    private void writeMain(String code) {
        workspace.write(
                "main.t", "#include <tads.h>\n#include <file.h>\n#include \"words.h\"\n#include \"empty.h\"\n" + code);
    }

    private Map<Path, String> filesOutsideTheCache() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(workspace.path(".."))) {
            for (Path file : files.toList()) {
                if (!file.startsWith(workspace.environment().cacheFolder())) {
                    contents.put(file, Files.isRegularFile(file) ? Files.readString(file) : "");
                }
            }
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-o ../notes.txt        | notes.txt: it is not a compiled game",
                "-o words.h             | words.h: it is not a compiled game",
                "-o empty.h             | empty.h: it is a source file",
                "-o ../game             | game: it is a folder",
                "-Os ../notes.txt       | notes.txt: it is not a list of a game's strings",
                "-c -Os words.h         | words.h: it is not a list of a game's strings",
                "-Os main.t             | main.t: it is a source file",
                "-clean -o ../notes.txt | notes.txt: it is not a compiled game",
                "-clean -o words.h      | words.h: it is not a compiled game",
                "-clean -o empty.h      | empty.h: it is not a compiled game"
            })
    void aFileThatNoBuildMadeIsLeftAlone(String options, String message) throws IOException {
        Map<Path, String> before = filesOutsideTheCache();
        BuildResult result = workspace.make((options + " main.t").split(" ", -1));

        assertThat(result.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(result.diagnostics()).singleElement().asString().contains(message);
        assertThat(filesOutsideTheCache()).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsJudgedByWhatItLeadsTo() throws IOException {
        Path link = Files.createSymbolicLink(workspace.path("main.t3"), Path.of("../notes.txt"));
        assertThat(workspace.make("main.t").diagnostics().toString()).contains("main.t3: it links to a file that");
        assertThat(workspace.make("-clean", "main.t").outcome()).isEqualTo(Outcome.FAILED);
        assertThat(link).content().startsWith("Chapter");

        Files.delete(link);
        Path published = workspace.write("../site/game.t3", "T3-image");
        Files.createSymbolicLink(link, published);
        assertThat(Player.play(workspace.make("main.t"))).startsWith("Hello");
        assertThat(link).isSymbolicLink();
        assertThat(workspace.make("-clean", "main.t").succeeded()).isTrue();
        assertThat(link).doesNotExist();
        assertThat(Files.size(published)).isGreaterThan(1000);
    }

    @Test
    void anImageIsReplacedAndCleanedHoweverLittleIsLeftOfIt() throws IOException {
        byte[] whole = Files.readAllBytes(workspace.make("main.t").image());
        for (int length : new int[] {0, 5, 500}) {
            workspace.write("main.t3", Arrays.copyOf(whole, length));
            assertThat(Player.play(workspace.make("main.t"))).startsWith("Hello");
        }
        workspace.write("main.t3", "");
        assertThat(workspace.make("-clean", "main.t").image()).doesNotExist();
    }

    @Test
    void aListOfStringsIsReplacedWhoeverMadeIt() {
        Path list = workspace.write("list", "root-object/030004\r\nt3vm/010006\r\ntads-gen/030008\r\nGoodbye\r\n");
        assertThat(workspace.make("-Os", "list", "main.t").succeeded()).isTrue();
        assertThat(list).content().contains("\nHello\n").doesNotContain("Goodbye");

        for (String name : new String[] {"lamp", "torch"}) {
            workspace.write("bare.t", "thing: object name = '" + name + "';");
            assertThat(workspace.make("-c", "-nodef", "-Os", "bare", "bare.t").diagnostics())
                    .isEmpty();
            assertThat(workspace.path("bare")).hasContent(name);
        }
    }

    @Test
    void aDebuggersBuildWritesOnlyToTheCacheEvenInPreinit() throws IOException {
        workspace.write("count.txt", "one");
        workspace.write("doomed.txt", "kept");
        writeMain("""
                main(args) { "<<maker.seen>> <<File.openTextResource('count.txt').readFile()>>"; }
                maker: PreinitObject seen = nil execute() {
                    local file = File.openTextFile('count.txt', FileAccessReadWriteKeep, 'utf-8');
                    file.setPosEnd();
                    file.writeFile(' two');
                    file.closeFile();
                    File.openTextFile('words.h', FileAccessWrite).writeFile('spoilt');
                    File.deleteFile('doomed.txt');
                    new FileName('made').createDirectory();
                    new FileName('empty.h').renameFile('made/moved.h');
                    seen = new FileName('.').listDir().mapAll({name: name.getBaseName()}).sort().join(',');
                };
                """);
        var project = workspace.project("-pre -o ../notes.txt -Os ../notes.txt -Fo obj main.t -res count.txt");
        Map<Path, String> before = filesOutsideTheCache();

        BuildResult debug = new Builder().build(project, BuildMode.DEBUG, BuildListener.NONE);
        assertThat(Player.play(debug)).contains("count.txt,game.t3m,made,main.t,words.h one two");
        assertThat(new Builder()
                        .build(project, BuildMode.DEBUG_WITHOUT_PREINIT, BuildListener.NONE)
                        .succeeded())
                .isTrue();
        assertThat(filesOutsideTheCache()).isEqualTo(before);
    }

    @Test
    void preinitReadsAnywhereButWritesOnlyInItsFolder() {
        writeMain("""
                main(args) { "<<spy.seen>>"; }
                spy: PreinitObject seen = nil execute() {
                    seen = File.openTextFile('../notes.txt', FileAccessRead).readFile();
                    try { File.openTextFile('../notes.txt', FileAccessWrite); }
                    catch (Exception refusal) { seen += 'refused'; }
                };
                """);
        assertThat(Player.play(workspace.make("main.t"))).startsWith("Chapter one\nrefused");
    }

    @Test
    void aChangeThatKeepsTheSizeAndTimeIsNoticed() throws IOException {
        workspace.write("sign.txt", "north");
        writeMain("main(args) { \"<<GREETING>> <<File.openTextResource('sign.txt').readFile()>>!\"; }");
        String[] words = {"main.t", "-res", "sign.txt"};
        workspace.make(words);
        assertThat(workspace.make(words).outcome()).isEqualTo(Outcome.UP_TO_DATE);

        changeUnseen("sign.txt", "north", "south");
        assertThat(Player.play(workspace.make(words))).contains("south");
        changeUnseen("words.h", "Hello", "Howdy");
        assertThat(Player.play(workspace.make(words))).contains("Howdy");
        changeUnseen("main.t", "!", "?");
        assertThat(Player.play(workspace.make(words))).contains("?");
        changeUnseen("main.t3", "south", "xxxxx");
        assertThat(Player.play(workspace.make(words))).contains("south");
    }

    private void changeUnseen(String name, String from, String to) throws IOException {
        Path file = workspace.path(name);
        FileTime time = Files.getLastModifiedTime(file);
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace(from, to), ISO_8859_1);
        Files.setLastModifiedTime(file, time);
    }

    @Test
    void evenABuildWithNothingToDoRemovesWhatAKilledOneLeft() {
        workspace.make("-Fo", "obj", "main.t");
        String draft = ".tadpole-8000000000000001-8000000000000002.tmp";
        workspace.write(draft, "T3-image");
        workspace.write("obj/" + draft, "");

        assertThat(workspace.make("-Fo", "obj", "main.t").outcome()).isEqualTo(Outcome.UP_TO_DATE);
        assertThat(workspace.path(draft)).doesNotExist();
        assertThat(workspace.path("obj/" + draft)).doesNotExist();
    }
}
