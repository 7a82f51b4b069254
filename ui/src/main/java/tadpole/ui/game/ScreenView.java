package tadpole.ui.game;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.screen.Banner;
import tadpole.ui.screen.Screen;

/** The main window and its banners. Each banner takes its room from what the earlier ones have left of its parent. */
final class ScreenView extends Region {
    /** A change that takes longer than this to lay out is followed by a rest, which leaves time for the user. */
    private static final long SLOW_MILLISECONDS = 60;

    private static final int REST_PER_WORK = 2;
    private static final long LONGEST_REST_MILLISECONDS = 1_000;

    private final PauseTransition rest = new PauseTransition();
    private final Pictures pictures;
    private final MainText main;
    private Map<BannerEvent.Created, BannerView> banners = new LinkedHashMap<>();

    private boolean resting;

    /** The screen to show when the rest is over. */
    private @Nullable Screen waiting;

    ScreenView(Pictures pictures) {
        this.pictures = pictures;
        main = new MainText(pictures);
        getChildren().add(main.view());
        getStyleClass().add("game-screen");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        rest.setOnFinished(event -> {
            resting = false;
            if (waiting != null) {
                show(waiting);
            }
        });
    }

    MainText main() {
        return main;
    }

    /** Scrolls the main window, or the banners if they have taken all of its room. */
    void scrollPages(int pages) {
        if (main.view().isVisible()) {
            main.scrollPages(pages);
        } else {
            banners.values().forEach(banner -> banner.scrollPages(pages));
        }
    }

    void show(Screen screen) {
        waiting = resting ? screen : null;
        if (resting) {
            return;
        }
        long start = System.nanoTime();
        update(screen);
        applyCss();
        layout();
        long milliseconds = (System.nanoTime() - start) / 1_000_000;
        if (milliseconds > SLOW_MILLISECONDS) {
            resting = true;
            rest.setDuration(
                    Duration.millis((double) Math.min(LONGEST_REST_MILLISECONDS, REST_PER_WORK * milliseconds)));
            rest.playFromStart();
        }
    }

    private void update(Screen screen) {
        main.show(screen.main());
        Map<BannerEvent.Created, BannerView> latest = new LinkedHashMap<>();
        for (Banner banner : screen.banners()) {
            BannerView view = banners.remove(banner.creation());
            if (view == null) {
                view = new BannerView(banner, pictures, widthProperty());
                getChildren().add(view);
            }
            view.show(banner);
            latest.put(banner.creation(), view);
        }
        getChildren().removeAll(banners.values());
        banners = latest;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        Set<BannerView> placed = new HashSet<>();
        place(ScreenEvent.MAIN_WINDOW, main.view(), new Rectangle2D(0, 0, getWidth(), getHeight()), placed);
        banners.values().stream().filter(view -> !placed.contains(view)).forEach(orphan -> orphan.setVisible(false));
    }

    private void place(int window, Region view, Rectangle2D area, Set<BannerView> placed) {
        Rectangle2D room = area;
        for (BannerView child : banners.values()) {
            if (child.creation().parent() == window && placed.add(child)) {
                double size = child.sizeWithin(room);
                double rest = (child.isAcross() ? room.getHeight() : room.getWidth()) - size;
                boolean atStart = child.edge() == BannerEvent.Edge.TOP || child.edge() == BannerEvent.Edge.LEFT;
                place(
                        child.creation().banner(),
                        child,
                        slice(room, child.isAcross(), atStart ? 0 : rest, size),
                        placed);
                room = slice(room, child.isAcross(), atStart ? size : 0, rest);
            }
        }
        view.setVisible(room.getWidth() > 0 && room.getHeight() > 0);
        if (view.isVisible()) {
            view.resizeRelocate(room.getMinX(), room.getMinY(), room.getWidth(), room.getHeight());
        }
    }

    private static Rectangle2D slice(Rectangle2D room, boolean across, double offset, double size) {
        return across
                ? new Rectangle2D(room.getMinX(), room.getMinY() + offset, room.getWidth(), size)
                : new Rectangle2D(room.getMinX() + offset, room.getMinY(), size, room.getHeight());
    }
}
