package tadpole.vm.compiler.preprocess;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.token.TokenKind;

/** The keywords and punctuation marks, by their spellings. */
final class Vocabulary {
    private static final int ASCII = 128;
    private static final Map<String, TokenKind> KEYWORDS = keywords();

    /** By first character, longest first. */
    private static final TokenKind[][] PUNCTUATION = punctuation();

    private Vocabulary() {}

    static TokenKind kindOfName(String name) {
        return KEYWORDS.getOrDefault(name, TokenKind.IDENTIFIER);
    }

    /** The longest punctuation mark at the cursor. */
    static @Nullable TokenKind punctuationAt(Cursor cursor) {
        char first = cursor.peek(0);
        if (first < ASCII) {
            for (TokenKind kind : PUNCTUATION[first]) {
                if (kind.spelling().length() == 1 || cursor.text.startsWith(kind.spelling(), cursor.position)) {
                    return kind;
                }
            }
        }
        return null;
    }

    private static Map<String, TokenKind> keywords() {
        Map<String, TokenKind> keywords = new HashMap<>();
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                keywords.put(kind.spelling(), kind);
            }
        }
        return keywords;
    }

    private static TokenKind[][] punctuation() {
        TokenKind[][] table = new TokenKind[ASCII][0];
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isPunctuation()) {
                char first = kind.spelling().charAt(0);
                int place = table[first].length;
                TokenKind[] row = Arrays.copyOf(table[first], place + 1);
                for (;
                        place > 0
                                && row[place - 1].spelling().length()
                                        < kind.spelling().length();
                        place--) {
                    row[place] = row[place - 1];
                }
                row[place] = kind;
                table[first] = row;
            }
        }
        return table;
    }
}
