package tadpole.ui.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tadpole.ui.document.TextEdit;
import tadpole.vm.language.answer.Snippet;

/** The parts of a snippet that are to be filled in, as edits move them. It needs no window. */
final class TabStops {
    private final EditedFile file;

    /** The last is the end of the snippet, and reaching it finishes. */
    private final List<Stop> stops = new ArrayList<>();

    private int current;
    private boolean isCopying;

    /**
     * From one offset in the file up to another.
     *
     * @param original the index of the first part that stands for the same thing, which may be its own
     */
    record Stop(int start, int end, int original) {}

    TabStops(EditedFile file) {
        this.file = file;
    }

    boolean isActive() {
        return !stops.isEmpty();
    }

    List<Stop> parts() {
        return isActive() ? List.copyOf(stops.subList(0, stops.size() - 1)) : List.of();
    }

    /** Gives what to select in a snippet that has been put at an offset. One within another leaves the outer in charge. */
    Stop begin(Snippet snippet, int offset) {
        List<String> texts = new ArrayList<>();
        List<Stop> all = new ArrayList<>();
        for (Snippet.Stop part : snippet.stops()) {
            String text = snippet.text().substring(part.offset(), part.offset() + part.length());
            texts.add(text);
            int start = offset + part.offset();
            all.add(new Stop(start, start + text.length(), text.isEmpty() ? all.size() : texts.indexOf(text)));
        }
        int end = offset + snippet.text().length();
        all.add(new Stop(end, end, all.size()));
        // A lone empty part only places the caret, as in a method's body, where Tab must go on indenting.
        boolean hasBlanks = all.size() > 2 || all.get(0).start() < all.get(0).end();
        if (!isActive() && hasBlanks) {
            stops.addAll(all);
            current = 0;
        }
        return all.get(0);
    }

    /** Copies what was typed to the parts that repeat it, and goes to the next that does not. */
    Stop move(boolean backwards) {
        copyCurrent();
        do {
            current = Math.max(0, current + (backwards ? -1 : 1));
        } while (stops.get(current).original() != current);
        Stop reached = stops.get(current);
        if (current == stops.size() - 1) {
            stops.clear();
        }
        return reached;
    }

    void finish() {
        if (isActive()) {
            copyCurrent();
            stops.clear();
        }
    }

    private void copyCurrent() {
        Stop typed = stops.get(current);
        String text = file.text().substring(typed.start(), typed.end());
        isCopying = true;
        file.edit(stops.stream()
                .filter(stop -> stop.original() == current)
                .sorted(Comparator.comparingInt(Stop::start))
                .map(stop -> new TextEdit(stop.start(), stop.end(), text))
                .toList());
        isCopying = false;
    }

    /** An edit anywhere but in the current part is the end of filling in. */
    void edited(TextEdit edit) {
        if (isActive() && !isCopying && !holds(stops.get(current), edit)) {
            stops.clear();
        }
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean isEdited = stop.original() == current && holds(stop, edit);
            stops.set(
                    i,
                    new Stop(
                            isEdited ? stop.start() : edit.follow(stop.start()),
                            edit.follow(stop.end()),
                            stop.original()));
        }
    }

    private static boolean holds(Stop stop, TextEdit edit) {
        return stop.start() <= edit.start() && edit.end() <= stop.end();
    }

    /** The caret may step over the quote or bracket that closes a part, and Tab still goes on. */
    void caretMoved(int caret) {
        if (isActive()
                && (caret < stops.get(current).start()
                        || caret > stops.get(current).end() + 1)) {
            finish();
        }
    }
}
