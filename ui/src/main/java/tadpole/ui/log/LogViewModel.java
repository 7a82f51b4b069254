package tadpole.ui.log;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import tadpole.debugger.DebugSession;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Timeline;
import tadpole.debugger.Trigger;
import tadpole.debugger.moment.Moment;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;

/** The latest log messages of the open game, and those of them that pass the filter. */
final class LogViewModel {
    static final int MAX_ENTRIES = 5_000;

    /** Those of earlier runs have no moments. */
    private static final Comparator<LogEntry> ORDER =
            Comparator.comparing(LogEntry::moment, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final SessionModel session;
    private final DateTimeFormatter clock;
    private final ObservableList<LogEntry> entries = FXCollections.observableArrayList();
    private final FilteredList<LogEntry> shown = new FilteredList<>(entries);
    private final StringProperty filter = new SimpleStringProperty("");
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final IntegerProperty unseen = new SimpleIntegerProperty();

    /** The game's messages up to this one are no news when a move through time brings them back. */
    private int latestEvent = LogEntry.NO_EVENT;

    LogViewModel(SessionModel session, ZoneId zone) {
        this.session = session;
        clock = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(zone);
        filter.subscribe(text -> {
            String wanted = text.toLowerCase(Locale.ROOT);
            shown.setPredicate(wanted.isEmpty() ? null : entry -> matches(entry, wanted));
        });
        session.game().subscribe(game -> clear());
        showing.subscribe((was, is) -> unseen.set(0));
        session.observe(new GameObserver() {
            /** The numbers of an earlier run's messages mean nothing in this one. */
            @Override
            public void started() {
                latestEvent = LogEntry.NO_EVENT;
                entries.setAll(entries.stream()
                        .map(entry -> new LogEntry(
                                entry.time(),
                                entry.message(),
                                entry.location(),
                                LogEntry.NO_EVENT,
                                entry.turn(),
                                null,
                                null))
                        .toList());
            }

            @Override
            public void futureDiscarded(Moment present) {
                latestEvent = LogEntry.NO_EVENT;
                remove(entry -> entry.moment() != null && present.isBefore(entry.moment()));
            }

            @Override
            public void retracted(int firstEvent) {
                remove(entry -> entry.event() >= firstEvent);
            }

            @Override
            public void logged(List<LogEntry> more) {
                add(more);
            }
        });
    }

    /** Puts messages in their places. A breakpoint that is passed again, after a move back, says nothing twice. */
    void add(List<LogEntry> more) {
        List<LogEntry> fresh = more;
        if (followOn(more)) {
            entries.addAll(more);
        } else {
            Set<List<?>> known = entries.stream().map(LogViewModel::identityOf).collect(Collectors.toSet());
            fresh = more.stream()
                    .filter(entry -> entry.moment() == null || !known.contains(identityOf(entry)))
                    .toList();
            if (!fresh.isEmpty()) {
                entries.setAll(Stream.concat(entries.stream(), fresh.stream())
                        .sorted(ORDER)
                        .toList());
            }
        }
        if (entries.size() > MAX_ENTRIES) {
            entries.remove(0, entries.size() - MAX_ENTRIES);
        }
        countNews(fresh);
    }

    private boolean followOn(List<LogEntry> more) {
        return entries.isEmpty() || more.isEmpty() || ORDER.compare(entries.get(entries.size() - 1), more.get(0)) < 0;
    }

    private static List<?> identityOf(LogEntry entry) {
        return Arrays.asList(
                entry.moment(), entry.event(), entry.trigger() != null ? entry.trigger() : entry.message());
    }

    private void countNews(List<LogEntry> added) {
        int news = 0;
        for (LogEntry entry : added) {
            news += entry.event() == LogEntry.NO_EVENT || entry.event() > latestEvent ? 1 : 0;
            latestEvent = Math.max(latestEvent, entry.event());
        }
        unseen.set(showing.get() ? 0 : Math.min(entries.size(), unseen.get() + news));
    }

    /** Leaves those of earlier runs. */
    void removeMessagesOf(Trigger breakpoint) {
        remove(entry -> breakpoint.equals(entry.trigger()));
    }

    /** In one change, since the list's own way makes one for each entry. */
    private void remove(Predicate<LogEntry> unwanted) {
        if (entries.stream().anyMatch(unwanted)) {
            entries.setAll(entries.stream().filter(unwanted.negate()).toList());
            unseen.set(Math.min(unseen.get(), entries.size()));
        }
    }

    BooleanProperty showing() {
        return showing;
    }

    /** How many messages have come since the log was last in sight. */
    ObservableValue<Number> unseen() {
        return unseen;
    }

    ObservableList<LogEntry> shown() {
        return shown;
    }

    /** Text to look for in a message, its turn or its location, in either case. */
    StringProperty filter() {
        return filter;
    }

    /** Goes to the moment of a message, and says whether that was possible. */
    boolean travelTo(LogEntry entry) {
        Moment moment = entry.moment();
        Optional<Timeline> timeline = session.service().map(DebugSession::timeline);
        if (moment == null || timeline.isEmpty() || !session.canTravel().getValue()) {
            return false;
        } else if (entry.event() == LogEntry.NO_EVENT) {
            timeline.get().goTo(moment, "Moved to where the message was logged");
        } else {
            timeline.get().goToEvent(entry.event());
        }
        return true;
    }

    void clear() {
        entries.clear();
        unseen.set(0);
    }

    static String turn(LogEntry entry) {
        return entry.turn() == 0 ? "opening" : "turn " + entry.turn();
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
        return Stream.of(entry.message(), turn(entry), Objects.toString(entry.location(), ""))
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
