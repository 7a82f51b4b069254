package tadpole.ui.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.LogEntry;
import tadpole.debugger.moment.Moment;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;

/** Asks what each logging breakpoint that is added in the middle of a run would have said, and puts that in the log. */
final class LogFiller {
    private final SessionModel session;
    private final Threads threads;
    private final LogViewModel log;
    private final StringProperty status = new SimpleStringProperty("");
    private final Map<BreakpointSpec, CompletableFuture<List<LogEntry>>> pending = new HashMap<>();
    private Set<BreakpointSpec> logging = Set.of();

    /** {@code armed} holds the breakpoints as the game has them. */
    LogFiller(SessionModel session, Threads threads, ObservableValue<List<BreakpointSpec>> armed, LogViewModel log) {
        this.session = session;
        this.threads = threads;
        this.log = log;
        armed.subscribe(this::breakpointsChanged);
        session.game().subscribe(game -> withdrawAll());
        session.observe(new GameObserver() {
            @Override
            public void started() {
                withdrawAll();
            }

            /** An answer that is on its way may tell of what has now never happened. */
            @Override
            public void futureDiscarded(Moment present) {
                List.copyOf(pending.keySet()).forEach(LogFiller.this::ask);
            }

            /** Breakpoints are silent while a rebuilt game catches up. */
            @Override
            public void caughtUp() {
                logging.forEach(LogFiller.this::ask);
            }
        });
    }

    /** Empty unless there is something to wait for, or something went wrong. */
    ObservableValue<String> status() {
        return status;
    }

    private void breakpointsChanged(List<BreakpointSpec> armed) {
        Set<BreakpointSpec> known = logging;
        logging = armed.stream()
                .filter(spec -> spec.enabled() && !spec.logMessage().isEmpty())
                .collect(Collectors.toSet());
        known.stream().filter(spec -> !logging.contains(spec)).forEach(this::withdraw);
        if (session.state().getValue().live() || session.canTravel().getValue()) {
            logging.stream().filter(spec -> !known.contains(spec)).forEach(this::ask);
        }
    }

    private void ask(BreakpointSpec spec) {
        withdraw(spec);
        session.service().ifPresent(service -> {
            CompletableFuture<List<LogEntry>> answer =
                    service.turnDetails().pastLog(List.of(spec), LogViewModel.MAX_ENTRIES);
            log.removeMessagesOf(spec.trigger());
            pending.put(spec, answer);
            showProgress();
            threads.whenDone(
                    answer,
                    entries -> {
                        if (pending.remove(spec, answer)) {
                            showProgress();
                            log.add(entries);
                        }
                    },
                    failure -> {
                        if (pending.remove(spec, answer)) {
                            status.set("Earlier messages could not be filled in. " + Failures.describe(failure));
                        }
                    });
        });
    }

    private void withdrawAll() {
        List.copyOf(pending.keySet()).forEach(this::withdraw);
        showProgress();
    }

    private void withdraw(BreakpointSpec spec) {
        CompletableFuture<List<LogEntry>> unwanted = pending.remove(spec);
        if (unwanted != null) {
            unwanted.cancel(false);
        }
        showProgress();
    }

    private void showProgress() {
        status.set(pending.isEmpty() ? "" : "Playing the run again, to fill in earlier messages…");
    }
}
