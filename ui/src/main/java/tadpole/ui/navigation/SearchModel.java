package tadpole.ui.navigation;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.source.SourceFiles;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextSearch;
import tadpole.ui.source.FileEdits;
import tadpole.vm.language.Analysis;

/**
 * What the Search pane lists: the matches in the project's files as they stand in the editor, or else the answer to a
 * question about a name. Confined to the UI thread.
 */
final class SearchModel {
    /** More than anyone reads, and few enough to show at once. */
    static final int MOST_MATCHES = 5000;

    private final CodeModel code;
    private final Threads threads;
    private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
    private final StringProperty summary = new SimpleStringProperty("");
    private final BooleanProperty canReplace = new SimpleBooleanProperty();
    private final AtomicInteger latest = new AtomicInteger();
    private final Set<Destination> leftOut = new HashSet<>();
    private Optional<Request> request = Optional.empty();
    private Found found = new Found(List.of(), 0, false);

    /** What to look for and where, and what is to take its place, if the author is replacing. */
    record Request(TextSearch.Query query, boolean inLibraries, Optional<String> replacement) {}

    private record InFile(Path file, String text, List<TextEdit> edits, Finding row) {}

    private record Found(List<InFile> files, int unreadable, boolean isCutShort) {}

    SearchModel(CodeModel code, Threads threads) {
        this.code = code;
        this.threads = threads;
        code.analysis().subscribe((before, now) -> {
            if (now.equals(Analysis.EMPTY)) {
                show("", List.of());
            }
        });
    }

    ObservableValue<List<Finding>> findings() {
        return findings;
    }

    ObservableValue<String> summary() {
        return summary;
    }

    ObservableValue<Boolean> canReplace() {
        return canReplace;
    }

    /** Lists something other than a search. */
    void show(String title, List<Finding> answer) {
        latest.incrementAndGet();
        request = Optional.empty();
        canReplace.set(false);
        findings.set(answer);
        summary.set(title);
    }

    /** Gives up any earlier search. */
    void search(Request wanted) {
        if (!request.map(Request::query).equals(Optional.of(wanted.query()))) {
            leftOut.clear();
        }
        if (wanted.query().phrase().isEmpty()) {
            show("", List.of());
            return;
        }
        request = Optional.of(wanted);
        summary.set("Searching…");
        refresh();
    }

    /** Searches again, after an edit. */
    void refresh() {
        request.ifPresent(wanted -> {
            int number = latest.incrementAndGet();
            canReplace.set(false);
            List<Path> files = code.files().stream()
                    .filter(file -> wanted.inLibraries() || code.isOwn(file))
                    .toList();
            Set<Path> own = Set.copyOf(files.stream().filter(code::isOwn).toList());
            Map<Path, String> unsaved = code.unsavedTexts();
            Charset charset = code.charset();
            threads.inBackground(
                    () -> {
                        List<InFile> matching = new ArrayList<>();
                        int unreadable = 0;
                        int room = MOST_MATCHES;
                        for (int i = 0; i < files.size() && number == latest.get() && room >= 0; i++) {
                            Path file = files.get(i);
                            try {
                                String text =
                                        unsaved.containsKey(file) ? unsaved.get(file) : SourceFiles.read(file, charset);
                                List<TextEdit> edits = TextSearch.of(text, wanted.query())
                                        .replacedBy(wanted.replacement().orElse(""));
                                List<TextEdit> kept = edits.subList(0, Math.min(room, edits.size()));
                                room -= edits.size();
                                if (!kept.isEmpty()) {
                                    boolean replaces = wanted.replacement().isPresent() && own.contains(file);
                                    matching.add(
                                            new InFile(file, text, kept, Finding.ofFile(file, text, kept, replaces)));
                                }
                            } catch (IOException failure) {
                                unreadable++;
                            }
                        }
                        return new Found(matching, unreadable, room < 0);
                    },
                    all -> {
                        if (number == latest.get()) {
                            found = all;
                            publish();
                        }
                    },
                    failure -> {
                        if (number == latest.get()) {
                            findings.set(List.of());
                            summary.set(
                                    failure instanceof TextSearch.Refusal
                                            ? failure.getMessage()
                                            : Failures.describe(failure));
                        }
                    });
        });
    }

    /** Takes a match, or all of a file's, off the list, so that it is not replaced. */
    void leaveOut(Finding row) {
        if (request.isPresent()) {
            leftOut.add(row.place());
            row.children().forEach(match -> leftOut.add(match.place()));
            publish();
        }
    }

    /** For the listed matches in the author's own files. */
    List<FileEdits> replacements() {
        return found.files().stream()
                .filter(file -> code.isOwn(file.file()))
                .map(file -> new FileEdits(
                        code.sourceOf(file.file()),
                        file.text(),
                        listed(file).mapToObj(file.edits()::get).toList()))
                .filter(change -> !change.edits().isEmpty())
                .toList();
    }

    private IntStream listed(InFile file) {
        return IntStream.range(0, file.edits().size())
                .filter(i -> !leftOut.contains(file.row().children().get(i).place()));
    }

    private void publish() {
        List<Finding> rows = found.files().stream()
                .filter(file -> listed(file).findAny().isPresent())
                .map(file -> file.row()
                        .withChildren(listed(file)
                                .mapToObj(file.row().children()::get)
                                .toList()))
                .toList();
        boolean replaces = request.flatMap(Request::replacement).isPresent();
        findings.set(rows);
        canReplace.set(replaces && !found.isCutShort() && !replacements().isEmpty());
        String text = rows.isEmpty() ? "Not found" : Finding.count(rows, "match", "matches");
        if (found.isCutShort()) {
            text = "The first " + text + (replaces ? "; too many to replace" : "");
        } else if (replaces && rows.size() > replacements().size()) {
            text += "; those in libraries are not replaced";
        }
        summary.set(text + (found.unreadable() == 0 ? "" : "; files not read: " + found.unreadable()));
    }
}
