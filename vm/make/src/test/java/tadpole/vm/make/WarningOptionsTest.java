package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.make.project.Project;

/** Which diagnostics a build shows, and which of them fail it. */
class WarningOptionsTest {
    private Workspace workspace;

    @BeforeEach
    void writeProject(@TempDir Path root) {
        workspace = new Workspace(root);
        workspace.write("game.t", """
                _main(args) { return; sign(); }
                sign() { local path = 'a\\q'; return "at <<path>>"; }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -w1                                 | true  | WARNING 11054, WARNING 0
            -we                                 | false | ERROR 11054, WARNING 0
            -we -we-                            | true  | WARNING 11054, WARNING 0
            -we -w-11054                        | true  | WARNING 0
            -we -w- 11054                       | true  | WARNING 0
            -we -w-11033                        | false | ERROR 11054, WARNING 0
            -we -w-11054 -w+11054               | false | ERROR 11054, WARNING 0
            -we -w0                             | true  | ''
            -w2                                 | true  | WARNING 10066, WARNING 11541, WARNING 11054, WARNING 0
            -we -w2 -w-11054 -w-10066           | false | ERROR 11541, WARNING 0
            -we -w2 -w-11054 -w-10066 -w-11541  | true  | WARNING 0
            -we -w-11054 -D -d                  | true  | WARNING 0, WARNING 0
            """)
    void freshAndStoredModulesAreJudgedAlike(String options, boolean succeeds, String shown) {
        for (String earlier : List.of("-clean", "-w0", "-w2", "-we", options)) {
            make(earlier);
            BuildResult result = make(options);
            assertThat(result.succeeded()).as("after " + earlier).isEqualTo(succeeds);
            assertThat(String.join(
                            ", ",
                            result.diagnostics().stream()
                                    .map(each ->
                                            each.severity() + " " + each.kind().number())
                                    .toList()))
                    .isEqualTo(shown);
        }
    }

    @Test
    void silencingAWarningRecompilesNothing() {
        make("-we");
        assertThat(make("-we -w-11054").compiled()).isEmpty();
    }

    @Test
    void aFloodOfSilencedWarningsHidesNoOther() {
        workspace.write(
                "game.t",
                "_main(args) { " + "{ local idle; }".repeat(Diagnostics.MAX_KEPT + 1) + "} f() { if (nil) f(); }");
        assertThat(make("-we -w-11533").succeeded()).isFalse();
    }

    @Test
    void theBundledLibraryGetsNoPedanticWarning() {
        workspace.write("game.t", "main(...) { }");
        assertThat(workspace.make("-w2", "-we", "-lib", "system", "game").diagnostics())
                .isEmpty();
    }

    @Test
    void errnumShowsTheNumberToSilence() {
        assertThat(make("-errnum").diagnostics().get(0).message()).endsWith("reached [11054]");
    }

    @Test
    void textAfterAnIncludeIsAWarning() {
        workspace.write("empty.h", "");
        workspace.write("game.t", "#include \"empty.h\";\n_main(args) { }");
        assertThat(make("-w1").diagnostics())
                .extracting(each -> each.kind().number())
                .containsExactly(10060);
    }

    @ParameterizedTest
    @CsvSource({"-D", "-U", "-I", "-Fs", "-Fy"})
    void aBareOptionTakesTheNextWord(String option) {
        Project project = workspace.project(option + "\n-d\n-source game");
        assertThat(project.options().debug()).isFalse();
        assertThat(project.hasErrors()).isFalse();
        assertThat(project.problems().get(0).message())
                .startsWith("'" + option + "' has no value of its own, so it takes '-d'");
    }

    @Test
    void aMissingHeaderIsOneError() {
        for (String module : List.of("game", "cave", "hill")) {
            workspace.write(
                    module + ".t",
                    "#include <rooms.h>\n#include <more.h>\n#if SIZE\n#endif\nROOM(" + module + ", 'x') 'y';");
        }
        assertThat(make("cave hill").diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("cannot find the include file 'rooms.h'");
    }

    private BuildResult make(String options) {
        return workspace.make(("-nodef -nopre -o game.t3 " + options + " game").split(" ", -1));
    }
}
