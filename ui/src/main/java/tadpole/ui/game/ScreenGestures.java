package tadpole.ui.game;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import tadpole.ui.controls.Controls;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.Link;

/** What the mouse does on the game's screen. A drag selects, a click follows a link, and tracing takes a key or a menu. */
final class ScreenGestures {
    private static final int MOST_LINKS = 25;

    private final ScreenView screen;
    private final GameViewModel model;
    private final OriginViewModel origins;
    private final OriginTip tip;
    private final Runnable focusInput;
    private final ContextMenu menu = new ContextMenu();

    ScreenGestures(ScreenView screen, GameViewModel model, OriginViewModel origins, Runnable focusInput) {
        this.origins = origins;
        tip = new OriginTip(screen, origins);
        this.screen = screen;
        this.model = model;
        this.focusInput = focusInput;
    }

    void install() {
        screen.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            menu.hide();
            tip.hide();
            screen.main().keepPlace();
        });
        screen.addEventFilter(MouseEvent.MOUSE_MOVED, this::pointed);
        screen.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tip.hide());
        screen.addEventFilter(ScrollEvent.SCROLL, event -> tip.hide());
        screen.addEventFilter(MouseEvent.MOUSE_CLICKED, this::clicked);
        screen.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::showMenu);
    }

    /** Offers the links to the keyboard. */
    void showLinks(Node above) {
        menu.getItems().clear();
        model.links().entrySet().stream().limit(MOST_LINKS).forEach(link -> menu.getItems()
                .add(item(link.getValue().strip(), true, () -> follow(link.getKey()))));
        if (menu.getItems().isEmpty()) {
            menu.getItems().add(item("The game shows no links", false, () -> {}));
        }
        menu.show(above, Side.TOP, 0, 0);
    }

    private static Optional<Inline> partOf(@Nullable Node picked) {
        return Stream.iterate(picked, Objects::nonNull, Node::getParent)
                .map(Node::getUserData)
                .filter(Inline.class::isInstance)
                .map(Inline.class::cast)
                .filter(part -> part.event() >= 0)
                .findFirst();
    }

    /** The room beside a line stands for the line's last text. */
    private static Optional<Inline> partNear(@Nullable Node picked) {
        return picked instanceof TextFlow line
                ? line.getChildren().stream()
                        .flatMap(child -> partOf(child).stream())
                        .reduce((earlier, later) -> later)
                : partOf(picked);
    }

    /** A link has a tip of its own. */
    private void pointed(MouseEvent event) {
        tip.pointAt(
                partOf(event.getPickResult().getIntersectedNode())
                        .filter(part -> part.style().link() == null && !menu.isShowing())
                        .map(part -> TextSpot.in(part, event.getPickResult())),
                new Point2D(event.getScreenX(), event.getScreenY()));
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        Optional<Inline> part = partOf(event.getPickResult().getIntersectedNode());
        if (event.isShortcutDown()) {
            part.map(found -> TextSpot.in(found, event.getPickResult())).ifPresent(spot -> {
                if (origins.canTrace(spot)) {
                    origins.openSource(spot);
                } else {
                    origins.goToMoment(spot);
                }
            });
        } else if (screen.main().selectedText().isEmpty()
                || part.map(found -> found.style().link()).isPresent()) {
            focusInput.run();
            part.map(found -> found.style().link()).ifPresent(this::follow);
        }
    }

    private void follow(Link link) {
        model.follow(link);
        focusInput.run();
    }

    private void showMenu(ContextMenuEvent event) {
        Optional<Inline> part = event.isKeyboardTrigger()
                ? screen.main().partAtCaret()
                : partNear(event.getPickResult().getIntersectedNode());
        Optional<TextSpot> spot = part.map(found -> event.isKeyboardTrigger()
                ? TextSpot.in(found, screen.main().caretInPart())
                : TextSpot.in(found, event.getPickResult()));
        Optional<TextSpot> traceable = spot.filter(origins::canTrace);
        String selection = screen.main().selectedText();
        menu.getItems()
                .setAll(List.of(
                        item(
                                "Go to the Source of This Text",
                                traceable.isPresent(),
                                () -> traceable.ifPresent(origins::openSource)),
                        item(
                                "Go to the Moment of This Text",
                                spot.isPresent(),
                                () -> spot.ifPresent(origins::goToMoment)),
                        item(
                                "Override This Message…",
                                traceable.isPresent(),
                                () -> traceable.ifPresent(origins::override)),
                        item("Copy", !selection.isEmpty(), () -> Controls.copyToClipboard(selection))));
        part.map(found -> found.style().link()).filter(Link::isAddress).ifPresent(link -> menu.getItems()
                .add(item("Copy Address", true, () -> Controls.copyToClipboard(link.target()))));
        menu.show(screen, event.getScreenX(), event.getScreenY());
        event.consume();
    }

    private static MenuItem item(String title, boolean enabled, Runnable action) {
        var item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setDisable(!enabled);
        item.setOnAction(event -> action.run());
        return item;
    }
}
