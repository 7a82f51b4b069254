package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Repertoire;

/** Weighs what one turn has done to the world, and adds that to what is known. */
final class Appraisal {
    final Node node;

    /** How much about the state is new. Negative if it is not worth keeping. */
    final int promise;

    private final Groundwork groundwork;
    private final Knowledge knowledge;
    private final Scout.Outcome outcome;
    private final Standing after;
    private final @Nullable Command command;

    Appraisal(Scout scout, Node from, Scout.Outcome outcome, Standing after) {
        groundwork = scout.groundwork;
        knowledge = scout.knowledge;
        this.outcome = outcome;
        this.after = after;
        command = outcome.route().last().command();
        List<WorldState.Fact> changes = after.world().since(from.standing().world());
        List<WorldState.Fact> gains = new ArrayList<>();
        int novelty = -1;
        for (WorldState.Fact change : changes) {
            if (command != null && mayBeRestless(change)) {
                knowledge.noteCause(change.cell(), command.key());
            }
            boolean isGain = isGain(change);
            if (knowledge.noteFact(change)) {
                novelty = Math.max(novelty, isGain ? 4 : 0);
            }
            if (isGain && !from.achieved().contains(change)) {
                gains.add(change);
            }
        }
        node = new Node(after, outcome.route(), gains.isEmpty() ? from.achieved() : union(from.achieved(), gains));
        if (command != null && !gains.isEmpty() && from.standing().prompt() == Repertoire.Prompt.COMMAND) {
            knowledge.noteAdvance(new Knowledge.Advance(command, from.standing().room(), gains));
        }
        if (outcome.isNews()
                && (!changes.isEmpty() || after.prompt() != from.standing().prompt())) {
            novelty = Math.max(novelty, 0) + 3;
        }
        if (after.prompt() == Repertoire.Prompt.COMMAND && node.progress() > knowledge.bestProgressIn(after.room())) {
            knowledge.noteProgress(after.room(), node.progress());
            novelty = Math.max(novelty, 0);
        }
        promise = novelty;
    }

    private static Set<WorldState.Fact> union(Set<WorldState.Fact> facts, List<WorldState.Fact> more) {
        return Stream.concat(facts.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** Many commands open a door or pick a thing up on their way, so of the library's state only a character's can be. */
    private boolean mayBeRestless(WorldState.Fact change) {
        return !groundwork.gauge.isLibrarys(change) || groundwork.characters.contains(change.object());
    }

    /** A thing can be put in so many places that doing so is no gain, unless the author has something to say about it. */
    private boolean isGain(WorldState.Fact change) {
        if (knowledge.isRestless(change.cell())) {
            return false;
        } else if (!groundwork.gauge.isLocation(change) || command == null) {
            return true;
        } else if (change.object() == after.player()) {
            return change.value() == after.room() || outcome.isNews();
        }
        return change.value() == after.player()
                || !command.names(change.object())
                || groundwork.areLinked(change.object(), change.value())
                || outcome.isNews()
                || knowledge.advances().anyMatch(advance -> advance.gains().contains(change));
    }
}
