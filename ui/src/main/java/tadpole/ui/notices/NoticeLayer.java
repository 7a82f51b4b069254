package tadpole.ui.notices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Duration;
import org.fxmisc.richtext.GenericStyledArea;
import org.jspecify.annotations.Nullable;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.controls.Visibility;

/** Floats the latest notice over the panes, out of the way of the caret and the game's prompt. It takes no room. */
public final class NoticeLayer extends Pane {
    private static final Duration TIME_TO_NOTICE = Duration.seconds(4);
    private static final Duration TIME_PER_CHARACTER = Duration.millis(50);
    private static final Duration LONGEST_TIME = Duration.seconds(15);

    /** The game's prompt and latest answer lie just above its command line, in so many times that line's height. */
    private static final int LINES_ABOVE_PROMPT = 4;

    private final Notices notices;
    private final Runnable showRecent;
    private final Node panes;
    private final PauseTransition reading = new PauseTransition();
    private final Runnable keepClear = this::place;
    private @Nullable Notice latest;
    private @Nullable Region card;

    /** It lies over {@code panes}, and looks among them for what it must not hide. */
    public NoticeLayer(Notices notices, Node panes, Runnable showRecent) {
        this.notices = notices;
        this.panes = panes;
        this.showRecent = showRecent;
        setId("notices");
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        // The caret can come under the card by typing, scrolling or a change of layout; each of them ends in a pulse.
        sceneProperty().subscribe((old, scene) -> {
            if (old != null) {
                old.removePostLayoutPulseListener(keepClear);
            }
            if (scene != null) {
                scene.addPostLayoutPulseListener(keepClear);
            }
        });
        // Time runs only while the user can be reading, and not while the pointer holds the notice.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .subscribe(focused -> runClock());
        hoverProperty().subscribe(this::runClock);
        notices.shown().subscribe(this::showLatest);
        showLatest();
    }

    private void showLatest() {
        List<Notice> shown = notices.shown();
        Notice notice = shown.isEmpty() ? null : shown.get(shown.size() - 1);
        latest = notice;
        reading.stop();
        card = null;
        getChildren().clear();
        if (notice != null) {
            card = new NoticeCard(notices, notice, showRecent);
            card.setManaged(false);
            getChildren().add(card);
            reading.setDuration(timeToRead(notice));
            reading.setOnFinished(event -> notices.dismiss(notice));
            runClock();
        }
    }

    private static Duration timeToRead(Notice notice) {
        Duration time =
                TIME_TO_NOTICE.add(TIME_PER_CHARACTER.multiply(notice.text().length()));
        return (time.lessThan(LONGEST_TIME) ? time : LONGEST_TIME)
                .multiply(notice.severity() == Notice.Severity.INFO ? 1 : 2);
    }

    private void runClock() {
        boolean isInFront = Optional.ofNullable(getScene())
                .map(Scene::getWindow)
                .filter(Window::isFocused)
                .isPresent();
        if (latest != null && latest.passes() && isInFront && !isHover()) {
            reading.play();
        } else {
            reading.pause();
        }
    }

    @Override
    protected void layoutChildren() {
        place();
    }

    private void place() {
        Region shown = card;
        if (shown == null || getScene() == null) {
            return;
        }
        double width = Math.min(shown.prefWidth(-1), getWidth());
        Bounds whole = getLayoutBounds();
        List<Bounds> areas = Stream.concat(visible("#editor-area").map(this::boundsOf), Stream.of(whole))
                .filter(area -> area.getWidth() >= width)
                .toList();
        Bounds place = Corners.place(width, shown.prefHeight(width), areas, keptClear());
        shown.resizeRelocate(
                snapPositionX(place.getMinX()),
                snapPositionY(place.getMinY()),
                snapSizeX(place.getWidth()),
                snapSizeY(place.getHeight()));
        shown.layout();
    }

    private List<Bounds> keptClear() {
        List<Bounds> clear = new ArrayList<>();
        visible("#game-input").map(this::boundsOf).forEach(input -> {
            double above = LINES_ABOVE_PROMPT * input.getHeight();
            clear.add(new BoundingBox(
                    input.getMinX(), input.getMinY() - above, input.getWidth(), input.getHeight() + above));
        });
        visible(".code-area").forEach(editor -> caretLineOf(editor).ifPresent(clear::add));
        // These ask the user something, or take typing.
        visible(".prompt-bar").map(this::boundsOf).forEach(clear::add);
        if (getScene().getFocusOwner() instanceof TextInputControl field) {
            clear.add(boundsOf(field));
        }
        return clear;
    }

    /** With a line to spare on either side, so that the card has moved before the caret reaches it. */
    private Optional<Bounds> caretLineOf(Node editor) {
        Bounds whole = boundsOf(editor);
        return ((GenericStyledArea<?, ?, ?>) editor)
                .getCaretBounds()
                .map(this::screenToLocal)
                .map(caret -> new BoundingBox(
                        whole.getMinX(), caret.getMinY() - caret.getHeight(), whole.getWidth(), 3 * caret.getHeight()));
    }

    private Stream<Node> visible(String selector) {
        return panes.lookupAll(selector).stream()
                .filter(node -> Visibility.of(node).getValue());
    }

    private Bounds boundsOf(Node node) {
        return sceneToLocal(node.localToScene(node.getLayoutBounds()));
    }
}
