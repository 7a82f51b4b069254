package tadpole.vm.runtime.intrinsics.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.number.RomanNumerals;
import tadpole.vm.runtime.intrinsics.time.DateFields.Field;
import tadpole.vm.runtime.intrinsics.time.DateLocale.Word;

/** One attempt to read part of a written date by one template. */
final class TemplateMatch {
    private static final Pattern YEAR = Pattern.compile("(?:\\d{2,3}|\\d[,.]\\d{3})[,.]\\d{3}(?!\\d)|\\d{1,7}");
    private static final Pattern WEEK = Pattern.compile("(0[1-9]|[1-4]\\d|5[0-3])(?:-?([1-7]))?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern UNIX_TIME = Pattern.compile("[+-]?\\d{1,15}");

    // A few places have a hyphen in their names, but a hyphen may also follow a name.
    private static final Pattern HYPHENATED_ZONE_NAME = Pattern.compile("[A-Za-z/_-]+");
    private static final Pattern ZONE_NAME = Pattern.compile("[A-Za-z/_]+");

    private final Vm vm;
    private final DateLocale locale;
    private final String text;
    private final DateFields fields = new DateFields();
    private int at;

    TemplateMatch(Vm vm, DateLocale locale, String text, int start) {
        this.vm = vm;
        this.locale = locale;
        this.text = text;
        this.at = start;
    }

    int end() {
        return at;
    }

    DateFields fields() {
        return fields;
    }

    boolean matches(String template) {
        int filterEnd = template.startsWith("[") ? template.indexOf(']') : -1;
        if (filterEnd > 0 && !template.substring(1, filterEnd).equals(locale.get(DateLocale.PARSE_FILTER))) {
            return false;
        }
        for (String element : template.substring(filterEnd + 1).split(" ", -1)) {
            if (!element.isEmpty() && !element(element)) {
                return false;
            }
        }
        return true;
    }

    private boolean element(String element) {
        return switch (element) {
            case "d" -> number(Field.DAY, 1, 2, 31);
            case "dd" -> number(Field.DAY, 2, 2, 31);
            case "ddth" -> ordinalDay();
            case "m" -> number(Field.MONTH, 1, 2, 12);
            case "mm" -> number(Field.MONTH, 2, 2, 12);
            case "mon" -> month(word(DateLocale.MONTH_ABBREVIATIONS));
            case "month" ->
                month(word(DateLocale.MONTHS)
                        .orLonger(word(DateLocale.MONTH_ABBREVIATIONS))
                        .orLonger(romanMonth()));
            case "W" -> week();
            case "doy" -> !text.startsWith("000", at) && number(Field.DAY_OF_YEAR, 3, 3, 366);
            case "y" -> year();
            case "ye" -> yearWithEra();
            case "era" -> eitherOf(Field.ERA, DateLocale.ERAS);
            case "+-" ->
                text.startsWith("-", at) ? take(Field.ERA, -1, 1) : text.startsWith("+", at) && take(Field.ERA, 0, 1);
            case "yy" -> number(Field.YEAR, 2, 2, 99);
            case "yyyy" -> number(Field.YEAR, 4, 4, 9999);
            case "h" -> number(Field.HOUR, 1, 2, 12);
            case "hh" -> number(Field.HOUR, 2, 2, 24);
            case "i" -> number(Field.MINUTE, 1, 2, 59);
            case "mi" -> number(Field.MINUTE, 2, 2, 59);
            case "s" -> number(Field.SECOND, 1, 2, 59);
            case "ss" -> number(Field.SECOND, 2, 2, 59);
            case "ssfrac" -> fractionOfSecond();
            case "unix" -> unixTime();
            case "ampm" -> eitherOf(Field.MERIDIAN, DateLocale.MERIDIANS);
            case "tz" -> zoneOffset() || zoneName(HYPHENATED_ZONE_NAME) || zoneName(ZONE_NAME);
            case "gmtofs" -> zoneOffset();
            default -> literal(element);
        };
    }

    /** Records the next {@code length} characters as a field. Fails if there are none. */
    private boolean take(Field field, long value, int length) {
        if (length > 0) {
            fields.put(field, value, text.substring(at, at + length));
            at += length;
        }
        return length > 0;
    }

    /** The text that a pattern matches here; empty if it does not. */
    private String ahead(Pattern pattern) {
        Matcher matcher = matcherHere(pattern);
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private Matcher matcherHere(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private String digits(int most) {
        String digits = ahead(DIGITS);
        return digits.substring(0, Math.min(most, digits.length()));
    }

    private boolean number(Field field, int leastDigits, int mostDigits, int largest) {
        String digits = digits(mostDigits);
        return digits.length() >= leastDigits
                && Integer.parseInt(digits) <= largest
                && take(field, Integer.parseInt(digits), digits.length());
    }

    private boolean ordinalDay() {
        String digits = digits(2);
        if (digits.isEmpty()) {
            return false;
        }
        int day = Integer.parseInt(digits);
        String suffix = locale.ordinalSuffix(day);
        boolean suffixed = text.regionMatches(true, at + digits.length(), suffix, 0, suffix.length());
        return day <= 31 && take(Field.DAY, day, digits.length() + (suffixed ? suffix.length() : 0));
    }

    private Word word(int setting) {
        return locale.match(setting, text, at);
    }

    /** It has to be a whole word, or "12:00 America/Lima" would be in the morning. */
    private boolean eitherOf(Field field, int setting) {
        Word word = word(setting);
        int end = at + word.length();
        return (end == text.length() || !Character.isLetter(text.charAt(end)))
                && take(field, word.index() % 2, word.length());
    }

    private boolean month(Word word) {
        return take(Field.MONTH, word.index() + 1L, word.length());
    }

    private Word romanMonth() {
        Word best = Word.NONE;
        for (int index = 0; index < 12; index++) {
            String numeral = RomanNumerals.of(index + 1);
            if (text.startsWith(numeral, at)) {
                best = best.orLonger(new Word(index, numeral.length()));
            }
        }
        return best;
    }

    private boolean week() {
        Matcher week = matcherHere(WEEK);
        if (!week.lookingAt()) {
            return false;
        }
        int day = week.group(2) == null ? 0 : Integer.parseInt(week.group(2)) - 1;
        return take(Field.WEEK, (Integer.parseInt(week.group(1)) - 1) * 7L + day, week.end() - at);
    }

    private boolean year() {
        String year = ahead(YEAR);
        return !year.isEmpty()
                && take(Field.YEAR, Integer.parseInt(year.replace(",", "").replace(".", "")), year.length());
    }

    private boolean yearWithEra() {
        if (element("era")) {
            return literal("_*") && year();
        } else if (!year()) {
            return false;
        }
        int yearEnd = at;
        if (!(literal("_*") && element("era"))) {
            at = yearEnd;
        }
        return true;
    }

    private boolean fractionOfSecond() {
        String digits = ahead(DIGITS);
        BigDecimal millis = new BigDecimal("0." + digits).movePointRight(3).setScale(0, RoundingMode.HALF_EVEN);
        return take(Field.MILLISECOND, millis.intValue(), digits.length());
    }

    private boolean unixTime() {
        String seconds = ahead(UNIX_TIME);
        return !seconds.isEmpty() && take(Field.UNIX_TIME, Long.parseLong(seconds), seconds.length());
    }

    private boolean zoneOffset() {
        Matcher offset = matcherHere(Zones.OFFSET);
        return offset.lookingAt() && takeZone(Zones.atOffset(offset), offset.group());
    }

    private boolean zoneName(Pattern pattern) {
        String name = ahead(pattern);
        if (name.isEmpty()) {
            return false;
        }
        Zone zone = Zones.abbreviated(vm, name);
        zone = zone != null ? zone : Zones.inDatabase(name);
        return zone != null && takeZone(zone, name);
    }

    private boolean takeZone(Zone zone, String name) {
        fields.putZone(zone, name);
        at += name.length();
        return true;
    }

    /** Any one of the element's characters, or as many as a final {@code *}, {@code +} or {@code ?} allows. */
    private boolean literal(String element) {
        int first = element.length() > 1 && element.startsWith("\\") ? 1 : 0;
        char repeat = element.length() - first > 1 ? element.charAt(element.length() - 1) : ' ';
        boolean optional = repeat == '*' || repeat == '?';
        boolean repeated = repeat == '*' || repeat == '+';
        String allowed = element.substring(first, element.length() - (optional || repeated ? 1 : 0))
                .replace('_', ' ');
        int start = at;
        while (at < text.length() && allowed.indexOf(text.charAt(at)) >= 0 && (repeated || at == start)) {
            at++;
        }
        return optional || at > start;
    }
}
