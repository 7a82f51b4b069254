package tadpole.debugger;

import java.util.Set;

/** A change to a banner window. Colours are written as in HTML TADS, and are empty where there is none. */
public sealed interface BannerEvent extends ScreenEvent {
    int banner();

    /** The side of its parent that a banner takes its room from. */
    enum Edge {
        TOP,
        BOTTOM,
        LEFT,
        RIGHT
    }

    /** A banner's place among its parent's children, of which the earlier take their room first. */
    enum Order {
        FIRST,
        LAST,
        BEFORE,
        AFTER
    }

    /** What a size is measured in. */
    enum Unit {
        PERCENT,
        CHARACTERS,
        PIXELS,
        CONTENTS
    }

    /** What a banner is like. One that follows its output scrolls to show the latest. */
    enum Trait {
        GRID,
        BORDER,
        FOLLOWS_OUTPUT
    }

    /** A banner opens, with no size yet. {@code other} is the sibling that it goes before or after. */
    record Created(int banner, int parent, Order order, int other, Edge edge, Set<Trait> traits)
            implements BannerEvent {
        public Created {
            traits = Set.copyOf(traits);
        }
    }

    /** Its children stay open, but are no longer seen. */
    record Deleted(int banner) implements BannerEvent {}

    /** Its text is removed. */
    record Emptied(int banner) implements BannerEvent {}

    /** Sets its height if it is at the top or bottom, and otherwise its width. */
    record Sized(int banner, int size, Unit unit) implements BannerEvent {}

    /** Overwrites part of a row of a text grid. Rows and columns count from 0. */
    record GridText(int banner, int row, int column, String text, String color, String background)
            implements BannerEvent {
        @Override
        public int weight() {
            return text.length();
        }
    }

    /** Sets the background of a whole text grid. */
    record GridColored(int banner, String background) implements BannerEvent {}
}
