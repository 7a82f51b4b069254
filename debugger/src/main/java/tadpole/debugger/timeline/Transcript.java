package tadpole.debugger.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Timeline;
import tadpole.debugger.moment.Moment;

/** The run's screen events and log messages, each with its moment. It keeps the client's copy in step with the run. */
public final class Transcript {
    /** The content is a ScreenEvent or a LogEntry. */
    private record Entry(Moment moment, Object content, int turn, boolean isOfEdit) {}

    final Tape<Entry> entries = new Tape<>();

    private final DebugListener listener;
    private final Consumer<String> onDivergence;
    private final RecordingBuilder forgotten = new RecordingBuilder();
    private int forgottenTurns;
    private int shown;
    private long bytes;

    Transcript(DebugListener listener, Consumer<String> onDivergence) {
        this.listener = listener;
        this.onDivergence = onDivergence;
    }

    /** The number that the next event will have. */
    public int nextEvent() {
        return entries.cursor;
    }

    /** How many commands have been typed so far. */
    public int currentTurn() {
        return entries.cursor > entries.start()
                ? entries.get(entries.cursor - 1).turn()
                : forgottenTurns;
    }

    /** Records an event, or in a replay checks it against the record. The client hears of it in {@link #publish}. */
    public void add(Moment moment, Object content, boolean isOfEdit) {
        if (entries.hasNext()) {
            Object recorded = entries.get(entries.cursor).content();
            if (recorded instanceof LogEntry entry ? isSameMessage(entry, content) : recorded.equals(content)) {
                entries.cursor++;
                return;
            }
            onDivergence.accept("the game showed something else than the first time");
        }
        boolean isCommand = content instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE;
        Entry entry = new Entry(moment, content, currentTurn() + (isCommand ? 1 : 0), isOfEdit);
        entries.write(entry);
        bytes += sizeOf(entry);
    }

    private static boolean isSameMessage(LogEntry entry, Object content) {
        return content instanceof LogEntry other && other.message().equals(entry.message());
    }

    private static long sizeOf(Entry entry) {
        Object content = entry.content();
        int length = content instanceof ScreenEvent event
                ? event.weight()
                : content instanceof LogEntry log ? log.message().length() : 0;
        int pieces =
                content instanceof ScreenEvent.Html html ? 1 + html.markup().size() : 0;
        return 160 + 2L * length + 80L * pieces;
    }

    /** Tells the client what has happened, or no longer has, since it last heard. */
    public void publish() {
        if (shown > entries.cursor) {
            shown = entries.cursor;
            listener.retracted(shown);
        }
        for (shown = Math.max(shown, entries.start()); shown < entries.cursor; shown++) {
            Object content = entries.get(shown).content();
            if (content instanceof LogEntry entry) {
                listener.logged(entry);
            } else if (entries.get(shown).isOfEdit() && isMainText(content)) {
                listener.printedByEdit(shown, (ScreenEvent) content);
            } else {
                listener.shown(shown, (ScreenEvent) content);
            }
        }
    }

    private static boolean isMainText(Object content) {
        return content instanceof ScreenEvent.Text
                || (content instanceof ScreenEvent.Html html && html.window() == ScreenEvent.MAIN_WINDOW);
    }

    public @Nullable Moment momentOf(int event) {
        return event >= entries.start() && event < entries.end()
                ? entries.get(event).moment()
                : null;
    }

    /** Only as far as the run now stands. */
    public SortedMap<Integer, ScreenEvent> shownBetween(int from, int to) {
        SortedMap<Integer, ScreenEvent> events = new TreeMap<>();
        for (int event = Math.max(from, entries.start()); event < Math.min(to, entries.cursor); event++) {
            if (entries.get(event).content() instanceof ScreenEvent content) {
                events.put(event, content);
            }
        }
        return events;
    }

    /** False for an event of a very long run that has been let go. */
    public boolean remembers(int event) {
        return event >= entries.start();
    }

    /** Without what the author's edits showed. */
    public List<ScreenEvent> shownByGame(int from, int to) {
        return entries.between(from, to).stream()
                .filter(entry -> !entry.isOfEdit() && entry.content() instanceof ScreenEvent)
                .map(entry -> (ScreenEvent) entry.content())
                .toList();
    }

    List<Object> contentsBetween(int from, int to) {
        return entries.between(from, to).stream().map(Entry::content).toList();
    }

    /** Stands for an event and all that led to it. After a branch, another object has its number. */
    Object identityOf(int event) {
        return entries.get(event).moment();
    }

    public List<Timeline.Turn> turns() {
        List<Timeline.Turn> turns = new ArrayList<>();
        for (int event = entries.start(); event < entries.end(); event++) {
            if (entries.get(event).content() instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE) {
                turns.add(new Timeline.Turn(entries.get(event).turn(), typed.text(), event, event >= entries.cursor));
            }
        }
        return turns;
    }

    Recording recordingUpTo(int end, List<Long> seeds, boolean midTurn) {
        RecordingBuilder builder = forgotten.copy();
        entries.between(entries.start(), end).forEach(entry -> builder.add(entry.content()));
        return builder.build(seeds, midTurn);
    }

    long estimatedBytes() {
        return bytes;
    }

    void dropFuture() {
        if (shown > entries.cursor) {
            publish();
        }
        entries.between(entries.cursor, entries.end()).forEach(entry -> bytes -= sizeOf(entry));
        entries.dropFuture();
    }

    void dropBefore(int position) {
        for (Entry entry : entries.between(entries.start(), position)) {
            forgotten.add(entry.content());
            forgottenTurns = entry.turn();
            bytes -= sizeOf(entry);
        }
        entries.dropBefore(position);
    }
}
