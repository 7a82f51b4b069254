package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.moment.Moment;

/** A line of an explanation that is still being written: how a step came out is known only after the steps within it. */
class Note {
    final List<Note> children = new ArrayList<>();
    String text;
    Tone tone;

    @Nullable
    SourceLocation source;

    Moment moment;

    Note(String text, Tone tone, @Nullable SourceLocation source, Moment moment) {
        this.text = text;
        this.tone = tone;
        this.source = source;
        this.moment = moment;
    }

    Note(String text, Tone tone, Place place) {
        this(text, tone, place.source(), place.moment());
    }

    static String quoted(String words) {
        return "“" + words + "”";
    }

    /** To follow a clause. Empty if nothing was said. */
    static String saying(String message) {
        return message.isEmpty() ? "" : ": " + quoted(message);
    }

    TurnLine line() {
        return new TurnLine(text, tone, source, moment, linesOf(children), false);
    }

    /** The libraries go over some steps twice, which is worth one line. */
    static List<TurnLine> linesOf(List<Note> notes) {
        Set<String> said = new HashSet<>();
        return notes.stream()
                .map(Note::line)
                .filter(line -> said.add(line.text())
                        || line.tone() != Tone.MINOR
                        || !line.children().isEmpty())
                .toList();
    }
}
