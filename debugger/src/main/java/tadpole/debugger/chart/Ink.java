package tadpole.debugger.chart;

import java.util.List;
import java.util.Locale;

/** What a shape stands for. A style sheet gives each its colours, by its {@link #styleClass}. */
public enum Ink {
    FRAME,
    REGION_1,
    REGION_2,
    REGION_3,
    REGION_4,
    REGION_5,
    ROOM,
    PLAYERS_ROOM,
    UNENTERED_ROOM,
    EXIT,
    CONDITIONAL_EXIT,
    /** An arrow's head, or the triangle of stairs. */
    MARK,
    CONDITIONAL_MARK,
    OPEN_DOOR,
    CLOSED_DOOR,
    LOCKED_DOOR,
    KEYHOLE,
    PLAYER,
    TITLE(14),
    NAME(13),
    PEOPLE(11),
    NOTE(11);

    static final List<Ink> REGIONS = List.of(REGION_1, REGION_2, REGION_3, REGION_4, REGION_5);

    private final int fontSize;

    Ink() {
        this(0);
    }

    Ink(int fontSize) {
        this.fontSize = fontSize;
    }

    /** In the drawing's pixels. Only text has one. */
    public int fontSize() {
        return fontSize;
    }

    public String styleClass() {
        return "map-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
