package tadpole.vm.image;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The character sets by their TADS names, which source files and running programs use alike. */
public final class CharsetNames {
    private static final String[] ISO_8859_PREFIXES = {"iso8859", "8859", "latin", "iso", "l"};
    private static final String[] CODE_PAGE_PREFIXES = {"cp", "windows", "win", "dos", ""};

    private CharsetNames() {}

    /** Null if there is no such character set. */
    public static @Nullable Charset find(String name) {
        String key = name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
        return switch (key) {
            case "usascii", "ascii", "asc7dflt", "iso646us", "isoir6", "cp367", "us" -> StandardCharsets.US_ASCII;
            case "utf8" -> StandardCharsets.UTF_8;
            case "ucs2le", "utf16le", "unicodel", "unicodele" -> StandardCharsets.UTF_16LE;
            case "ucs2be", "utf16be", "unicodeb", "unicodebe" -> StandardCharsets.UTF_16BE;
            case "isoir100", "cp819" -> StandardCharsets.ISO_8859_1;
            case "koi8r" -> installed("KOI8-R");
            case "mac" -> installed("x-MacRoman");
            case "maccyr" -> installed("x-MacCyrillic");
            case "maciceland" -> installed("x-MacIceland");
            case "macce" -> installed("x-MacCentralEurope");
            case "macgreek" -> installed("x-MacGreek");
            case "mactur" -> installed("x-MacTurkish");
            default -> numbered(key);
        };
    }

    /** TADS takes Latin-N to be part N of ISO 8859, even where the standard numbers them differently. */
    private static @Nullable Charset numbered(String key) {
        int part = numberAfter(ISO_8859_PREFIXES, key);
        if (part > 0) {
            return part == NordicCharset.PART ? new NordicCharset() : installed("ISO-8859-" + part);
        }
        int page = numberAfter(CODE_PAGE_PREFIXES, key);
        return page > 0 ? installed("cp" + page) : null;
    }

    private static int numberAfter(String[] prefixes, String key) {
        for (String prefix : prefixes) {
            if (key.startsWith(prefix) && isShortNumber(key.substring(prefix.length()))) {
                return Integer.parseInt(key.substring(prefix.length()));
            }
        }
        return 0;
    }

    private static boolean isShortNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 4;
    }

    private static @Nullable Charset installed(String javaName) {
        return Charset.isSupported(javaName) ? Charset.forName(javaName) : null;
    }
}
