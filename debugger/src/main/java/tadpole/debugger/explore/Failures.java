package tadpole.debugger.explore;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.Finding;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.vm.runtime.value.Value;

/** Words a turn's run-time error or hang, and finds its cause. */
final class Failures {
    /** An error this near to the author's call is taken to come from it. One that is deeper in the library has its own cause. */
    private static final int NEAR_CALL = 4;

    /** A stack this deep has overflowed, and which of the calls in its circle came last is chance. */
    private static final int OVERFLOWN = 100;

    private final Groundwork groundwork;
    private final TurnWatcher watcher;
    private final @Nullable Command command;
    private final boolean isNowhere;

    /** {@code step} is null for the opening. */
    Failures(Groundwork groundwork, TurnWatcher watcher, Route.@Nullable Step step) {
        this.groundwork = groundwork;
        this.watcher = watcher;
        command = step == null ? null : step.command();
        isNowhere = step != null && step.room() == Value.NIL;
    }

    /** Only the first error counts, since the others tend to follow from it. */
    @Nullable
    Suspect of(Attempt attempt) {
        boolean isFatal = attempt.outcome() == Attempt.Outcome.ENDED || attempt.outcome() == Attempt.Outcome.FAILED;
        List<Attempt.GameError> errors = attempt.errors();
        for (int index = 0; index < errors.size(); index++) {
            TurnWatcher.Caught caught =
                    index < watcher.errors().size() ? watcher.errors().get(index) : null;
            boolean isShown =
                    caught == null || Passages.lettersOf(attempt.text()).contains(Passages.lettersOf(caught.text()));
            if (caught == null || isShown || !caught.mayBeMeant() || attempt.outcome() == Attempt.Outcome.FAILED) {
                return error(
                        errors.get(index),
                        caught == null ? List.of() : caught.selves(),
                        isFatal ? " It ends the game." : isShown ? "" : " It is caught, and the player is not told.");
            }
        }
        if (attempt.outcome() == Attempt.Outcome.FAILED) {
            return new Suspect(
                    Finding.Kind.ERROR, attempt.explanation(), groundwork.sourceOf(command), attempt.explanation());
        }
        return attempt.outcome() == Attempt.Outcome.CUT_OFF ? hang(attempt) : null;
    }

    private Suspect error(Attempt.GameError error, List<Long> selves, String consequence) {
        List<FrameView> frames =
                error.stack().stream().filter(frame -> frame.location() != null).toList();
        Stream<FrameView> authors = frames.stream().filter(frame -> groundwork.isAuthors(frame.location()));
        FrameView own = (error.stack().size() >= OVERFLOWN
                        ? authors.min(Comparator.comparing(frame -> String.valueOf(frame.location())))
                        : authors.findFirst())
                .orElse(null);
        FrameView top =
                frames.isEmpty() ? null : error.stack().size() >= OVERFLOWN ? circleOf(frames, own) : frames.get(0);
        boolean isOwn = own != null && (own.equals(top) || leadsTo(frames, own));
        FrameView culprit = isOwn ? own : top;
        String where = top == null ? "" : ", in " + top.name() + (top.equals(own) ? "" : " (" + top.location() + ")");
        SourceLocation source = own != null ? own.location() : blame(selves);
        String cause = culprit == null ? error.message() : groundwork.sourceLines.fingerprint(culprit.location());
        // Much of a library fails for a player who is in no room, and the cause is whatever put the player there.
        boolean isFromNowhere = isNowhere && !isOwn;
        return new Suspect(
                Finding.Kind.ERROR,
                Wording.oneLine(error.message()) + where + "." + (isFromNowhere ? " The player is in no room." : "")
                        + consequence,
                source != null || top == null ? source : top.location(),
                isFromNowhere ? "nowhere" : cause);
    }

    /** Whether a call of the author's is near the error, and does more than hand on to what it inherits. */
    private static boolean leadsTo(List<FrameView> frames, FrameView own) {
        int distance = frames.indexOf(own);
        return distance < NEAR_CALL && !frames.get(distance - 1).name().startsWith("inherited ");
    }

    /** When none of the author's code was running: the author's object that the library was working on. */
    private @Nullable SourceLocation blame(List<Long> selves) {
        return selves.stream()
                .map(self -> groundwork.about(self).source())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(groundwork.sourceOf(command));
    }

    /** One call to stand for all that call each other without end. */
    private static FrameView circleOf(List<FrameView> frames, @Nullable FrameView own) {
        return own != null
                ? own
                : Collections.min(
                        frames.subList(frames.size() / 2, frames.size()),
                        Comparator.comparing(frame -> String.valueOf(frame.location())));
    }

    private Suspect hang(Attempt attempt) {
        SourceLocation innermost = null;
        SourceLocation own = null;
        SourceLocation method = null;
        for (TurnWatcher.Call call : watcher.spinning()) {
            SourceLocation line = groundwork.sources.locationOf(call.method(), call.offset());
            innermost = line != null ? line : innermost;
            if (line != null && (own == null || groundwork.isAuthors(line))) {
                method = groundwork.sources.startOf(call.method().address());
                own = groundwork.isAuthors(line) ? line : null;
            }
        }
        SourceLocation source = own != null ? own : groundwork.sourceOf(command);
        String where = own == null && innermost != null ? " It goes round at " + innermost + "." : "";
        return new Suspect(
                Finding.Kind.HANG,
                "The command never returns." + (watcher.isOverdue() ? "" : " " + attempt.explanation()) + where,
                source != null ? source : innermost,
                groundwork.sourceLines.fingerprint(method != null ? method : source));
    }
}
