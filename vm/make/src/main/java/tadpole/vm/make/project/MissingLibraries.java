package tadpole.vm.make.project;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells an author where to get the adventure libraries, which Tadpole does not include. */
public final class MissingLibraries {
    private static final String ADV3 =
            "adv3 comes with TADS 3 (https://www.tads.org, or tads3/lib in https://github.com/realnc/frobtads)";
    private static final String ADV3_LITE = "adv3Lite is at https://github.com/EricEve/adv3lite";

    private MissingLibraries() {}

    static String describe(String written) {
        String origin =
                switch (SearchPath.libraryName(written).toLowerCase(Locale.ROOT)) {
                    case "adv3", "adv3web" -> ADV3 + ". Once you have it, ";
                    case "adv3lite", "adv3liter", "adv3liteweb" -> ADV3_LITE + ". Once you have it, ";
                    default -> "";
                };
        return "cannot find the library '" + written + "'; " + origin + "name its folder with"
                + " 'tadpole make --library FOLDER', in T3_USERLIBDIR or T3_LIBDIR, or among the workbench's library folders";
    }

    /** Why a header cannot be found, if it is one that an adventure library brings. */
    public static @Nullable String explainHeader(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "adv3.h", "en_us.h" ->
                "add '-D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3' to the" + " project; " + ADV3;
            case "advlite.h" -> "add '-D LANGUAGE=english -lib system -lib adv3Lite' to the project; " + ADV3_LITE;
            default -> null;
        };
    }
}
