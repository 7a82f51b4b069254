package tadpole.ui.game;

import javafx.scene.paint.Color;
import tadpole.ui.screen.Colors;
import tadpole.ui.screen.Style;

/** The style sheet entries for the game's colours, which keep its text readable in either theme. */
final class Paints {
    private static final double DARK = 0.45;
    private static final double LIGHT = 0.7;

    private Paints() {}

    /** For a window or a table cell. */
    static String surface(String color, String background) {
        var css = new StringBuilder();
        if (!background.isEmpty()) {
            css.append("-fx-background-color: ").append(background).append(';');
        }
        if (Colors.isFixed(background)) {
            css.append("-game-tone: gray; -game-link: ").append(isDark(background) ? "#8cc4ff;" : "#0550ae;");
            css.append("-game-text: ")
                    .append(Colors.isFixed(color) ? color : contrasting(background))
                    .append(';');
        } else if (!color.isEmpty()) {
            css.append("-game-text: ").append(readable(color)).append(';');
        }
        return css.toString();
    }

    static String text(Style style) {
        String background = style.background();
        String fill = style.color().isEmpty() ? "" : readable(style.color());
        if (Colors.isFixed(background)) {
            fill = style.color().isEmpty() ? contrasting(background) : style.color();
        }
        return (fill.isEmpty() ? "" : "-fx-fill: " + fill + ";")
                + (background.isEmpty() ? "" : "-rtfx-background-color: " + background + ";");
    }

    /** Moves a colour away from the theme's background. The tone is a middle grey where the game chose the background. */
    private static String readable(String color) {
        if (!Colors.isFixed(color)) {
            return color;
        }
        Color exact = Color.web(color);
        String onDark = isDark(color) ? Colors.hex(exact.interpolate(Color.WHITE, 0.55)) : color;
        String onLight = brightness(exact) > LIGHT ? Colors.hex(exact.interpolate(Color.BLACK, 0.5)) : color;
        return "ladder(-game-tone, %s 30%%, %s 40%%, %s 60%%, %s 70%%)".formatted(onDark, color, color, onLight);
    }

    private static String contrasting(String background) {
        return isDark(background) ? "white" : "black";
    }

    private static boolean isDark(String color) {
        return brightness(Color.web(color)) < DARK;
    }

    private static double brightness(Color color) {
        return 0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue();
    }
}
