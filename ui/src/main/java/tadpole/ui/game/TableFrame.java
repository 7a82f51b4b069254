package tadpole.ui.game;

import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import tadpole.ui.screen.Format;

/** Gives a table its width, and its place between the margins. */
final class TableFrame extends Region {
    private final Region grid;
    private final Format.Table table;

    TableFrame(Region grid, Format.Table table) {
        this.grid = grid;
        this.table = table;
        getChildren().add(grid);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private double widthWithin(double room) {
        Format.Length asked = table.width();
        double wanted = asked.amount() == 0
                ? grid.prefWidth(-1)
                : asked.percent() ? room * asked.amount() / 100 : asked.amount();
        return snapSizeX(Math.min(room, wanted));
    }

    @Override
    protected double computePrefWidth(double height) {
        return grid.prefWidth(-1);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return grid.prefHeight(widthWithin(width < 0 ? prefWidth(-1) : width));
    }

    @Override
    protected void layoutChildren() {
        double width = widthWithin(getWidth());
        double left =
                switch (table.alignment()) {
                    case LEFT -> 0;
                    case CENTER -> (getWidth() - width) / 2;
                    case RIGHT -> getWidth() - width;
                };
        grid.resizeRelocate(snapPositionX(left), 0, width, getHeight());
    }
}
