package tadpole.debugger.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.InputKind;
import tadpole.debugger.Markup;
import tadpole.debugger.Picture;
import tadpole.debugger.ScreenEvent;
import tadpole.vm.runtime.host.HtmlConsole;

/** Turns the game's HTML, banners and dialogs into screen events. */
final class HtmlEvents implements HtmlConsole {
    private static final int STYLE_BORDER = 0x01;
    private static final int STYLE_AUTO_SCROLL = 0x08;

    /** The player must see the start of such a banner's text, and scrolls through it in place of a prompt. */
    private static final int STYLE_MORE_MODE = 0x40;

    /** The colours that {@code tadsio.h} numbers by their top byte, from 1. */
    private static final List<String> NAMED_COLORS = List.of("", "text", "bgcolor", "statustext", "statusbg", "input");

    private final Consumer<ScreenEvent> screen;
    private final Function<InputKind, String> player;

    /** However often a picture is shown, its bytes are kept once. */
    private final Map<Picture, Picture> pictures = new HashMap<>();

    HtmlEvents(Consumer<ScreenEvent> screen, Function<InputKind, String> player) {
        this.screen = screen;
        this.player = player;
    }

    @Override
    public void write(int window, List<Piece> pieces, String plainText) {
        List<Markup> markup = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            if (piece instanceof Words words) {
                markup.add(new Markup.Words(words.text()));
            } else if (piece instanceof Element element) {
                markup.add(new Markup.Tag(element.name(), element.closing(), element.attributes()));
            } else if (piece instanceof Illustration found) {
                Picture picture = pictures.computeIfAbsent(new Picture(found.data()), Function.identity());
                markup.add(new Markup.Illustration(new Markup.Tag("img", false, found.attributes()), picture));
            }
        }
        screen.accept(new ScreenEvent.Html(window, markup, plainText));
    }

    @Override
    public void createBanner(int banner, Placement placement, boolean grid, int style) {
        Set<BannerEvent.Trait> traits = EnumSet.noneOf(BannerEvent.Trait.class);
        if (grid) {
            traits.add(BannerEvent.Trait.GRID);
        }
        if ((style & STYLE_BORDER) != 0) {
            traits.add(BannerEvent.Trait.BORDER);
        }
        if ((style & STYLE_AUTO_SCROLL) != 0 && (style & STYLE_MORE_MODE) == 0) {
            traits.add(BannerEvent.Trait.FOLLOWS_OUTPUT);
        }
        BannerEvent.Order order =
                switch (placement.where()) {
                    case 1 -> BannerEvent.Order.FIRST;
                    case 3 -> BannerEvent.Order.BEFORE;
                    case 4 -> BannerEvent.Order.AFTER;
                    default -> BannerEvent.Order.LAST;
                };
        BannerEvent.Edge edge =
                switch (placement.alignment()) {
                    case 1 -> BannerEvent.Edge.BOTTOM;
                    case 2 -> BannerEvent.Edge.LEFT;
                    case 3 -> BannerEvent.Edge.RIGHT;
                    default -> BannerEvent.Edge.TOP;
                };
        screen.accept(new BannerEvent.Created(banner, placement.parent(), order, placement.other(), edge, traits));
    }

    @Override
    public void deleteBanner(int banner) {
        screen.accept(new BannerEvent.Deleted(banner));
    }

    @Override
    public void clearBanner(int banner) {
        screen.accept(new BannerEvent.Emptied(banner));
    }

    @Override
    public void sizeBanner(int banner, int size, boolean percent) {
        screen.accept(
                new BannerEvent.Sized(banner, size, percent ? BannerEvent.Unit.PERCENT : BannerEvent.Unit.CHARACTERS));
    }

    @Override
    public void sizeBannerToContents(int banner) {
        screen.accept(new BannerEvent.Sized(banner, 0, BannerEvent.Unit.CONTENTS));
    }

    @Override
    public void writeGrid(int banner, int row, int column, String text, int color, int background) {
        screen.accept(new BannerEvent.GridText(banner, row, column, text, colorName(color), colorName(background)));
    }

    @Override
    public void colorGrid(int banner, int background) {
        screen.accept(new BannerEvent.GridColored(banner, colorName(background)));
    }

    private static String colorName(int color) {
        int named = color >>> 24;
        if (named == 0) {
            return "#" + Integer.toHexString(color | 1 << 24).substring(1);
        }
        return named <= NAMED_COLORS.size() ? NAMED_COLORS.get(named - 1) : "";
    }

    @Override
    public String askButton(String prompt, List<String> labels, int defaultButton, int cancelButton) {
        screen.accept(new ScreenEvent.Question(prompt, labels, defaultButton, cancelButton));
        return player.apply(InputKind.BUTTON);
    }

    @Override
    public String askFile(String prompt, boolean saving, Path folder) {
        screen.accept(new ScreenEvent.FileQuestion(prompt, saving, folder));
        return player.apply(InputKind.FILE);
    }
}
