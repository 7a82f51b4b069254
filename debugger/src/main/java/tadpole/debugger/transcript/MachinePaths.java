package tadpole.debugger.transcript;

import java.util.ArrayList;
import java.util.List;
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

    /** Takes texts whose white space has been reduced to single spaces. */
    static boolean aloneDiffer(String blessed, String actual) {
        Matcher folders = FOLDERS.matcher(blessed);
        var wanted = new StringBuilder();
        int end = 0;
        while (folders.find()) {
            wanted.append(Pattern.quote(blessed.substring(end, folders.start())))
                    .append(shortForms(folders.group()));
            end = folders.end();
        }
        return end > 0 && actual.matches(wanted + Pattern.quote(blessed.substring(end)));
    }

    /** Any end of the folders, or else the one word by which a project calls a library's folder. */
    private static String shortForms(String folders) {
        String portable = folders.replace('\\', '/');
        List<String> forms = new ArrayList<>(List.of("\\S+/"));
        for (int slash = portable.indexOf('/'); slash >= 0; slash = portable.indexOf('/', slash + 1)) {
            forms.add(Pattern.quote(portable.substring(slash + 1)));
        }
        return "(?:\\.\\./)*(?:" + String.join("|", forms) + ")";
    }
}
