package tadpole.ui.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldEntry;

/** The entries of the world index that are in sight, as rows. What is open stays open as the game goes on. */
final class IndexTree {
    /** More would push the other sections out of sight. */
    private static final int MOST_ROOMS_AT_FIRST = 12;

    /**
     * An entry, without those under it.
     *
     * @param path its key, after those of the entries that it is under
     */
    record Row(
            List<String> path,
            String text,
            String detail,
            boolean isAuthors,
            Optional<SourceLocation> source,
            Optional<String> room,
            boolean canOpen,
            boolean isOpen) {}

    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final Set<List<String>> opened = new HashSet<>();

    /** The rows that the author has turned the other way from how the present search leaves them. */
    private final Set<List<String>> toggledInSearch = new HashSet<>();

    private List<WorldEntry> sections = List.of();
    private String wanted = "";

    ObservableList<Row> rows() {
        return rows;
    }

    void show(List<WorldEntry> newSections) {
        boolean isFirst = sections.isEmpty() && opened.isEmpty();
        sections = newSections;
        if (isFirst && !sections.isEmpty() && sections.get(0).children().size() <= MOST_ROOMS_AT_FIRST) {
            opened.add(List.of(WorldEntry.ROOMS));
        }
        update();
    }

    /** Leaves only the entries that have the words, with those above and beneath them. */
    void search(String words) {
        wanted = words.strip().toLowerCase(Locale.ROOT);
        toggledInSearch.clear();
        update();
    }

    /** The rooms whose own names match come first, and then those that hold something that does. */
    List<String> matchingRooms() {
        if (wanted.isEmpty()) {
            return List.of();
        }
        List<WorldEntry> rooms = sections.stream()
                .filter(section -> section.key().equals(WorldEntry.ROOMS))
                .flatMap(section -> section.children().stream())
                .toList();
        return Stream.concat(
                        rooms.stream().filter(this::matches), rooms.stream().filter(room -> room.children().stream()
                                .anyMatch(inside -> inside.room() != null && holdsMatch(inside))))
                .map(WorldEntry::key)
                .distinct()
                .toList();
    }

    void toggle(Row row) {
        Set<List<String>> paths = wanted.isEmpty() ? opened : toggledInSearch;
        if (!paths.remove(row.path())) {
            paths.add(row.path());
        }
        update();
    }

    /** Opens a room, and gives its row's number, or -1 if a search has left it out. */
    int reveal(String room) {
        List<String> path = List.of(WorldEntry.ROOMS, room);
        opened.addAll(List.of(path.subList(0, 1), path));
        update();
        return indexOf(path);
    }

    int indexOf(List<String> path) {
        return rows.stream().map(Row::path).toList().indexOf(path);
    }

    private void update() {
        List<Row> shown = new ArrayList<>();
        addRows(sections, List.of(), !wanted.isEmpty(), shown);
        if (!shown.equals(rows)) {
            rows.setAll(shown);
        }
    }

    private void addRows(List<WorldEntry> entries, List<String> parent, boolean isFiltered, List<Row> shown) {
        for (WorldEntry entry : entries) {
            if (isFiltered && !holdsMatch(entry)) {
                continue;
            }
            List<String> path =
                    Stream.concat(parent.stream(), Stream.of(entry.key())).toList();
            boolean leadsToMatch = isFiltered && !matches(entry);
            boolean canOpen = !entry.children().isEmpty();
            boolean isOpen = canOpen
                    && (wanted.isEmpty() ? opened.contains(path) : leadsToMatch != toggledInSearch.contains(path));
            shown.add(new Row(
                    path,
                    entry.text(),
                    entry.detail(),
                    entry.isAuthors(),
                    Optional.ofNullable(entry.source()),
                    Optional.ofNullable(entry.room()),
                    canOpen,
                    isOpen));
            if (isOpen) {
                addRows(entry.children(), path, leadsToMatch, shown);
            }
        }
    }

    private boolean holdsMatch(WorldEntry entry) {
        return matches(entry) || entry.children().stream().anyMatch(this::holdsMatch);
    }

    private boolean matches(WorldEntry entry) {
        return (entry.text() + "\n" + entry.key()).toLowerCase(Locale.ROOT).contains(wanted);
    }
}
