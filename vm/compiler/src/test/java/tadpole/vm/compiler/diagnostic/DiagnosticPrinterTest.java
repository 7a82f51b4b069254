package tadpole.vm.compiler.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;

class DiagnosticPrinterTest {
    private static String render(SourceRange range) {
        return DiagnosticPrinter.render(new Diagnostic(Severity.ERROR, range, "no lamp"));
    }

    @Test
    void underlinesThePlaceAndNamesTheMacros() {
        SourceText source = new SourceText("cellar.t", "#define INNER lamp\n#define OUTER INNER\n\tx = OUTER;\n");
        Token lamp = new Preprocessor(name -> null)
                .preprocess(source, new Diagnostics())
                .tokens()
                .get(2);
        assertThat(render(lamp.range())).isEqualTo("""
                cellar.t:3:6: error: no lamp
                    \tx = OUTER;
                    \t    ^~~~~
                    in macro 'INNER', defined at cellar.t:1:9
                    in macro 'OUTER', defined at cellar.t:2:9
                """);
    }

    @Test
    void showsOnlyTheNeighbourhoodInALongLine() {
        SourceText source = new SourceText("a.t", "a".repeat(500) + "X" + "b".repeat(500));
        List<String> lines = render(new SourceRange(source, 1, 501, 1)).lines().toList();
        assertThat(lines.get(1)).hasSizeLessThan(200);
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
    }

    @Test
    void leavesOutWhatIsNotKnown() {
        assertThat(render(SourceRange.wholeFile("a.t"))).isEqualTo("a.t: error: no lamp\n");
        assertThat(render(SourceRange.NONE)).isEqualTo("error: no lamp\n");
    }
}
