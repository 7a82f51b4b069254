package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tadpole.ui.document.TextEdit;

class CodeInsertionTest {
    private static final String CODE = "msg = 'It won\\'t. '";

    /** With the selection in brackets. */
    private static String applied(String text, @Nullable CodeInsertion insertion) {
        TextEdit edit = Objects.requireNonNull(insertion).edit();
        String edited = text.substring(0, edit.start()) + edit.text() + text.substring(edit.end());
        SourceDocument.Reveal wording = insertion.wording();
        int start = edited.lines()
                        .limit(wording.line() - 1L)
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + wording.column()
                - 1;
        return new StringBuilder(edited)
                .insert(start + wording.length(), ']')
                .insert(start, '[')
                .toString();
    }

    @Test
    void aPropertyGoesBeforeTheEndOfItsObjectWithItsWordingSelected() {
        String spread = "key: Thing\n    bulk = 1\n;\n";
        assertThat(applied(spread, CodeInsertion.inObject(spread, 3, CODE)))
                .isEqualTo("key: Thing\n    bulk = 1\n    msg = '[It won\\'t.] '\n;\n");
        String oneLine = "+ Thing 'key; small' \"Old. \"; // a; b\n";
        assertThat(applied(oneLine, CodeInsertion.inObject(oneLine, 1, CODE)))
                .isEqualTo("+ Thing 'key; small' \"Old. \"\n    msg = '[It won\\'t.] '\n; // a; b\n");
    }

    @Test
    void aWordingOfSeveralLinesIsSelectedWhole() {
        CodeInsertion insertion = CodeInsertion.atEnd("", "msg = 'It will\n    not. '");
        assertThat(applied("", insertion)).isEqualTo("msg = '[It will\n    not.] '\n");
        assertThat(insertion.wording().maySpanLines()).isTrue();
    }

    @Test
    void nothingIsAddedWhereNoObjectEnds() {
        assertThat(CodeInsertion.inObject("key: Thing\n;\n", 1, CODE)).isNull();
        assertThat(CodeInsertion.inObject("key: Thing\n;\n", 9, CODE)).isNull();
    }

    @Test
    void aDefinitionGoesAtTheEndAfterABlankLine() {
        assertThat(applied(";", CodeInsertion.atEnd(";", CODE))).isEqualTo(";\n\nmsg = '[It won\\'t.] '\n");
    }
}
