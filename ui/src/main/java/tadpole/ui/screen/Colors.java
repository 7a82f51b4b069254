package tadpole.ui.screen;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;

/** Turns the colours of HTML TADS into those of JavaFX style sheets. Nothing that a game writes gets into one unchecked. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#?[0-9a-f]{6}");
    private static final Pattern NAME = Pattern.compile("[a-z]+|#[0-9a-f]{3}");
    private static final Map<String, String> FROM_THEME = Map.of(
            "text",
            "-color-fg-default",
            "bgcolor",
            "-color-bg-default",
            "statustext",
            "-color-fg-default",
            "statusbg",
            "-color-bg-subtle",
            "input",
            "-color-accent-fg",
            "link",
            "-color-accent-fg",
            "alink",
            "-color-accent-fg",
            "vlink",
            "-color-accent-fg",
            "hlink",
            "-color-accent-fg");

    private Colors() {}

    /** Whether a colour is the same in every theme. */
    public static boolean isFixed(String color) {
        return color.startsWith("#");
    }

    public static String hex(Color color) {
        return "#%02x%02x%02x"
                .formatted(
                        Math.round(color.getRed() * 255),
                        Math.round(color.getGreen() * 255),
                        Math.round(color.getBlue() * 255));
    }

    /** Empty if it is no colour. */
    static String parse(String html) {
        String name = html.strip().toLowerCase(Locale.ROOT);
        if (HEX.matcher(name).matches()) {
            return name.startsWith("#") ? name : "#" + name;
        } else if (FROM_THEME.containsKey(name)
                || name.equals("transparent")
                || !NAME.matcher(name).matches()) {
            return FROM_THEME.getOrDefault(name, "");
        }
        try {
            return hex(Color.web(name));
        } catch (IllegalArgumentException unknown) {
            return "";
        }
    }
}
