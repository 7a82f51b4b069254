package tadpole.ui.stack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.DebugSession;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** The frames of the present stop, innermost first. A very deep stack comes a page at a time. */
final class CallStackViewModel {
    private static final int PAGE = 500;

    private final SessionModel session;
    private final Threads threads;
    private final Notices notices;
    private final ObservableValue<Set<SourceFile>> library;
    private final List<FrameView> frames = new ArrayList<>();
    private final Set<Integer> unfolded = new HashSet<>();
    private final ObservableList<StackRow> rows = FXCollections.observableArrayList();
    private final IntegerProperty unlisted = new SimpleIntegerProperty();

    /** Frames in the files of {@code library} are folded. */
    CallStackViewModel(
            SessionModel session, Threads threads, Notices notices, ObservableValue<Set<SourceFile>> library) {
        this.session = session;
        this.threads = threads;
        this.notices = notices;
        this.library = library;
        session.stop().subscribe(stop -> {
            frames.clear();
            frames.addAll(stop.map(Stop::frames).orElse(List.of()));
            foldAll();
        });
        library.subscribe(files -> foldAll());
        session.inspection()
                .subscribe((was, now) -> now.ifPresent(game -> {
                    if (was.filter(before -> before.edits() != game.edits()).isPresent() && !frames.isEmpty()) {
                        fetch(game.service(), game.stop(), 0, frames.size());
                    }
                }));
    }

    ObservableList<StackRow> rows() {
        return rows;
    }

    /** How many outer frames have not been fetched. */
    ReadOnlyIntegerProperty unlisted() {
        return unlisted;
    }

    void unfold(StackRow.Folded fold) {
        IntStream.range(fold.firstIndex(), fold.firstIndex() + fold.count()).forEach(unfolded::add);
        arrange();
    }

    void showMore() {
        session.inspection().getValue().ifPresent(game -> fetch(game.service(), game.stop(), frames.size(), PAGE));
    }

    /** Every call that has been fetched, folded or not, one to a line. */
    String asText() {
        return frames.stream()
                        .map(frame ->
                                frame.title() + (frame.location() == null ? "" : " at " + frame.location()) + "\n")
                        .collect(Collectors.joining())
                + (unlisted.get() > 0 ? "and " + unlisted.get() + " more\n" : "");
    }

    /** The frame whose line is on show stays in sight, even in the library. */
    private void foldAll() {
        unfolded.clear();
        session.selectedFrame()
                .getValue()
                .or(session::currentFrame)
                .map(FrameView::index)
                .ifPresent(unfolded::add);
        arrange();
    }

    private void arrange() {
        List<StackRow> arranged = new ArrayList<>();
        for (int index = 0; index < frames.size(); ) {
            int end = index;
            while (end < frames.size() && !unfolded.contains(end) && isLibrary(end)) {
                end++;
            }
            arranged.add(end > index ? new StackRow.Folded(index, end - index) : new StackRow.Call(frames.get(index)));
            index = Math.max(end, index + 1);
        }
        rows.setAll(arranged);
        unlisted.set(session.stop().getValue().map(Stop::depth).orElse(0) - frames.size());
    }

    /** An intrinsic belongs to whoever called it. */
    private boolean isLibrary(int index) {
        return frames.subList(index, frames.size()).stream()
                .flatMap(frame -> Stream.ofNullable(frame.location()))
                .findFirst()
                .filter(location -> library.getValue().contains(location.file()))
                .isPresent();
    }

    private void fetch(DebugSession service, StopId stop, int first, int count) {
        threads.whenDone(
                service.frames(stop, first, count),
                page -> {
                    if (session.stop().getValue().map(Stop::id).equals(Optional.of(stop))) {
                        frames.subList(first, Math.min(frames.size(), first + page.size()))
                                .clear();
                        frames.addAll(first, page);
                        arrange();
                    }
                },
                failure -> {
                    if (!(failure instanceof StaleStopException)) {
                        notices.show(Notice.error(Failures.describe(failure)).passing());
                    }
                });
    }
}
