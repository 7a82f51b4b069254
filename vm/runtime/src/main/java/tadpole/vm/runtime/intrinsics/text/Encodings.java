package tadpole.vm.runtime.intrinsics.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import tadpole.vm.runtime.intrinsics.bytes.Bytes;

/** Escapes text for HTML and URLs, and digests it. */
final class Encodings {
    private static final int KEEP_SPACES = 1;
    private static final int KEEP_NEWLINES = 2;
    private static final int KEEP_TABS = 4;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Encodings() {}

    static String htmlify(String text, int flags) {
        StringBuilder html = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '\n' -> html.append((flags & KEEP_NEWLINES) != 0 ? "<br>" : "\n");
                case '\t' -> html.append((flags & KEEP_TABS) != 0 ? "<tab>" : "\t");
                case ' ' -> html.append((flags & KEEP_SPACES) != 0 && followsSpace(text, i) ? "&nbsp;" : " ");
                default -> html.append(character);
            }
        }
        return html.toString();
    }

    private static boolean followsSpace(String text, int position) {
        return position > 0 && " \t\n".indexOf(text.charAt(position - 1)) >= 0;
    }

    static String urlEncode(String text) {
        StringBuilder url = new StringBuilder();
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            if (unit == '-' || unit == '_' || (unit > 0 && Character.isLetterOrDigit(unit))) {
                url.append((char) unit);
            } else if (unit == ' ') {
                url.append('+');
            } else {
                HEX.toHexDigits(url.append('%'), unit);
            }
        }
        return url.toString();
    }

    static String urlDecode(String url) {
        StringBuilder text = new StringBuilder();
        int position = 0;
        while (position < url.length()) {
            if (isEscape(url, position)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                for (; isEscape(url, position); position += 3) {
                    bytes.write(HexFormat.fromHexDigits(url, position + 1, position + 3));
                }
                text.append(bytes.toString(StandardCharsets.UTF_8).replace('\uFFFD', '?'));
            } else {
                char character = url.charAt(position++);
                text.append(character == '+' ? ' ' : character);
            }
        }
        return text.toString();
    }

    private static boolean isEscape(String url, int position) {
        return position + 2 < url.length()
                && url.charAt(position) == '%'
                && HexFormat.isHexDigit(url.charAt(position + 1))
                && HexFormat.isHexDigit(url.charAt(position + 2));
    }

    /** The digest of the text's UTF-8 form, in hexadecimal. */
    static String digest(String algorithm, String text) {
        return Bytes.digestText(algorithm, text.getBytes(StandardCharsets.UTF_8));
    }
}
