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
        String[] lines = (text.substring(0, edit.start()) + edit.text() + text.substring(edit.end())).split("\n", -1);
        SourceDocument.Reveal wording = insertion.wording();
        lines[wording.line() - 1] = new StringBuilder(lines[wording.line() - 1])
                .insert(wording.column() - 1 + wording.length(), ']')
                .insert(wording.column() - 1, '[')
                .toString();
        return String.join("\n", lines);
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
    void nothingIsAddedWhereNoObjectEnds() {
        assertThat(CodeInsertion.inObject("key: Thing\n;\n", 1, CODE)).isNull();
        assertThat(CodeInsertion.inObject("key: Thing\n;\n", 9, CODE)).isNull();
    }

    @Test
    void aDefinitionGoesAtTheEndAfterABlankLine() {
        assertThat(applied(";", CodeInsertion.atEnd(";", CODE))).isEqualTo(";\n\nmsg = '[It won\\'t.] '\n");
    }
}
