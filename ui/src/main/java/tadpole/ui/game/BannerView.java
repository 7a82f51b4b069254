package tadpole.ui.game;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.DoubleExpression;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import tadpole.debugger.BannerEvent;
import tadpole.ui.screen.Banner;
import tadpole.ui.screen.Block;

/** One banner window. It scrolls whenever its contents do not fit, since the pane may be far smaller than a screen. */
final class BannerView extends ScrollPane {
    private final VBox content = new VBox();
    private final Renderer renderer;
    private List<Block> shown = List.of();
    private Banner banner;

    BannerView(Banner banner, Pictures pictures, DoubleExpression room) {
        this.banner = banner;
        renderer = new Renderer(pictures, room);
        setContent(content);
        setMinSize(0, 0);
        setFitToWidth(!banner.has(BannerEvent.Trait.GRID));
        setFocusTraversable(false);
        setAccessibleText("Game banner");
        getStyleClass().add("game-banner");
        if (banner.has(BannerEvent.Trait.BORDER)) {
            getStyleClass().add("game-edge-" + edge().name().toLowerCase(Locale.ROOT));
        }
        content.getStyleClass().add(isAcross() ? "game-banner-text" : "game-side-text");
        content.heightProperty().subscribe(() -> {
            if (this.banner.has(BannerEvent.Trait.FOLLOWS_OUTPUT)) {
                setVvalue(getVmax());
            }
        });
    }

    BannerEvent.Created creation() {
        return banner.creation();
    }

    BannerEvent.Edge edge() {
        return creation().edge();
    }

    boolean isAcross() {
        return edge() == BannerEvent.Edge.TOP || edge() == BannerEvent.Edge.BOTTOM;
    }

    void show(Banner latest) {
        banner = latest;
        setStyle(Paints.surface(banner.color(), banner.background()));
        List<Block> blocks = Block.of(banner.lines(), 0);
        int same = Block.commonStart(shown, blocks);
        if (same == 0 && !banner.has(BannerEvent.Trait.FOLLOWS_OUTPUT)) {
            setVvalue(0);
        }
        content.getChildren().remove(same, shown.size());
        blocks.stream().skip(same).forEach(block -> content.getChildren().add(renderer.block(block, 0)));
        shown = blocks;
    }

    void scrollPages(int pages) {
        double page = getViewportBounds().getHeight();
        double hidden = content.getHeight() - page;
        if (hidden > 0) {
            setVvalue(Math.max(0, Math.min(1, getVvalue() + pages * page * MainText.PAGE_SHARE / hidden)));
        }
    }

    /** Its height if it lies across the room that is left, and otherwise its width. */
    double sizeWithin(Rectangle2D room) {
        double available = isAcross() ? room.getHeight() : room.getWidth();
        int size = banner.size().size();
        double wanted =
                switch (banner.size().unit()) {
                    case PERCENT -> available * size / 100;
                    case PIXELS -> size;
                    case CHARACTERS ->
                        size == 0 ? 0 : size * characterSize() + along(content.getInsets()) + along(getInsets());
                    case CONTENTS ->
                        shown.isEmpty()
                                ? 0
                                : along(getInsets())
                                        + (isAcross() ? content.prefHeight(room.getWidth()) : content.prefWidth(-1));
                };
        return Math.min(available, Math.ceil(wanted));
    }

    private double along(Insets insets) {
        return isAcross() ? insets.getTop() + insets.getBottom() : insets.getLeft() + insets.getRight();
    }

    /** A line's height or a digit's width, in the font of the banner's text. */
    private double characterSize() {
        var digit = new Text("0");
        if (content.lookup(".game-size-3") instanceof Text sample) {
            digit.setFont(sample.getFont());
        }
        return isAcross()
                ? Math.ceil(digit.getLayoutBounds().getHeight())
                : digit.getLayoutBounds().getWidth();
    }
}
