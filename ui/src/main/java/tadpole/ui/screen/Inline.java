package tadpole.ui.screen;

import tadpole.debugger.Picture;

/** Part of a line. */
public sealed interface Inline {
    Style style();

    /** The number of the screen event that showed it. */
    int event();

    /** Text in one style. */
    record Run(String text, Style style, int event) implements Inline {}

    /** A picture, and the size in pixels at which the game wants it. */
    record Figure(Picture picture, PictureSize size, String description, Style style, int event) implements Inline {}

    /** What follows goes to the middle or the right of the line. */
    record Tab(Format.Alignment alignment, Style style, int event) implements Inline {}

    /** A horizontal rule, which has its line to itself. */
    record Rule(Style style, int event) implements Inline {}
}
