package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;
import tadpole.vm.runtime.value.Value;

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
        if (changes.stream()
                .anyMatch(change ->
                        mayBeRestless(change) && !knowledge.isRestless(change.cell()) && !knowledge.hasFact(change))) {
            noteRestless(scout, from);
        }
        List<WorldState.Fact> gains = new ArrayList<>();
        int novelty = -1;
        for (WorldState.Fact change : changes) {
            if (command != null && mayBeRestless(change)) {
                knowledge.noteCause(change.cell(), command.key());
            }
            boolean isGain = isGain(change, from);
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
                && (changes.stream().anyMatch(change -> !knowledge.isRestless(change.cell()))
                        || after.prompt() != from.standing().prompt())) {
            novelty = Math.max(novelty, 0) + 3;
        }
        if (after.prompt() == Repertoire.Prompt.COMMAND && node.progress() > knowledge.bestProgressIn(after.room())) {
            knowledge.noteProgress(after.room(), node.progress());
            novelty = Math.max(novelty, 0);
        }
        promise = novelty;
    }

    /** Waits in place of the command, to see which counts run down and which characters wander whatever is typed. */
    private void noteRestless(Scout scout, Node from) {
        for (Verb wait : groundwork.verbsFor(Repertoire.Purpose.WAIT)) {
            Command idle = new Command(wait, wait.phrasings().get(0).text(), Value.NIL, Value.NIL, null);
            Scout.Outcome waited =
                    from.standing().prompt() == Repertoire.Prompt.COMMAND ? scout.attempt(from, idle) : null;
            Standing later = waited == null ? null : waited.turn().after();
            if (later != null) {
                later.world().since(from.standing().world()).stream()
                        .filter(change ->
                                mayBeRestless(change) && (isAmount(change) || groundwork.gauge.isLocation(change)))
                        .forEach(change -> knowledge.noteRestless(change.cell()));
            }
        }
    }

    /** Whether a value is one of endlessly many, as a number or a string is. */
    private static boolean isAmount(WorldState.Fact fact) {
        long value = fact.value();
        return fact.cell() >= 0
                && value != Value.NIL
                && value != Value.TRUE
                && !Value.isObject(value)
                && Value.tag(value) != Value.ENUM;
    }

    private static Set<WorldState.Fact> union(Set<WorldState.Fact> facts, List<WorldState.Fact> more) {
        return Stream.concat(facts.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** Many commands open a door or pick a thing up on their way, so of the library's state only a character's can be. */
    private boolean mayBeRestless(WorldState.Fact change) {
        return !groundwork.gauge.isLibrarys(change) || groundwork.characters.contains(change.object());
    }

    /**
     * A thing can be put in so many places, and a dial set to so many numbers, that doing so is no gain unless the author has
     * something to say about it.
     */
    private boolean isGain(WorldState.Fact change, Node from) {
        if (knowledge.isRestless(change.cell())) {
            return false;
        } else if (isAmount(change)) {
            return outcome.isNews() || from.achieved().stream().noneMatch(fact -> fact.cell() == change.cell());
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
