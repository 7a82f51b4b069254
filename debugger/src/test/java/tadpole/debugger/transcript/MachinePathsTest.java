package tadpole.debugger.transcript;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachinePathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f() /home/ann/cave/cave.t, line 3         | f() cave.t, line 3           | true
                    f() /home/ann/my cave/old rooms/a.t       | f() old rooms/a.t            | true
                    f() C:\\Games\\Cave\\src\\a.t, line 3       | f() src/a.t, line 3          | true
                    /opt/lite-1.6/thing.t, 9 g() /a/b/c.h, 2  | adv3Lite/thing.t, 9 g() c.h, 2 | true
                    f() /home/ann/cave/cave.t, line 3         | f() cave.t, line 4           | false
                    f() /home/ann/cave/cave.t, line 3         | f() cove.t, line 3           | false
                    f() /a/x.t, line 3 g() /a/x.t, line 5     | f() x.t, line 5              | false
                    Here./a/x.t, file:/a/b/y.t                | Here.x.t, file:b/y.t         | true
                    f() ../a/x.t                              | f() ..x.t                    | false
                    f() /a/x.t                                | f() and more x.t             | false
                    f() rooms/a/x.t                           | f() x.t                      | false
                    go north/south/east                       | go east                      | false
                    """)
    void onlyTheFoldersOfAnAbsoluteSourcePathMayDiffer(String blessed, String actual, boolean agree) {
        assertThat(MachinePaths.aloneDiffer(blessed, actual)).isEqualTo(agree);
    }

    /** Each of these paths matches in two ways. */
    @Test
    void aLongTraceThatDiffersAtItsEndIsToldApart() {
        String blessed = "/home/ann/cave/src/cave.t:1 ".repeat(300);
        String actual = "src/cave.t:1 ".repeat(300);

        assertThat(MachinePaths.aloneDiffer(blessed + "end", actual + "end")).isTrue();
        assertThat(MachinePaths.aloneDiffer(blessed + "end", actual + "other")).isFalse();
    }
}
