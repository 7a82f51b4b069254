package tadpole.vm.runtime.intrinsics.time;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;

/** Reads a written date piece by piece, each time by the template that takes the most text. */
final class DateParser {
    /** The manual's templates, in its order, which settles a tie. */
    static final List<String> STANDARD_TEMPLATES = List.of(
            "[us]m / d / y",
            "[us]m / d",
            "[us]m - d",
            "[us]m . d",
            "[us]m .\t- d .\t- y",
            "[eu]d / m / y",
            "[eu]d / m",
            "[eu]d - m",
            "[eu]d . m",
            "[eu]d .\t- m .\t- y",
            "yyyy mm dd",
            "yyyy .? doy",
            "m / y",
            "m - y",
            "month _.\t-* ddth _,.\t+ ye",
            "ddth _.\t-* month _,.\t-* ye",
            "month _.\t-* ddth",
            "ddth _.\t-* month",
            "month - dd - ye",
            "month _\t.-* y",
            "month",
            "+- y - mm - dd",
            "y / m / d",
            "y - m - d",
            "y / m",
            "y - m",
            "ye _\t.-* month _\t.-* d",
            "ye _\t.-* month",
            "ye - month - dd",
            "yyyy",
            "era _* y",
            "y _* era",
            "h _? ampm",
            "h : mi",
            "h .: mi _? ampm",
            "h .: mi .: ss _? ampm",
            "h : mi : ss",
            "h : mi : ss .: ssfrac _? ampm",
            "h : mi : ss .: ssfrac",
            "tT? hh .: mi",
            "tT? hh mi",
            "tT? hh .: mi .: ss",
            "tT? hh mi ss",
            "tT? hh .: mi .: ss _? tz",
            "tT? hh .: mi .: ss . ssfrac",
            "tz",
            "d / mon / yyyy : hh : mi : ss _ gmtofs",
            "yyyy : mm : dd _ hh : mi : ss",
            "yyyy -? \\W W",
            "yyyy - mm - dd \\T hh : mi : ss . ssfrac",
            "yyyy - mm - dd \\T hh : mi : ss . ssfrac gmtofs",
            "@ unix",
            "yyyy mm dd \\T hh : mi : ss",
            "yyyy mm dd \\t hh mi ss",
            "yyyy - m - d \\T h : i : s");

    private static final String SEPARATORS = " \t\n,;:";

    private DateParser() {}

    /** The fields of a whole date, and the templates that read them. */
    record Result(DateFields fields, List<String> templates) {}

    /** Null if some of the text fits no template. */
    static @Nullable Result parse(Vm vm, String text, List<String> templates) {
        DateLocale locale = DateLocale.of(vm);
        Result result = new Result(new DateFields(), new ArrayList<>());
        int at = skipSeparators(text, 0);
        while (at < text.length()) {
            TemplateMatch best = new TemplateMatch(vm, locale, text, at);
            String bestTemplate = null;
            for (String template : templates) {
                TemplateMatch match = new TemplateMatch(vm, locale, text, at);
                if (match.matches(template) && match.end() > best.end()) {
                    best = match;
                    bestTemplate = template;
                }
            }
            if (bestTemplate == null) {
                return null;
            }
            result.fields().putAll(best.fields());
            result.templates().add(bestTemplate);
            at = skipSeparators(text, best.end());
        }
        return result;
    }

    private static int skipSeparators(String text, int start) {
        int at = start;
        while (at < text.length() && SEPARATORS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
