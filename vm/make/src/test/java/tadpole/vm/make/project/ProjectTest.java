package tadpole.vm.make.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.make.Workspace;

class ProjectTest {
    private Workspace workspace;

    @BeforeEach
    void writeSource(@TempDir Path root) {
        workspace = new Workspace(root);
        workspace.write("cave.t", "");
    }

    private static List<String> names(Project project) {
        return project.sources().stream().map(FileNames::nameOf).toList();
    }

    @Test
    void readsWhatTheWindowsWorkbenchWrites() {
        Path rooms = workspace.write("My Rooms/North.t", "");
        Project project = workspace.project("""
                # TADS 3 makefile\r
                -o old.t3\r
                -o "Debug\\new game.t3"\r
                -D\r
                -D LANGUAGE=en_us -DEMPTY -D "QUOTED=""a b""\"\r
                -FI "C%3A/Program Files/TADS 3/include"\r
                -Fy obj -Fo obj -w1 -w-11906 -v\r
                ##sources\r
                -source cave\r
                -source "my rooms\\north"\r
                [Config:devsys]\r
                "win:0 = -source lost\r
                """);
        assertThat(project.hasErrors()).isFalse();
        assertThat(project.problems().toString()).contains("game.t3m:4:1", "'-D' has no value", "C:/Program Files");
        assertThat(project.image()).isEqualTo(workspace.path("Debug/new game.t3"));
        assertThat(project.options().defines())
                .containsExactly(entry("LANGUAGE", "en_us"), entry("EMPTY", ""), entry("QUOTED", "\"a b\""));
        assertThat(project.sources()).hasSize(3).endsWith(workspace.path("cave.t"), rooms);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1253,false"})
    void findsGreekNamesInAnyEncoding(String encoding, boolean marked) {
        String name = "σπηλιά";
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        workspace.write(name + ".t", "");
        String text = (marked ? "\uFEFF" : "") + "-nodef\r-source " + name;
        Path file = workspace.write("game.t3m", text.getBytes(Charset.forName(encoding)));
        assertThat(names(Project.read(file, workspace.environment()))).containsExactly(name + ".t");
    }

    @Test
    void theImageIsNamedForTheFirstSourceUnlessTheCommandLineNamesIt() {
        assertThat(workspace.project("-lib system -source cave").image()).isEqualTo(workspace.path("cave.t3"));
        workspace.write("sub/makefile.t3m", "-o own.t3 -source ../cave");
        assertThat(workspace.commandLine("-f", "sub/makefile").image()).isEqualTo(workspace.path("sub/own.t3"));
        assertThat(workspace.commandLine("-o", "typed.t3", "-f", "sub/makefile").image())
                .isEqualTo(workspace.path("typed.t3"));
    }

    @Test
    void outputPathsFromAnotherMachineMoveIntoTheProject() {
        Project project = workspace.project("-o /C%3A/Users/ann/cave.t3 -Fo /no/such/home/obj cave.t");
        assertThat(project.image()).isEqualTo(workspace.path("cave.t3"));
        assertThat(project.options().objectFolder()).isEqualTo(workspace.path("obj"));
        assertThat(project.problems()).hasSize(2);
    }

    @Test
    void theDefaultProjectIsReadWhenNoModuleIsNamed() {
        assertThat(workspace.commandLine("-d").commandLineMistake()).contains("nothing to build");
        workspace.write("makefile.t3m", "-f makefile cave.t");
        Project project = workspace.commandLine("-d");
        assertThat(project.options().debug()).isTrue();
        assertThat(names(project)).containsExactly("_main.t", "cave.t");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-zap cave.t | game.t3m:1:1: error: unknown option '-zap'",
                "cave.t -o | '-o' needs a value",
                "cave.t -x other | must come straight after a library",
                "-source lost | cannot find the source file 'lost'",
                "-source typo/tok | cannot find the source file 'typo/tok'",
                "-d | names no source file",
                "-f lost | cannot find the project file 'lost'",
                "-lib adv3/adv3 | https://www.tads.org",
                "-lib ../adv3Lite/adv3Lite | https://github.com/EricEve/adv3lite"
            })
    void namesTheCauseOfAMistake(String text, String message) {
        Project project = workspace.project(text);
        assertThat(project.hasErrors()).isTrue();
        assertThat(project.problems().toString()).contains(message);
        assertThat(project.commandLineMistake()).isNull();
    }

    @Test
    void librariesNestAndTakeMacrosAndExclusions() {
        workspace.write(
                "desk/desk.tl",
                "# pens\r\nname: The Desk\nnodef\nneedmacro: KIND picks one\nsource: pen$$\nlibrary: $(KIND)/calc\n"
                        + "resource: art/top.png");
        workspace.write("desk/sci/calc.tl", "source: keys\nsource: trig");
        Path pen = workspace.write("desk/pen$.t", "");
        Path keys = workspace.write("desk/sci/keys.t", "");

        Project project = workspace.project("-D KIND=sci -lib desk/desk -x sci/calc/trig");
        assertThat(project.problems()).isEmpty();
        var calc = new Member.Library(
                workspace.path("desk/sci/calc.tl"), "calc.tl", List.of(new Member.Source(keys, "keys")));
        assertThat(project.members())
                .containsExactly(new Member.Library(
                        workspace.path("desk/desk.tl"), "The Desk", List.of(new Member.Source(pen, "pen$"), calc)));
        assertThat(project.includeFolders()).startsWith(workspace.path("desk"), workspace.path("desk/sci"));
        assertThat(project.resources()).extracting(ResourceRequest::name).containsExactly("art/top.png");
        assertThat(workspace.project("-lib desk/desk").problems())
                .singleElement()
                .asString()
                .contains("desk.tl:4", "-D KIND=", "picks one");
    }

    @Test
    void aLibraryThatIncludesItselfIsRefused() {
        workspace.write("loop.tl", "library: loop");
        assertThat(workspace.project("loop.tl").problems().toString()).contains("includes itself");
    }

    @Test
    void aRepeatedSourceIsBuiltOnce() {
        Project project = workspace.project("-source tok -lib system cave.t");
        assertThat(names(project)).containsOnlyOnce("tok.t", "_main.t");
        assertThat(project.problems()).singleElement().asString().contains("warning: tok.t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"adv3/adv3", "adv3", "../ADV3/adv3.tl", "/C%3A/TADS/lib/adv3/adv3"})
    void aLibraryIsFoundFromAnyFolderNearIt(String written) {
        workspace.write("../x/lib/adv3/adv3.tl", "name: Found");
        Path file = workspace.write("game.t3m", "-nodef -lib " + written);
        assertThat(Project.read(file, workspace.environment()).missingLibraries())
                .hasSize(1);
        for (String folder : List.of("../x", "../x/lib", "../x/lib/adv3")) {
            Environment environment = workspace.environment().searchingFirst(List.of(workspace.path(folder)));
            assertThat(Project.read(file, environment).members())
                    .containsExactly(new Member.Library(workspace.path("../x/lib/adv3/adv3.tl"), "Found", List.of()));
        }
    }
}
