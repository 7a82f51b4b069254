package tadpole.ui.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import tadpole.vm.make.project.Environment;

/**
 * The run from which the launcher makes its class-data archive, which holds whatever classes and lambdas a run used.
 *
 * <p>Building, debugging and playing the sample game touch only part of the compiler and the virtual machine, so the rest is
 * initialized by name. No signed jar may be used here: Java 17 then crashes as it writes the archive.
 */
public final class WarmUp {
    private static final String CLASS_SUFFIX = ".class";

    private static final String DEBUGGING =
            "start\nbreak lighthouse.t:1\ntbreak main\ncontinue\nbacktrace\nlocals\nnext\ndelete\ncontinue\n";

    /** The game's path is left to fill in. */
    private static final String EDITOR_REQUESTS = """
            "command": "initialize", "arguments": {"adapterID": "tadpole"}
            "command": "launch", "arguments": {"program": "%s"}
            "command": "setBreakpoints", "arguments": {"source": {"path": "lighthouse.t"}, "breakpoints": [{"line": 1}]}
            "command": "setExceptionBreakpoints", "arguments": {"filters": []}
            "command": "configurationDone", "arguments": {}
            "command": "threads"
            "command": "disconnect", "arguments": {}
            """;

    private WarmUp() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException, UsageException {
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            initializeMachineClasses(jar);
        }
        Path project = Installation.sampleGame();
        Path scratch = Path.of(System.getProperty("tadpole.home", ""), "target", "app", "warm-up");
        String game = scratch.resolve("game.t3").toAbsolutePath().toString();
        // The second build reads back the modules that the first one stored.
        for (String extent : List.of("-a", "-al")) {
            MakeCommand.run(
                    List.of(extent, "-d", "-pre", "-o", game, project.toString()),
                    scratch,
                    folders -> Environment.isolated(scratch, folders),
                    System.out,
                    System.err);
        }
        // A short run would compile nothing, and so leave out the translator's lambdas.
        System.setProperty("tadpole.compileAfter", "10");
        Path glance = Files.writeString(scratch.resolve("glance.commands"), ">look\n");
        DebugCommand.run(
                List.of("-R", glance.toString(), game),
                new ByteArrayInputStream(DEBUGGING.getBytes(StandardCharsets.UTF_8)),
                System.out,
                System.err);
        serveAnEditor(game);
        String script = project.resolveSibling("walkthrough.commands").toString();
        Main.main(new String[] {"run", "-k", "utf8", "-R", script, game});
    }

    private static void serveAnEditor(String game) {
        var messages = new ByteArrayOutputStream();
        String path = game.replace("\\", "\\\\").replace("\"", "\\\"");
        int sequence = 1;
        for (String request : EDITOR_REQUESTS.formatted(path).lines().toList()) {
            byte[] body = ("{\"seq\": " + sequence++ + ", \"type\": \"request\", " + request + "}")
                    .getBytes(StandardCharsets.UTF_8);
            messages.writeBytes(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            messages.writeBytes(body);
        }
        DapCommand.serve(new ByteArrayInputStream(messages.toByteArray()), System.out, System.err);
    }

    private static void initializeMachineClasses(String jarName) throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(jarName)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith("tadpole/vm/") && name.endsWith(CLASS_SUFFIX)) {
                    Class.forName(name.substring(0, name.length() - CLASS_SUFFIX.length())
                            .replace('/', '.'));
                }
            }
        }
    }
}
