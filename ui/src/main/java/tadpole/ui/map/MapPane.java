package tadpole.ui.map;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import tadpole.debugger.WorldMap;
import tadpole.debugger.chart.Legend;
import tadpole.debugger.chart.Point;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** The map and the world index, under one search, and above a line about the room that is chosen. */
public final class MapPane extends ToolPane {
    private static final double INDEX_SHARE = 0.32;
    private static final double WIDEST_INDEX = 320;

    /** In a narrower pane, the index goes below the map. */
    private static final double WIDTH_FOR_BOTH = 520;

    private final MapViewModel model;
    private final IndexList index;
    private final MapView view;
    private final SplitPane split = new SplitPane();
    private final TextField search = Controls.searchField("map-search", "Room, thing, action");
    private final BooleanProperty hasLegend = new SimpleBooleanProperty();

    public MapPane(MapViewModel model) {
        super("Map");
        this.model = model;
        index = new IndexList(model);
        view = new MapView(model, index::showRoom);
        split.getItems().addAll(mapWithLegend(), index.node());
        // The split moves its divider as it is resized, so this comes after that.
        split.widthProperty()
                .subscribe(width -> Platform.runLater(() ->
                        split.setDividerPositions(1 - Math.min(INDEX_SHARE, WIDEST_INDEX / width.doubleValue()))));
        split.orientationProperty()
                .bind(widthProperty()
                        .map(width ->
                                width.doubleValue() < WIDTH_FOR_BOTH ? Orientation.VERTICAL : Orientation.HORIZONTAL));
        index.node().setMinSize(0, 0);
        Label placeholder = Controls.placeholder("");
        placeholder.setId("map-placeholder");
        placeholder.textProperty().bind(model.placeholder());
        ObservableValue<Boolean> hasMap = model.drawing().map(Optional::isPresent);
        Controls.showWhile(placeholder, model.drawing().map(Optional::isEmpty));
        split.visibleProperty().bind(hasMap);
        var centre = new StackPane(split, placeholder);
        centre.setMinSize(0, 0);
        setCenter(centre);
        Node footer = footer();
        Controls.showWhile(footer, hasMap);
        setBottom(footer);
        addHeader();
        model.showing().bind(Visibility.of(this));
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void addHeader() {
        search.textProperty().bindBidirectional(model.words());
        search.setOnAction(event -> model.selectNextMatch());
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && !search.getText().isEmpty()) {
                search.clear();
                event.consume();
            }
        });
        HBox.setHgrow(search, Priority.ALWAYS);
        Button putBack = Controls.iconButton(
                "map-put-back", MaterialDesignR.RESTORE, "Put the rooms that you have moved back", model::putRoomsBack);
        Controls.showWhile(putBack, model.hasMoved());
        addTools(
                search,
                Controls.iconButton(
                        "map-zoom-out",
                        MaterialDesignM.MAGNIFY_MINUS_OUTLINE,
                        "Zoom out (−)",
                        () -> view.zoom(1 / MapView.ZOOM_STEP)),
                Controls.iconButton(
                        "map-zoom-in",
                        MaterialDesignM.MAGNIFY_PLUS_OUTLINE,
                        "Zoom in (+)",
                        () -> view.zoom(MapView.ZOOM_STEP)),
                Controls.iconButton(
                        "map-fit", MaterialDesignF.FIT_TO_PAGE_OUTLINE, "Show the whole map (0)", view::fitWhole),
                Controls.iconButton(
                        "map-show-legend",
                        MaterialDesignM.MAP_LEGEND,
                        "Show or hide the legend",
                        () -> hasLegend.set(!hasLegend.get())),
                putBack);
    }

    private Node mapWithLegend() {
        var legend = new ShapeLayer();
        legend.setId("map-legend");
        model.drawing()
                .subscribe(drawing ->
                        drawing.ifPresent(drawn -> legend.show(new Legend(drawn, new Point(0, 0)).shapes())));
        legend.visibleProperty().bind(hasLegend);
        legend.setManaged(false);
        legend.relocate(8, 8);
        view.getChildren().add(legend);
        return view;
    }

    private Node footer() {
        Label words = Controls.label("");
        words.setId("map-remark");
        Runnable update = () -> words.setText(model.selected()
                .getValue()
                .map(WorldMap.Room::name)
                .orElse(model.remark().getValue()));
        model.selected().subscribe(room -> update.run());
        model.remark().subscribe(remark -> update.run());
        words.tooltipProperty().bind(words.textProperty().map(Tooltip::new));
        words.setMinWidth(0);
        words.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(words, Priority.ALWAYS);
        Button source = Controls.button("map-source", "Source", model::showSource);
        Button play = Controls.button("map-play", "Play to Here", model::playToSelected);
        Controls.showWhile(source, model.selected().map(room -> room.map(WorldMap.Room::source)
                .isPresent()));
        Controls.showWhile(play, model.selected().map(Optional::isPresent));
        var footer = new HBox(words, source, play);
        footer.getStyleClass().add("map-footer");
        return footer;
    }
}
