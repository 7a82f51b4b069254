package tadpole.ui.breakpoints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Breakpoint;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.session.SessionModel;

/** The open game's breakpoints, at the lines where the service placed them, sorted by file and line. */
public final class BreakpointsViewModel {
    private static final Comparator<Breakpoint> ORDER = Comparator.comparing(
            Breakpoint::location,
            Comparator.comparing((SourceLocation at) -> at.file().fileName())
                    .thenComparing(at -> at.file().recordedPath())
                    .thenComparingInt(SourceLocation::line));

    private final SessionModel session;
    private final ObservableList<Breakpoint> breakpoints = FXCollections.observableArrayList();
    private @Nullable Path image;

    public BreakpointsViewModel(SessionModel session) {
        this.session = session;
        session.game().subscribe(game -> game.ifPresent(this::gameOpened));
    }

    public ObservableList<Breakpoint> breakpoints() {
        return breakpoints;
    }

    public Optional<Breakpoint> at(SourceLocation location) {
        return breakpoints.stream()
                .filter(breakpoint -> breakpoint.location().equals(location))
                .findFirst();
    }

    /** Removes the breakpoint of a line, or sets one there or at the nearest line that has code. */
    public void toggle(SourceLocation location) {
        List<Integer> lines = linesIn(location.file());
        if (!lines.remove(Integer.valueOf(location.line()))) {
            lines.add(location.line());
        }
        place(location.file(), lines);
    }

    public void removeAll() {
        files().forEach(file -> place(file, List.of()));
    }

    /** A game that is opened again, as after a rebuild, keeps its breakpoints. */
    private void gameOpened(GameInfo game) {
        boolean same = game.image().equals(image);
        image = game.image();
        breakpoints.removeIf(breakpoint ->
                !same || !game.sources().contains(breakpoint.location().file()));
        files().forEach(file -> place(file, linesIn(file)));
    }

    private List<SourceFile> files() {
        return breakpoints.stream()
                .map(breakpoint -> breakpoint.location().file())
                .distinct()
                .toList();
    }

    private List<Integer> linesIn(SourceFile file) {
        return breakpoints.stream()
                .map(Breakpoint::location)
                .filter(location -> location.file().equals(file))
                .map(SourceLocation::line)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void place(SourceFile file, List<Integer> lines) {
        session.service().ifPresent(service -> {
            Stream<Breakpoint> others = breakpoints.stream()
                    .filter(breakpoint -> !breakpoint.location().file().equals(file));
            breakpoints.setAll(Stream.concat(others, service.setBreakpoints(file, lines).stream())
                    .distinct()
                    .sorted(ORDER)
                    .toList());
        });
    }
}
