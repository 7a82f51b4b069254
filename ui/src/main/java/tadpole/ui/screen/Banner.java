package tadpole.ui.screen;

import java.util.List;
import tadpole.debugger.BannerEvent;

/** A window that takes its room from an edge of another. */
public final class Banner {
    /** All of a banner is laid out at once, so it keeps less than the main window. */
    private static final int CAPACITY = 30_000;

    final Page page;
    final Grid grid;

    private final BannerEvent.Created creation;
    private BannerEvent.Sized size;

    Banner(BannerEvent.Created creation) {
        this(
                creation,
                new BannerEvent.Sized(creation.banner(), 0, BannerEvent.Unit.CONTENTS),
                new Page(CAPACITY),
                new Grid());
    }

    private Banner(BannerEvent.Created creation, BannerEvent.Sized size, Page page, Grid grid) {
        this.creation = creation;
        this.size = size;
        this.page = page;
        this.grid = grid;
    }

    Banner copy() {
        return new Banner(creation, size, page.copy(), grid.copy());
    }

    public BannerEvent.Created creation() {
        return creation;
    }

    public BannerEvent.Sized size() {
        return size;
    }

    public boolean has(BannerEvent.Trait trait) {
        return creation.traits().contains(trait);
    }

    /** Leaves out blank lines at the end, which would only make the banner taller. */
    public List<Line> lines() {
        List<Line> lines = has(BannerEvent.Trait.GRID) ? grid.lines() : page.lines();
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).parts().isEmpty()) {
            end--;
        }
        return lines.subList(0, end);
    }

    public String color() {
        return page.color();
    }

    public String background() {
        return has(BannerEvent.Trait.GRID) ? grid.background() : page.background();
    }

    void apply(BannerEvent change, int event) {
        if (change instanceof BannerEvent.Sized sized) {
            size = sized;
        } else if (change instanceof BannerEvent.Emptied) {
            page.clear();
            grid.clear();
        } else if (change instanceof BannerEvent.GridText text) {
            grid.write(text, event);
        } else if (change instanceof BannerEvent.GridColored colored) {
            grid.setBackground(colored.background());
        }
    }
}
