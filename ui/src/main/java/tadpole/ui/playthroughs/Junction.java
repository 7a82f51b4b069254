package tadpole.ui.playthroughs;

import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.QuadCurve;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import tadpole.debugger.playthrough.Status;

/** The lines and the dot of one row of the tree's picture. */
final class Junction extends Region {
    private static final double LANE = 14;
    private static final double DOT = 4;
    private static final double HALO = 7;

    private final Outline.Row row;
    private double drawnHeight;

    Junction(Outline.Row row) {
        this.row = row;
        setMinWidth(LANE * (row.lane() + 1));
        setPrefWidth(getMinWidth());
        setMaxHeight(Double.MAX_VALUE);
    }

    private static double centreOf(int lane) {
        return LANE * (lane + 0.5);
    }

    /** The row's height follows the size of text, and is known only now. */
    @Override
    protected void layoutChildren() {
        double height = getHeight();
        if (height == drawnHeight) {
            return;
        }
        drawnHeight = height;
        getChildren().clear();
        double x = centreOf(row.lane());
        double middle = height / 2;
        for (int lane = 0; lane < row.lane(); lane++) {
            if ((row.passing() >> lane & 1) != 0) {
                join(new Line(centreOf(lane), 0, centreOf(lane), height), isLit(lane));
            }
        }
        if (row.joins().fromLeft()) {
            join(new QuadCurve(x - LANE, 0, x - LANE, middle, x, middle), row.isOnPath());
        }
        if (row.joins().fromAbove()) {
            join(new Line(x, 0, x, middle), row.isOnPath());
        }
        if (row.joins().goesOn()) {
            join(new Line(x, middle, x, height), isLit(row.lane()));
        }
        if (row.beyond().differs()) {
            mark(new Circle(x, middle, HALO), "halo", row.beyond());
        }
        if (row.turns().size() > 1) {
            var capsule = new Rectangle(x - DOT + 1, 3, 2 * DOT - 2, height - 6);
            capsule.setArcWidth(2 * DOT);
            capsule.setArcHeight(2 * DOT);
            mark(capsule, "dot", row.status());
        } else {
            mark(new Circle(x, middle, DOT), "dot", row.status());
        }
    }

    private boolean isLit(int lane) {
        return (row.lit() >> lane & 1) != 0;
    }

    private void join(Shape line, boolean isOnPath) {
        line.getStyleClass().add(isOnPath ? "lit-lane" : "lane");
        add(line);
    }

    private void mark(Shape shape, String kind, Status status) {
        shape.getStyleClass().addAll(kind, Captions.styleOf(status));
        add(shape);
    }

    private void add(Shape shape) {
        shape.setManaged(false);
        getChildren().add(shape);
        shape.applyCss();
    }
}
