package tadpole.ui.log;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import tadpole.debugger.DebugSession;
import tadpole.debugger.LogEntry;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;

/** The latest log messages of the open game, and those of them that pass the filter. */
final class LogViewModel {
    static final int MAX_ENTRIES = 5_000;

    private static final int NO_EVENT = -1;

    private final SessionModel session;
    private final DateTimeFormatter clock;
    private final ObservableList<LogEntry> entries = FXCollections.observableArrayList();
    private final FilteredList<LogEntry> shown = new FilteredList<>(entries);
    private final StringProperty filter = new SimpleStringProperty("");

    LogViewModel(SessionModel session, ZoneId zone) {
        this.session = session;
        clock = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(zone);
        filter.subscribe(text -> {
            String wanted = text.toLowerCase(Locale.ROOT);
            shown.setPredicate(wanted.isEmpty() ? null : entry -> matches(entry, wanted));
        });
        session.game().subscribe(game -> clear());
        session.observe(new GameObserver() {
            /** The numbers of an earlier run's messages mean nothing in this one. */
            @Override
            public void started() {
                entries.setAll(entries.stream()
                        .map(entry -> new LogEntry(entry.time(), entry.message(), entry.location(), NO_EVENT))
                        .toList());
            }

            @Override
            public void retracted(int firstEvent) {
                if (entries.stream().anyMatch(entry -> entry.event() >= firstEvent)) {
                    entries.setAll(entries.stream()
                            .filter(entry -> entry.event() < firstEvent)
                            .toList());
                }
            }

            @Override
            public void logged(List<LogEntry> more) {
                entries.addAll(more);
                if (entries.size() > MAX_ENTRIES) {
                    entries.remove(0, entries.size() - MAX_ENTRIES);
                }
            }
        });
    }

    ObservableList<LogEntry> shown() {
        return shown;
    }

    /** Text to look for in a message or its location, in either case. */
    StringProperty filter() {
        return filter;
    }

    /** Goes to the moment of a message, and says whether that was possible. */
    boolean travelTo(LogEntry entry) {
        boolean possible = entry.event() != NO_EVENT && session.canTravel().getValue();
        if (possible) {
            session.service().map(DebugSession::timeline).ifPresent(timeline -> timeline.goToEvent(entry.event()));
        }
        return possible;
    }

    void clear() {
        entries.clear();
    }

    String time(LogEntry entry) {
        return clock.format(entry.time());
    }

    /** The entries as lines of text, for the clipboard. */
    String asText(List<LogEntry> chosen) {
        return chosen.stream()
                .map(entry -> time(entry) + " " + entry.message()
                        + (entry.location() == null ? "" : " (" + entry.location() + ")") + "\n")
                .collect(Collectors.joining());
    }

    private static boolean matches(LogEntry entry, String wanted) {
        return Stream.of(entry.message(), Objects.toString(entry.location(), ""))
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
