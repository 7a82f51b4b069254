package tadpole.ui.settings;

/** The size in which the window was left, in pixels. A maximized one keeps the size that it would go back to. */
public record WindowSize(int width, int height, boolean maximized) {
    public static final WindowSize USUAL = new WindowSize(1440, 900, false);
}
