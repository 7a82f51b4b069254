package tadpole.ui.map;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.WorldMap;
import tadpole.debugger.chart.Area;
import tadpole.debugger.chart.Drawing;
import tadpole.debugger.chart.Ink;
import tadpole.debugger.chart.Point;
import tadpole.debugger.chart.Shape;

/** The map itself, with its gestures and keys. */
final class MapView extends Pane {
    static final double ZOOM_STEP = 1.25;

    private static final double NUDGE = 16;
    private static final double PAN = 80;

    /** A pointer that moves less than this has clicked, and not dragged. */
    private static final double SLIP = 4;

    /** A press, with the room that it took hold of and where that was. */
    private record Grip(Point pointer, Optional<String> room, Point centre) {}

    private final MapViewModel model;
    private final Consumer<String> showContents;
    private final Viewport viewport = new Viewport(this);
    private final ShapeLayer shapes = new ShapeLayer();
    private final Group rings = new Group();
    private Optional<Grip> grip = Optional.empty();
    private boolean isDragging;
    private Point lastPointer = new Point(0, 0);

    /** Until the author pans or zooms, the map keeps itself fitted to the pane. */
    private boolean isFitted = true;

    private Optional<String> playersRoom = Optional.empty();
    private @Nullable String start;

    MapView(MapViewModel model, Consumer<String> showContents) {
        this.model = model;
        this.showContents = showContents;
        setId("map-view");
        setFocusTraversable(true);
        setMinSize(0, 0);
        var world = new Group(shapes, rings);
        world.setManaged(false);
        world.getTransforms().add(viewport.transform);
        // Redrawing replaces nodes, and one that left the scene would take a drag with it.
        world.setMouseTransparent(true);
        getChildren().add(world);
        layoutBoundsProperty().subscribe(bounds -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            keepFitted();
        });
        model.drawing().subscribe(drawing -> drawing.ifPresentOrElse(this::show, () -> playersRoom = Optional.empty()));
        model.matches().subscribe(rooms -> drawRings());
        model.selected().map(room -> room.map(WorldMap.Room::id)).subscribe(room -> {
            drawRings();
            if (grip.isEmpty()) {
                room.ifPresent(this::reveal);
            }
        });
        accessibleTextProperty().bind(model.selected().map(room -> room.map(chosen -> "Map, at " + chosen.name())
                .orElse("Map")));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnScroll(this::scroll);
        setOnZoom(event -> byHand(() -> viewport.zoom(event.getZoomFactor(), event.getX(), event.getY())));
        setOnKeyPressed(this::key);
        setOnKeyTyped(this::typed);
    }

    void zoom(double factor) {
        byHand(() -> viewport.zoom(factor));
    }

    void fitWhole() {
        byHand(() -> model.drawing().getValue().ifPresent(drawing -> viewport.fit(drawing.bounds())));
    }

    private void byHand(Runnable change) {
        isFitted = false;
        change.run();
    }

    private void show(Drawing drawing) {
        shapes.show(drawing.shapes());
        drawRings();
        Optional<String> now = Optional.ofNullable(drawing.map().player());
        if (playersRoom.isEmpty()) {
            // A rebuilt game keeps the view, and another game starts afresh.
            isFitted |= !Objects.equals(start, drawing.map().start());
            start = drawing.map().start();
            keepFitted();
        }
        if (!now.equals(playersRoom)) {
            now.ifPresent(this::reveal);
        }
        playersRoom = now;
    }

    private void keepFitted() {
        model.drawing().getValue().filter(drawing -> isFitted && getWidth() > 0).ifPresent(drawing -> {
            Area whole = drawing.bounds();
            Optional<Area> focus = model.selected()
                    .getValue()
                    .map(WorldMap.Room::id)
                    .or(() -> Optional.ofNullable(drawing.map().player()))
                    .flatMap(this::boxOf);
            viewport.fitLegibly(whole, focus.orElse(whole).centre());
        });
    }

    private Optional<Area> boxOf(String room) {
        return model.drawing()
                .getValue()
                .filter(drawing -> drawing.map().room(room).isPresent())
                .map(drawing -> drawing.boxOf(room));
    }

    private void reveal(String room) {
        boxOf(room).ifPresent(viewport::reveal);
    }

    private void drawRings() {
        rings.getChildren().clear();
        model.matches().getValue().forEach(room -> ring(room, "map-match"));
        model.selected().getValue().ifPresent(room -> ring(room.id(), "map-selection"));
    }

    private void ring(String room, String styleClass) {
        boxOf(room).ifPresent(box -> {
            Node ring = ShapeLayer.rectangle(box.grown(4), 8);
            ring.getStyleClass().add(styleClass);
            rings.getChildren().add(ring);
        });
    }

    /** The topmost shape under the pointer that shows a room or leads to one. */
    private Optional<Shape> shapeAt(MouseEvent event) {
        Point point = viewport.inDrawing(event.getX(), event.getY());
        return model.drawing().getValue().stream()
                .flatMap(drawing -> drawing.shapes().stream())
                .filter(shape -> shape.room() != null && shape.bounds().contains(point))
                .reduce((lower, upper) -> upper);
    }

    private void press(MouseEvent event) {
        requestFocus();
        lastPointer = new Point(event.getX(), event.getY());
        Optional<String> room = shapeAt(event)
                .filter(shape -> shape.ink() != Ink.NOTE && event.getButton() == MouseButton.PRIMARY)
                .map(Shape::room);
        grip = Optional.of(new Grip(
                lastPointer, room, room.flatMap(this::boxOf).map(Area::centre).orElse(lastPointer)));
        isDragging = false;
    }

    private void drag(MouseEvent event) {
        Point pointer = new Point(event.getX(), event.getY());
        grip.ifPresent(held -> {
            isDragging |= pointer.distanceTo(held.pointer()) > SLIP;
            if (isDragging) {
                byHand(() -> held.room()
                        .ifPresentOrElse(
                                room -> model.move(
                                        room,
                                        held.centre()
                                                .plus(
                                                        (pointer.x()
                                                                        - held.pointer()
                                                                                .x())
                                                                / viewport.scale(),
                                                        (pointer.y()
                                                                        - held.pointer()
                                                                                .y())
                                                                / viewport.scale())),
                                () -> viewport.pan(pointer.x() - lastPointer.x(), pointer.y() - lastPointer.y())));
                lastPointer = pointer;
            }
        });
    }

    private void release(MouseEvent event) {
        grip = Optional.empty();
        if (!isDragging && event.getButton() == MouseButton.PRIMARY) {
            shapeAt(event)
                    .map(Shape::room)
                    .ifPresentOrElse(
                            room -> {
                                model.select(room);
                                showContents.accept(room);
                                if (event.getClickCount() == 2) {
                                    model.showSource();
                                }
                            },
                            model::selectNothing);
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            byHand(() -> viewport.zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 40), event.getX(), event.getY()));
        } else {
            byHand(() -> viewport.pan(event.getDeltaX(), event.getDeltaY()));
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> arrow(event, -1, 0);
            case RIGHT -> arrow(event, 1, 0);
            case UP -> arrow(event, 0, -1);
            case DOWN -> arrow(event, 0, 1);
            case HOME -> model.selectPlayersRoom();
            case ESCAPE -> model.selectNothing();
            case ENTER -> model.showSource();
            case SPACE -> model.selected().getValue().ifPresent(room -> showContents.accept(room.id()));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void arrow(KeyEvent event, int dx, int dy) {
        if (event.isShiftDown()) {
            byHand(() -> model.nudgeSelected(dx * NUDGE, dy * NUDGE));
        } else if (event.isShortcutDown()) {
            byHand(() -> viewport.pan(-dx * PAN, -dy * PAN));
        } else {
            model.selectNeighbour(dx, dy);
        }
    }

    /** By the character, since keyboards put these signs in different places. */
    private void typed(KeyEvent event) {
        if (!event.isShortcutDown()) {
            switch (event.getCharacter()) {
                case "+", "=" -> zoom(ZOOM_STEP);
                case "-" -> zoom(1 / ZOOM_STEP);
                case "0" -> fitWhole();
                case "p" -> model.playToSelected();
                default -> {}
            }
        }
    }
}
