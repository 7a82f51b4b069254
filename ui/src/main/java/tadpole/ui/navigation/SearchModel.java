package tadpole.ui.navigation;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.source.SourceFiles;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.source.TextSearch;

/** Searches every file of the project and its libraries, as they stand in the editor. Confined to the UI thread. */
final class SearchModel {
    /** More than anyone reads, and few enough to show at once. */
    static final int MOST_MATCHES = 2000;

    private static final int CHARACTERS_BEFORE = 14;
    private static final int LONGEST_EXCERPT = 200;

    private final CodeModel code;
    private final Threads threads;
    private final ObservableList<Destination> matches = FXCollections.observableArrayList();
    private final StringProperty summary = new SimpleStringProperty("");
    private final AtomicInteger latest = new AtomicInteger();

    private record Found(List<Destination> matches, int unreadable) {}

    SearchModel(CodeModel code, Threads threads) {
        this.code = code;
        this.threads = threads;
    }

    ObservableList<Destination> matches() {
        return matches;
    }

    ObservableValue<String> summary() {
        return summary;
    }

    /** Gives up any earlier search. */
    void search(TextSearch.Query query, boolean inLibraries) {
        int request = latest.incrementAndGet();
        if (query.phrase().isEmpty()) {
            matches.clear();
            summary.set("");
            return;
        }
        summary.set("Searching…");
        List<Path> files = code.files().stream()
                .filter(file -> inLibraries || code.isOwn(file))
                .toList();
        Map<Path, String> unsaved = code.unsavedTexts();
        Charset charset = code.charset();
        threads.inBackground(
                () -> {
                    List<Destination> found = new ArrayList<>();
                    int unreadable = 0;
                    for (int i = 0; i < files.size() && request == latest.get() && found.size() < MOST_MATCHES; i++) {
                        Path file = files.get(i);
                        try {
                            collect(
                                    file,
                                    unsaved.containsKey(file) ? unsaved.get(file) : SourceFiles.read(file, charset),
                                    query,
                                    found);
                        } catch (IOException failure) {
                            unreadable++;
                        }
                    }
                    return new Found(found, unreadable);
                },
                found -> {
                    if (request == latest.get()) {
                        matches.setAll(found.matches());
                        summary.set(describe(found));
                    }
                },
                failure -> summary.set(Failures.describe(failure)));
    }

    private static String describe(Found found) {
        int count = found.matches().size();
        String matched = count == MOST_MATCHES ? "The first " + count : count == 0 ? "Not found" : count + " found";
        return matched + (found.unreadable() == 0 ? "" : "; files not read: " + found.unreadable());
    }

    private static void collect(Path file, String text, TextSearch.Query query, List<Destination> found) {
        TextSearch search = TextSearch.of(text, query);
        int line = 1;
        int lineStart = 0;
        for (int start : search.starts().subList(0, Math.min(search.starts().size(), MOST_MATCHES - found.size()))) {
            int lineEnd = text.indexOf('\n', lineStart);
            while (lineEnd >= 0 && lineEnd < start) {
                line++;
                lineStart = lineEnd + 1;
                lineEnd = text.indexOf('\n', lineStart);
            }
            int from = Math.max(lineStart, start - CHARACTERS_BEFORE);
            String excerpt = text.substring(
                            from, Math.min(lineEnd < 0 ? text.length() : lineEnd, from + LONGEST_EXCERPT))
                    .strip();
            String cut = text.substring(lineStart, from).isBlank() ? "" : "…";
            found.add(new Destination(file, line, start - lineStart + 1, search.length(), cut + excerpt));
        }
    }
}
