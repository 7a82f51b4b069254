package tadpole.vm.compiler.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.link.Program;
import tadpole.vm.image.DebugTable;

class DebugRecordsTest {
    @Test
    void aLoopIsOnItsOwnLineAtEntryAndAtEachStep() {
        assertThat(linesOf("""
                f(x)
                {
                    for (local i = 0;
                         i < 3;
                         ++i)
                    {
                        f(i);
                    }
                    while (x)
                        --x;
                    do
                        ++x;
                    while (x < 3);
                }""")).containsExactly(3, 7, 3, 9, 10, 12, 13, 14);
    }

    @Test
    void aStatementIsOnItsFirstLineEvenIfItHoldsAFunction() {
        assertThat(linesOf("""
                f(x)
                {
                    local unset;
                    f(function()
                    {
                        f(1);
                    });
                    if (x)
                        unset = 1;
                    else if (unset)
                        return 1;
                    return 2;
                }""")).containsExactly(4, 8, 9, 10, 11, 12);
    }

    @Test
    void eachStatementSeesTheVariablesOfItsBlocks() {
        DebugTable table = tableOf("f(x) { { local y = x; f(y); } f(x); }");

        assertThat(table.lines().stream().map(line -> table.visibleIn(line.scope()).stream()
                        .map(DebugTable.Variable::name)
                        .toList()))
                .containsExactly(List.of("x", "y"), List.of("x", "y"), List.of("x"), List.of("x"));
    }

    private static List<Integer> linesOf(String source) {
        return tableOf(source).lines().stream().map(DebugTable.Line::number).toList();
    }

    private static DebugTable tableOf(String source) {
        var program = new Program(source);
        return program.image().methodAt(program.value("f").payload()).debugTable();
    }
}
