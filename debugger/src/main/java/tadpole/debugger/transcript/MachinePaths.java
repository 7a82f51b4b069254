package tadpole.debugger.transcript;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a blessed text that names a source file by an absolute path, as earlier versions' stack traces did, agree with
 * the short name of the same file.
 */
final class MachinePaths {
    /** The folders of an absolute path to a source. One may have spaces in it, but none at its end. */
    private static final Pattern FOLDERS = Pattern.compile(
            "(?<![\\w/\\\\]|\\.\\.)(?:[A-Za-z]:)?[/\\\\](?:[^/\\\\,]{0,200}[^/\\\\,\\s][/\\\\]){1,40}(?=[^/\\\\,]{1,200}\\.[tThH]\\b)");

    private MachinePaths() {}

    /**
     * Takes texts whose white space has been reduced to single spaces. A path can match in several ways, and a pattern would
     * try every combination of them, so this follows all the places that the match can have reached at once.
     */
    static boolean aloneDiffer(String blessed, String actual) {
        Matcher folders = FOLDERS.matcher(blessed);
        BitSet places = new BitSet();
        places.set(0);
        int end = 0;
        while (!places.isEmpty() && folders.find()) {
            places = afterShortForms(
                    folders.group(), actual, after(blessed.substring(end, folders.start()), actual, places));
            end = folders.end();
        }
        return end > 0 && after(blessed.substring(end), actual, places).get(actual.length());
    }

    private static BitSet after(String literal, String actual, BitSet places) {
        BitSet next = new BitSet();
        places.stream()
                .filter(place -> actual.startsWith(literal, place))
                .forEach(place -> next.set(place + literal.length()));
        return next;
    }

    /** Any end of the folders, perhaps after some {@code ../}, or else the one word by which a project calls a library's. */
    private static BitSet afterShortForms(String folders, String actual, BitSet places) {
        BitSet starts = new BitSet();
        for (BitSet further = places; !further.isEmpty(); further = after("../", actual, further)) {
            starts.or(further);
        }
        BitSet next = new BitSet();
        String portable = folders.replace('\\', '/');
        for (int slash = portable.indexOf('/'); slash >= 0; slash = portable.indexOf('/', slash + 1)) {
            next.or(after(portable.substring(slash + 1), actual, starts));
        }
        places.stream().forEach(place -> {
            for (int at = place + 1;
                    at < actual.length() && actual.charAt(at - 1) != ' ' && actual.charAt(at) != ' ';
                    at++) {
                next.set(at + 1, next.get(at + 1) || actual.charAt(at) == '/');
            }
        });
        return next;
    }
}
