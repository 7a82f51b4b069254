package tadpole.debugger.chart;

import org.jspecify.annotations.Nullable;

/** A place on the grid that rooms stand on, or a step across it. Rows count southwards. */
public record Cell(int column, int row) {
    static final Cell ORIGIN = new Cell(0, 0);

    /** Null for a direction that is not a point of the compass. */
    static @Nullable Cell ofCompass(String direction) {
        return switch (direction) {
            case "north" -> new Cell(0, -1);
            case "northeast" -> new Cell(1, -1);
            case "east" -> new Cell(1, 0);
            case "southeast" -> new Cell(1, 1);
            case "south" -> new Cell(0, 1);
            case "southwest" -> new Cell(-1, 1);
            case "west" -> new Cell(-1, 0);
            case "northwest" -> new Cell(-1, -1);
            default -> null;
        };
    }

    /** A ship is drawn with its bow to the north. */
    static @Nullable Cell ofDirection(String direction) {
        return ofCompass(
                switch (direction) {
                    case "fore" -> "north";
                    case "starboard" -> "east";
                    case "aft" -> "south";
                    case "port" -> "west";
                    default -> direction;
                });
    }

    Cell plus(Cell other) {
        return new Cell(column + other.column, row + other.row);
    }

    Cell minus(Cell other) {
        return new Cell(column - other.column, row - other.row);
    }

    /** The point of the compass that this step is towards. */
    Cell heading() {
        return new Cell(Integer.signum(column), Integer.signum(row));
    }

    Cell reversed() {
        return ORIGIN.minus(this);
    }

    /** In moves of a chess king. */
    int length() {
        return Math.max(Math.abs(column), Math.abs(row));
    }
}
