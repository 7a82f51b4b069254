package tadpole.ui.breakpoints;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.DebugSession;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.session.LineDrift;
import tadpole.ui.session.SessionModel;

/** The project's breakpoints, one for each trigger, as the service placed them. They outlast a rebuild. */
public final class BreakpointsViewModel {
    private static final Comparator<BreakpointStatus> ORDER = Comparator.comparing(
            status -> status.spec().trigger(),
            Comparator.comparing(TriggerKind::of)
                    .thenComparing(trigger -> trigger instanceof Trigger.Line line
                            ? line.location().file().fileName() + " "
                                    + line.location().file().recordedPath()
                            : TriggerKind.targetOf(trigger))
                    .thenComparingInt(trigger -> trigger instanceof Trigger.Line line
                            ? line.location().line()
                            : 0));

    private final SessionModel session;
    private final Notices.Slot refusal;
    private final LineDrift drift = new LineDrift();
    private final ObservableList<BreakpointStatus> breakpoints = FXCollections.observableArrayList();
    private final ObjectProperty<List<BreakpointSpec>> armed = new SimpleObjectProperty<>(List.of());

    public BreakpointsViewModel(SessionModel session, Notices notices) {
        refusal = notices.newSlot();
        this.session = session;
        session.game().subscribe(game -> {
            drift.clear();
            game.ifPresent(opened -> place(specs()));
        });
    }

    public ObservableList<BreakpointStatus> breakpoints() {
        return breakpoints;
    }

    /** Those that the loaded game has accepted, under the line numbers that it knows. */
    public ObservableValue<List<BreakpointSpec>> armed() {
        return armed;
    }

    public Optional<BreakpointStatus> at(SourceLocation location) {
        var trigger = new Trigger.Line(location);
        return breakpoints.stream()
                .filter(status -> status.spec().trigger().equals(trigger))
                .findFirst();
    }

    /** Removes the breakpoint of a line, or sets one there or at the nearest line that has code or text. */
    public void toggle(SourceLocation location) {
        at(location).map(BreakpointStatus::spec).ifPresentOrElse(this::remove, () -> add(BreakpointSpec.at(location)));
    }

    /** A breakpoint that is there already for the same trigger stays as it is. */
    public void add(BreakpointSpec spec) {
        place(Stream.concat(specs(), Stream.of(spec)));
        // The next build may have something to stop at in an edited file.
        if (spec.trigger() instanceof Trigger.Line line
                && !drift.affects(line.location().file())) {
            at(line.location())
                    .filter(status -> !status.verified())
                    .ifPresent(status -> refusal.show(Notice.info("The breakpoint at " + line.location()
                            + " cannot stop the game: " + status.problem() + ".")));
        }
    }

    /** The new one is set even if the old one is not there. */
    public void replace(BreakpointSpec old, BreakpointSpec spec) {
        place(Stream.concat(Stream.of(spec), specs().filter(other -> !other.equals(old))));
    }

    public void toggleEnabled(BreakpointSpec spec) {
        replace(spec, spec.withEnabled(!spec.enabled()));
    }

    public void remove(BreakpointSpec spec) {
        place(specs().filter(other -> !other.equals(spec)));
    }

    public void removeAll() {
        place(Stream.empty());
    }

    /** Follows an edit. The loaded game still stops at the same statements, under their old line numbers. */
    public void linesMoved(SourceFile file, IntUnaryOperator move) {
        drift.add(file, move);
        List<BreakpointSpec> moved = specs().map(spec -> spec.trigger() instanceof Trigger.Line line
                                && line.location().file().equals(file)
                        ? spec.withTrigger(new Trigger.Line(new SourceLocation(
                                file, move.applyAsInt(line.location().line()))))
                        : spec)
                .toList();
        if (!moved.equals(specs().toList())) {
            place(moved.stream());
        }
    }

    /** The line that the loaded game knows for one in the editor. */
    public SourceLocation asBuilt(SourceLocation line) {
        return drift.asBuilt(line);
    }

    public List<Map<String, String>> save() {
        return specs().map(SavedBreakpoints::toRow).toList();
    }

    public void restore(List<Map<String, String>> rows) {
        place(rows.stream().map(SavedBreakpoints::fromRow));
    }

    private Stream<BreakpointSpec> specs() {
        return breakpoints.stream().map(BreakpointStatus::spec);
    }

    private void place(Stream<BreakpointSpec> specs) {
        refusal.clear();
        List<BreakpointSpec> wanted = specs.toList();
        Map<Trigger, BreakpointStatus> placed = new LinkedHashMap<>();
        send(wanted).forEach(status -> placed.putIfAbsent(status.spec().trigger(), status));
        breakpoints.setAll(placed.values().stream().sorted(ORDER).toList());
        if (placed.size() < wanted.size()) {
            // Two have landed on one line, and the game must not stop for the one that is no longer listed.
            send(specs().toList());
        }
    }

    /** Before the first build, nothing speaks against any breakpoint. */
    private List<BreakpointStatus> send(List<BreakpointSpec> specs) {
        return session.service().map(service -> send(service, specs)).orElseGet(() -> specs.stream()
                .map(spec -> new BreakpointStatus(spec, ""))
                .toList());
    }

    /** In an edited file a breakpoint stays where it was put, since the next build may well have code there. */
    private List<BreakpointStatus> send(DebugSession service, List<BreakpointSpec> specs) {
        List<BreakpointStatus> statuses = service.setBreakpoints(specs.stream()
                .map(spec -> spec.trigger() instanceof Trigger.Line line
                        ? spec.withTrigger(new Trigger.Line(asBuilt(line.location())))
                        : spec)
                .toList());
        armed.set(statuses.stream()
                .filter(BreakpointStatus::verified)
                .map(BreakpointStatus::spec)
                .toList());
        return IntStream.range(0, specs.size())
                .mapToObj(index -> specs.get(index).trigger() instanceof Trigger.Line line
                                && drift.affects(line.location().file())
                        ? new BreakpointStatus(
                                specs.get(index), statuses.get(index).problem())
                        : statuses.get(index))
                .toList();
    }
}
