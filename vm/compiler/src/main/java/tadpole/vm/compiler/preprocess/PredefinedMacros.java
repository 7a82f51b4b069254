package tadpole.vm.compiler.preprocess;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;

/** The macros that the compiler defines, other than {@code __LINE__} and {@code __FILE__}. */
public final class PredefinedMacros {
    private static final String SYSTEM = "TADPOLE";
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    private PredefinedMacros() {}

    /** Expansions by name, in a new map to which the build's {@code -D} and {@code -U} options can be applied. */
    public static Map<String, String> of(boolean debug, LocalDateTime start) {
        Map<String, String> macros = new LinkedHashMap<>();
        macros.put("__TADS3", "1");
        macros.put("__TADS_VERSION_MAJOR", "3");
        macros.put("__TADS_VERSION_MINOR", "1");
        macros.put("__TADS_MACRO_FORMAT_VERSION", "1");
        macros.put("__TADS_SYSTEM_NAME", "'" + SYSTEM + "'");
        macros.put("__TADS_SYS_" + SYSTEM, "1");
        String month = MONTHS.substring(3 * start.getMonthValue() - 3, 3 * start.getMonthValue());
        macros.put("__DATE__", "'" + month + " " + twoDigits(start.getDayOfMonth()) + " " + start.getYear() + "'");
        macros.put(
                "__TIME__",
                "'" + twoDigits(start.getHour()) + ":" + twoDigits(start.getMinute()) + ":"
                        + twoDigits(start.getSecond()) + "'");
        if (debug) {
            macros.put("__DEBUG", "1");
        }
        return macros;
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
