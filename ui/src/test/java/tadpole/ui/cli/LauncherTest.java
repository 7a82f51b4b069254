package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real shell script against a stand-in Maven, and a stand-in Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path home;
    private Path tools;

    private record Outcome(int exitCode, List<String> javaArguments, String err) {}

    @BeforeEach
    void installTadpole() throws IOException {
        home = folder.toRealPath().resolve("my tadpole");
        tools = Files.createDirectories(folder.resolve("jdk/bin"));
        Files.createDirectories(home.resolve("ui/src/main"));
        Files.writeString(home.resolve("pom.xml"), "");
        Files.copy(Path.of("..", "tadpole"), home.resolve("tadpole"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my tadpole", "tadpole"));
        installJava("17");
        installTool("mvn", "echo chatter; echo built >>builds; mkdir -p ui/target/quick/app");
    }

    private void installJava(String version) throws IOException {
        installTool("java", """
                case $1 in
                -XshowSettings*) echo "    java.specification.version = %s" >&2 ;;
                --list-modules) echo jdk.compiler ;;
                *) printf '%%s\\n' "$@" ;;
                esac""".formatted(version));
    }

    private void installTool(String name, String body) throws IOException {
        Path tool = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "link"));
        command.addAll(List.of(words));
        return startWith(command);
    }

    private Process startWith(List<String> command) throws IOException {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("PATH", tools + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", tools.getParent().toString());
        builder.environment().put("TADPOLE_JAVA_OPTS", "-Xmx1g -Dwild=*");
        return builder.start();
    }

    private static Outcome outcomeOf(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out.lines().toList(), err);
    }

    private Outcome launch(String... words) throws IOException, InterruptedException {
        return outcomeOf(start(words));
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    @Test
    void runPassesItsWordsOnAndLeavesOutJavaFx() throws Exception {
        assertThat(launch("run", "my game.t3", "*").javaArguments())
                .endsWith("tadpole.ui.cli.Main", "run", "my game.t3", "*")
                .contains("-Dtadpole.home=" + home, "-Dwild=*")
                .containsSubsequence("@" + home + "/java.options", "-Xmx1g")
                .doesNotContain("--module-path", "chatter");
    }

    @Test
    void makeIsTunedForAShortRunUnlessTheUserSaysOtherwise() throws Exception {
        assertThat(launch("make").javaArguments())
                .containsSubsequence("-XX:TieredStopAtLevel=1", "-Xmx1g")
                .doesNotContain("--module-path");
    }

    @Test
    void aLocaleOfPlainAsciiGivesWayToUnicode() throws Exception {
        launch("run");
        installTool("java", """
                case $1 in
                -XshowSettings*) echo "    java.specification.version = 17" >&2 ;;
                *) echo "$LC_ALL" ;;
                esac""");
        installTool("locale", "echo ANSI_X3.4-1968");
        assertThat(launch("run").javaArguments()).containsExactly("C.UTF-8");
    }

    @Test
    void aClosedInputReachesJavaAsAnEmptyOne() throws Exception {
        launch("run");
        installTool("java", """
                case $1 in
                -XshowSettings*) echo "    java.specification.version = 17" >&2 ;;
                *) cat && echo "the end of input" ;;
                esac""");
        assertThat(outcomeOf(startWith(List.of("sh", "-c", "sh link run <&-"))).javaArguments())
                .containsExactly("the end of input");
    }

    @Test
    void theWorkbenchGetsJavaFx() throws Exception {
        assertThat(launch().javaArguments())
                .containsSequence("--module-path", home + "/target/app/javafx")
                .doesNotContain("--sun-misc-unsafe-memory-access=allow");
    }

    @Test
    void aLaterJavaIsToldToTrustJavaFx() throws Exception {
        installJava("25");
        assertThat(launch().javaArguments()).contains("--sun-misc-unsafe-memory-access=allow");
    }

    @Test
    void buildsAgainOnlyAfterAChange() throws Exception {
        launch("run");
        assertThat(launch("run").err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(home.resolve("target/app/built"), FileTime.from(Instant.EPOCH));
        launch("run");
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        Process first = start("run");
        Process second = start("run");
        assertThat(List.of(outcomeOf(first), outcomeOf(second))).allMatch(outcome -> outcome.exitCode() == 0);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void takesOverTheLockOfAKilledBuild() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Files.writeString(Files.createDirectory(home.resolve("target")).resolve("launcher.lock"), dead.pid() + "\n");
        assertThat(launch("run").exitCode()).isZero();
    }

    @Test
    void aFailedBuildShowsItsLogAndStartsNothing() throws Exception {
        installTool("mvn", "echo no network; exit 1");
        Outcome outcome = launch("run");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.javaArguments()).isEmpty();
        assertThat(outcome.err()).contains("no network", "the build failed");
        assertThat(home.resolve("target/launcher.lock")).doesNotExist();
    }

    @Test
    void aPackageBuildsNothingAndWritesNothing() throws Exception {
        Files.delete(home.resolve("pom.xml"));
        Files.createDirectories(home.resolve("app/javafx"));
        installJava("25");
        assertThat(launch().javaArguments())
                .containsSequence("--module-path", home + "/app/javafx")
                .contains(home + "/app/tadpole/*:" + home + "/app/lib/*", "--sun-misc-unsafe-memory-access=allow");
        assertThat(home.resolve("target")).doesNotExist();
        assertThat(home.resolve("builds")).doesNotExist();
    }

    @Test
    void theSelfContainedApplicationIgnoresAnInstalledJava() throws Exception {
        Files.delete(home.resolve("pom.xml"));
        Path runtime = Files.createDirectories(folder.resolve("runtime/bin"));
        Files.move(tools.resolve("java"), runtime.resolve("java"));
        installJava("1.8");
        assertThat(launch("make").javaArguments()).endsWith("tadpole.ui.cli.Main", "make");
    }

    @Test
    void aScriptCopiedAwayFromItsPackageSaysSo() throws Exception {
        Files.delete(home.resolve("pom.xml"));
        Outcome outcome = launch();
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("not a whole copy of Tadpole");
    }

    @Test
    void refusesAnOldJava() throws Exception {
        installJava("1.8");
        Outcome outcome = launch();
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("Java 17 or later is needed", "version 1.8");
    }
}
