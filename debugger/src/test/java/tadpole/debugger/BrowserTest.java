package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BrowserTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    private final Browser browser = game.session.browser();

    @Test
    void findsLiveObjectsByNameAndClass() {
        game.typeToPrompt("pack");
        assertThat(browser.findObjects(game.where(), "", "Item", 0, 10).join())
                .extracting(VariableView::name)
                .containsExactly("crate", "Item", "lamp");
        assertThat(browser.findObjects(game.where(), "DAMP", "", 0, 10).join())
                .extracting(VariableView::name)
                .containsExactly("cellar");
    }

    @Test
    void saysWhoSuppliesAPropertyAndWhereItsSourceIs() {
        VariableView crate =
                browser.findObjects(game.where(), "crate", "", 0, 1).join().get(0);
        VariableView methods = game.children(crate).stream()
                .filter(row -> row.name().equals("(inherited methods)"))
                .findFirst()
                .orElseThrow();
        VariableView take = game.children(methods).get(0);
        assertThat(take.member()).isEqualTo(new VariableView.Member("crate", "Item"));
        assertThat(take.source().line()).isEqualTo(game.line("@item-take"));
    }

    @Test
    void showsWhatIsInsideWhat() {
        List<VariableView> outermost = browser.contents(game.where(), null).join();
        assertThat(outermost).extracting(VariableView::name).containsExactly("cellar");
        VariableView crate =
                browser.contents(game.where(), outermost.get(0).handle()).join().get(0);
        assertThat(crate.childCount()).isEqualTo(1);
        assertThat(browser.contents(game.where(), crate.handle()).join().get(0).name())
                .isEqualTo("lamp");
    }

    @Test
    void listsSymbolsAndMacros() {
        assertThat(browser.symbols().join())
                .anyMatch(symbol ->
                        symbol.name().equals("carry") && symbol.detail().equals("2 arguments"));
        assertThat(browser.macros().join()).contains(new Browser.Symbol("gLamp", "macro", "lamp", null));
    }

    @Test
    void disassemblesAndStepsByInstruction() {
        game.runTo("take", "@scene-take");
        assertThat(current()).isEqualTo("PUSHSTR 'Ann'");
        game.step(StepKind.INSTRUCTION, 1);
        assertThat(current()).isEqualTo("OBJCALLPROP 1, lamp, &take");
        assertThat(game.step(StepKind.INSTRUCTION, 1)).containsExactly("@lamp-take");
        game.session.timeline().stepBack(StepKind.INSTRUCTION);
        game.nextStop();
        assertThat(current()).isEqualTo("OBJCALLPROP 1, lamp, &take");
    }

    @Test
    void profilesATurn() {
        game.session.profiler().start();
        game.typeToPrompt("move");
        Profiler.Node scene = game.session.profiler().stop().join().callees().get(0);
        assertThat(scene.name()).isEqualTo("moveScene");
        assertThat(scene.callees()).anyMatch(callee -> callee.name().equals("carry") && callee.calls() == 2);
        assertThat(scene.ownNanos()).isBetween(0L, scene.totalNanos());
    }

    private String current() {
        return browser.disassemble(game.stop.id(), 0).join().stream()
                .filter(Browser.Instruction::current)
                .findFirst()
                .orElseThrow()
                .text();
    }
}
