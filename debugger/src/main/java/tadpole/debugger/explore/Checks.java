package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Finding;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.story.Repertoire;

/** All that is looked for in a turn. Any thread may ask, with a tester of its own. */
final class Checks {
    private final Groundwork groundwork;
    private final TextCheck text;
    private final @Nullable NounCheck nouns;

    Checks(Groundwork groundwork) {
        this.groundwork = groundwork;
        text = new TextCheck(groundwork);
        nouns = NounCheck.of(groundwork);
    }

    boolean readsNouns() {
        return nouns != null;
    }

    /** {@code isFirst} says whether a check that need be made only once is still to be made. {@code before} is null for the opening. */
    List<Suspect> of(Tester tester, @Nullable Standing before, Route.Step step, Turn turn, LongPredicate isFirst) {
        if (turn.failure() != null) {
            return List.of(turn.failure());
        }
        List<Suspect> suspects = new ArrayList<>(text.flawsIn(step, turn));
        Standing after = turn.after();
        if (after != null && after.prompt() == Repertoire.Prompt.COMMAND) {
            Command command = step.command();
            if (before != null && before.prompt() == Repertoire.Prompt.COMMAND && command != null) {
                silence(tester, before, command, turn).ifPresent(suspects::add);
                defaultDescription(tester, command, after).ifPresent(suspects::add);
            }
            if (nouns != null) {
                suspects.addAll(nouns.unknownIn(tester, turn, after, isFirst));
            }
        }
        return suspects;
    }

    /** A library that has its own words for a command that says nothing may mean them, unless the author's handler ran. */
    private Optional<Suspect> silence(Tester tester, Standing before, Command command, Turn turn) {
        boolean isBlank = turn.reply().isBlank();
        if (!isBlank && !Wording.oneLine(turn.reply()).equals(groundwork.replyToSilence)) {
            return Optional.empty();
        }
        if (tester.read(before.state(), view -> view.repertoire().hasOpenQuestion())) {
            // The command may never have been carried out, and any other would do as well.
            String message = "After the parser's question, " + Wording.quoted(command.text()) + " prints nothing.";
            return Optional.of(new Suspect(Finding.Kind.NO_REPLY, message, null, "question"));
        }
        SourceLocation handler = groundwork.handlerOf(command);
        if (!isBlank && handler == null) {
            return Optional.empty();
        }
        String message = Wording.quoted(command.text()) + " prints nothing"
                + (isBlank ? "." : ", so the library says " + Wording.quoted(groundwork.replyToSilence));
        if (groundwork.purposeOf(command.verb()) == Repertoire.Purpose.TRAVEL) {
            String direction = command.text().substring(command.text().lastIndexOf(' ') + 1);
            return Optional.of(new Suspect(
                    Finding.Kind.NO_REPLY,
                    message,
                    groundwork.about(before.room()).source(),
                    direction));
        }
        String cause = handler != null
                ? groundwork.sourceLines.fingerprint(handler)
                : command.verb().name();
        return Optional.of(new Suspect(Finding.Kind.NO_REPLY, message, groundwork.sourceOf(command), cause));
    }

    private Optional<Suspect> defaultDescription(Tester tester, Command command, Standing after) {
        long thing = command.direct();
        Groundwork.Known known = groundwork.about(thing);
        if (groundwork.purposeOf(command.verb()) != Repertoire.Purpose.EXAMINE
                || known.source() == null
                || !tester.read(after.state(), view -> view.repertoire().lacksDescription(thing))) {
            return Optional.empty();
        }
        String subject = thing == after.player() ? "The player character" : known.title();
        // Things of one name, such as a handful of coins, want one description between them.
        String cause =
                known.label().isEmpty() ? known.title() : known.source().file().fileName() + " " + known.label();
        return Optional.of(new Suspect(
                Finding.Kind.DEFAULT_DESCRIPTION,
                subject + " has only the library's default description.",
                known.source(),
                cause));
    }
}
