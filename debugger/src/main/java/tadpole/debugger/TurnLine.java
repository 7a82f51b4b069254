package tadpole.debugger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;

/**
 * A line of an answer about a turn, in words that the author can read, with the lines that say more about it.
 *
 * @param moment for {@link Timeline#goTo}
 * @param isFolded whether the children stay out of sight until they are asked for
 */
public record TurnLine(
        String text,
        Tone tone,
        @Nullable SourceLocation source,
        @Nullable Moment moment,
        List<TurnLine> children,
        boolean isFolded) {
    /** How much a line matters. */
    public enum Tone {
        PLAIN,
        /** What the author most likely came for. */
        STRONG,
        /** A refusal or an error. */
        PROBLEM,
        /** The library's own business, or a remark on the answer itself. */
        MINOR
    }

    public TurnLine {
        children = List.copyOf(children);
    }

    public static TurnLine of(String text) {
        return new TurnLine(text, Tone.PLAIN, null, null, List.of(), false);
    }

    public TurnLine withTone(Tone newTone) {
        return new TurnLine(text, newTone, source, moment, children, isFolded);
    }

    public TurnLine withSource(@Nullable SourceLocation newSource) {
        return new TurnLine(text, tone, newSource, moment, children, isFolded);
    }

    public TurnLine withMoment(@Nullable Moment newMoment) {
        return new TurnLine(text, tone, source, newMoment, children, isFolded);
    }

    public TurnLine withChildren(List<TurnLine> newChildren) {
        return new TurnLine(text, tone, source, moment, newChildren, isFolded);
    }

    public TurnLine folded() {
        return new TurnLine(text, tone, source, moment, children, true);
    }
}
