package tadpole.vm.runtime.intrinsics.console;

import org.jspecify.annotations.Nullable;

/** Receives text whose markup has been parsed, and decides how it looks. */
interface Layout {
    /** Which part of the text after a tab is put at the tab's position. */
    enum Alignment {
        LEFT,
        CENTER,
        RIGHT,
        DECIMAL_POINT
    }

    /** A character that takes room. A space given here is never merged, trimmed or broken at. */
    void character(char c);

    /** An ordinary space, which merges with the spaces around it. */
    void space();

    /** A quoted or typographical space, which displaces the ordinary spaces around it. */
    void fixedSpace(int columns);

    void allowBreak();

    void forbidBreak();

    void softHyphen();

    void breakAnywhere(boolean anywhere);

    /** Ends the line, unless it is empty. */
    void endLine();

    /** Ends the line, even if it is empty. */
    void breakLine();

    void blankLine();

    void rule();

    /** Moves to the next of the regular tab stops. */
    void tab();

    void indent(int columns);

    void defineTab(String name);

    /** With no name, aligns between the margins. */
    void tabTo(@Nullable String name, Alignment alignment);
}
