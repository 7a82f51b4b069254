package tadpole.ui.game;

import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import tadpole.debugger.Picture;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.PictureSize;

/** Decodes the game's pictures in the background, and keeps the latest few. */
final class Pictures {
    private static final int KEPT = 16;
    private static final int LONGEST_SIDE = 1_280;

    private record Request(Picture picture, PictureSize size) {}

    private final Threads threads;
    private final Map<Request, ObjectProperty<Optional<Image>>> recent = new LinkedHashMap<>(KEPT, 0.75f, true);

    Pictures(Threads threads) {
        this.threads = threads;
    }

    /** It has its size at once, so that the text does not move when the picture arrives. */
    Node view(Inline.Figure figure, DoubleExpression room) {
        PictureSize size = figure.size();
        double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(size.width(), size.height()));
        var view = new ImageView();
        view.fitWidthProperty().bind(Bindings.max(1, Bindings.min(size.width() * scale, room)));
        view.fitHeightProperty().bind(view.fitWidthProperty().multiply((double) size.height() / size.width()));
        ObjectProperty<Optional<Image>> image =
                recent.computeIfAbsent(new Request(figure.picture(), size), request -> load(request, scale));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        view.imageProperty().bind(Bindings.createObjectBinding(() -> image.get().orElse(null), image));
        var damaged = Controls.label("[Damaged picture: " + figure.description() + "]", "game-damaged");
        damaged.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> image.get().filter(Image::isError).isPresent(), image));
        damaged.managedProperty().bind(damaged.visibleProperty());
        var frame = new StackPane(view, damaged);
        frame.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        frame.setAccessibleText(figure.description());
        return frame;
    }

    private ObjectProperty<Optional<Image>> load(Request request, double scale) {
        ObjectProperty<Optional<Image>> image = new SimpleObjectProperty<>(Optional.empty());
        threads.inBackground(
                () -> new Image(
                        request.picture().open(),
                        Math.max(1, request.size().width() * scale),
                        Math.max(1, request.size().height() * scale),
                        false,
                        true),
                decoded -> image.set(Optional.of(decoded)),
                failure -> image.set(Optional.of(new Image(new ByteArrayInputStream(new byte[0])))));
        return image;
    }
}
