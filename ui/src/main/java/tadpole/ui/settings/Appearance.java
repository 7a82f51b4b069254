package tadpole.ui.settings;

/**
 * How the window looks.
 *
 * @param fontSize in pixels; one that is out of range becomes the nearest that is not
 */
public record Appearance(boolean dark, int fontSize) {
    public static final Appearance USUAL = new Appearance(false, 13);

    private static final int SMALLEST = 10;
    private static final int LARGEST = 24;

    public Appearance {
        fontSize = Math.max(SMALLEST, Math.min(LARGEST, fontSize));
    }

    public Appearance withOtherTheme() {
        return new Appearance(!dark, fontSize);
    }

    public Appearance withFontSize(int size) {
        return new Appearance(dark, size);
    }
}
