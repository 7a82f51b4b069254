package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.InputKind;
import tadpole.debugger.Markup;
import tadpole.debugger.ScreenEvent;

/** Everything that the game shows at one moment. */
public final class Screen {
    /** About 3,000 short lines, or 150,000 characters of prose. */
    static final int CAPACITY = 200_000;

    private static final int MOST_BANNERS = 100;

    /** Banners that the game has no handle for are numbered down from this one. */
    private static final int STATUS_LINE = -1;

    private final Page main;

    /** Siblings are in the order in which they take their room. */
    private final List<Banner> banners = new ArrayList<>();

    /** The banners made by tags, by their names. */
    private final Map<String, Integer> tagged = new HashMap<>();

    /** Where the main window's output goes, which is elsewhere inside a banner tag. */
    private int target = ScreenEvent.MAIN_WINDOW;

    private String statusLeft = "";
    private String statusRight = "";
    private @Nullable ScreenEvent question;

    Screen() {
        this(new Page(CAPACITY));
    }

    private Screen(Page main) {
        this.main = main;
    }

    Screen copy() {
        var copy = new Screen(main.copy());
        banners.forEach(banner -> copy.banners.add(banner.copy()));
        copy.tagged.putAll(tagged);
        copy.target = target;
        copy.statusLeft = statusLeft;
        copy.statusRight = statusRight;
        copy.question = question;
        return copy;
    }

    public Page main() {
        return main;
    }

    public List<Banner> banners() {
        return List.copyOf(banners);
    }

    /** The dialog that waits for an answer. */
    public Optional<ScreenEvent> question() {
        return Optional.ofNullable(question);
    }

    void apply(int event, ScreenEvent content) {
        if (content instanceof ScreenEvent.Html html) {
            int letter = 0;
            for (Markup markup : html.markup()) {
                write(html.window(), markup, event, letter);
                letter += markup instanceof Markup.Words words ? Lines.lettersIn(words.text()) : 0;
            }
        } else if (content instanceof ScreenEvent.Text text) {
            main.writePlain(text.text(), event);
        } else if (content instanceof ScreenEvent.Typed typed) {
            answer(typed, event);
        } else if (content instanceof ScreenEvent.Cleared) {
            main.clear();
        } else if (content instanceof ScreenEvent.Status status) {
            showStatus(status, event);
        } else if (content instanceof BannerEvent change) {
            change(change, event);
        } else {
            question = content;
        }
    }

    private void answer(ScreenEvent.Typed typed, int event) {
        if (typed.kind() == InputKind.LINE) {
            main.writeCommand(typed.text(), event);
        } else if (question instanceof ScreenEvent.Question asked) {
            String answer = IntStream.range(0, asked.labels().size())
                    .filter(index -> typed.text().equals(Integer.toString(index + 1)))
                    .mapToObj(index -> asked.labels().get(index).replace("&", ""))
                    .findFirst()
                    .orElse(typed.text());
            main.writeNote(asked.prompt().strip() + " " + answer, event);
        } else if (question instanceof ScreenEvent.FileQuestion) {
            main.writeNote(typed.text().isEmpty() ? "No file chosen" : "File: " + typed.text(), event);
        }
        question = null;
    }

    private Optional<Banner> banner(int number) {
        return banners.stream()
                .filter(banner -> banner.creation().banner() == number)
                .findFirst();
    }

    private void write(int window, Markup markup, int event, int letter) {
        int destination = window == ScreenEvent.MAIN_WINDOW ? target : window;
        if (window == ScreenEvent.MAIN_WINDOW
                && markup instanceof Markup.Tag tag
                && tag.name().equals("banner")) {
            bannerTag(tag, event);
        } else if (destination == ScreenEvent.MAIN_WINDOW) {
            main.write(markup, event, letter);
        } else {
            banner(destination).ifPresent(banner -> banner.page.write(markup, event, letter));
        }
    }

    private void change(BannerEvent change, int event) {
        if (change instanceof BannerEvent.Created created) {
            if (banners.size() < MOST_BANNERS) {
                banners.add(placeFor(created), new Banner(created));
            }
        } else if (change instanceof BannerEvent.Deleted) {
            banner(change.banner()).ifPresent(banners::remove);
        } else {
            banner(change.banner()).ifPresent(banner -> banner.apply(change, event));
        }
    }

    private int placeFor(BannerEvent.Created created) {
        int sibling = banner(created.other())
                .filter(other -> other.creation().parent() == created.parent())
                .map(banners::indexOf)
                .orElse(-1);
        return switch (created.order()) {
            case FIRST -> 0;
            case LAST -> banners.size();
            case BEFORE -> sibling < 0 ? banners.size() : sibling;
            case AFTER -> sibling < 0 ? banners.size() : sibling + 1;
        };
    }

    /** Empties a banner that the game has no handle for, or opens it if need be. */
    private void renew(int number, BannerEvent.Edge edge, boolean border, int event) {
        Set<BannerEvent.Trait> traits = border ? Set.of(BannerEvent.Trait.BORDER) : Set.of();
        change(
                banner(number).isPresent()
                        ? new BannerEvent.Emptied(number)
                        : new BannerEvent.Created(
                                number, ScreenEvent.MAIN_WINDOW, BannerEvent.Order.LAST, 0, edge, traits),
                event);
    }

    private void showStatus(ScreenEvent.Status status, int event) {
        statusLeft =
                status.right() ? statusLeft : status.text().lines().findFirst().orElse("");
        statusRight = status.right() ? status.text() : statusRight;
        renew(STATUS_LINE, BannerEvent.Edge.TOP, true, event);
        List<Markup> line = List.of(
                new Markup.Tag("body", false, Map.of("bgcolor", "statusbg")), new Markup.Words(statusLeft),
                new Markup.Tag("tab", false, Map.of("align", "right")), new Markup.Words(statusRight));
        line.forEach(markup -> write(STATUS_LINE, markup, event, Inline.Piece.NO_LETTER));
    }

    private void bannerTag(Markup.Tag tag, int event) {
        target = ScreenEvent.MAIN_WINDOW;
        String name = tag.text("id").toLowerCase(Locale.ROOT);
        if (tag.has("removeall")) {
            tagged.values().forEach(number -> change(new BannerEvent.Deleted(number), event));
            tagged.clear();
        } else if (tag.has("remove")) {
            Optional.ofNullable(tagged.remove(name))
                    .ifPresent(number -> change(new BannerEvent.Deleted(number), event));
        } else if (!tag.closing() && (tagged.containsKey(name) || tagged.size() < MOST_BANNERS)) {
            int unused = tagged.values().stream().min(Integer::compare).orElse(STATUS_LINE) - 1;
            target = tagged.computeIfAbsent(name, absent -> unused);
            BannerEvent.Edge edge = Stream.of(BannerEvent.Edge.values())
                    .filter(each -> each.name().equalsIgnoreCase(tag.text("align")))
                    .findFirst()
                    .orElse(BannerEvent.Edge.TOP);
            renew(target, edge, tag.has("border"), event);
            Format.Length size = Format.Length.of(
                    tag, edge == BannerEvent.Edge.LEFT || edge == BannerEvent.Edge.RIGHT ? "width" : "height");
            BannerEvent.Unit unit = size.percent() ? BannerEvent.Unit.PERCENT : BannerEvent.Unit.PIXELS;
            change(
                    new BannerEvent.Sized(target, size.amount(), size.amount() == 0 ? BannerEvent.Unit.CONTENTS : unit),
                    event);
        }
    }
}
