package tadpole.debugger.origin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.replay.Replayer;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.value.Value;

/** Follows a character back through the turns that stored and reshaped it, to a place in the image. */
final class Resolver {
    /**
     * Where a character was written.
     *
     * @param written a load whose place is an instruction, or a property as the image has it
     * @param moment at which the string was chosen, in that turn
     */
    record Found(
            Load written, int offset, int turn, @Nullable Moment moment) {}

    /** One step on the way back. */
    private record Lead(Trace trace, Load load, int offset) {}

    private final Replayer replayer;
    private final Past past;
    private final ImageStrings image;

    Resolver(Replayer replayer, Past past) {
        this.replayer = replayer;
        this.past = past;
        image = new ImageStrings(replayer.tools().vm());
    }

    @Nullable
    Found resolve(Trace trace, Spans.Span character) {
        Lead lead = new Lead(trace, character.load(), character.offset());
        Lead chosen = lead;
        while (lead != null) {
            // The opening only sets things up, so what it stored is chosen by the turn that reads it.
            chosen = lead.trace().turn() > 0 || trace.turn() == 0 ? lead : chosen;
            Load written = asWritten(lead.load());
            Lead earlier =
                    written == null || mayHaveBeenStored(lead.load(), written) ? earlier(lead, written == null) : null;
            if (earlier == null && written != null) {
                return new Found(
                        written,
                        Letters.startOfEntity(written.text(), lead.offset()),
                        chosen.trace().turn(),
                        chosen.load().moment());
            }
            lead = earlier;
        }
        return null;
    }

    /** Whether a string that the image has in a property may have been put there by a preinit that ran in the build. */
    boolean mayBeFromBuild(Found found) {
        return found.written().place() instanceof Place.Slot slot
                && replayer.tools().vm().program().image().initializers().isEmpty()
                && image.isAssigned(slot.property());
    }

    /** What can be told from the image alone. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Load asWritten(Load load) {
        if (load.place() instanceof Place.Code
                || (load.place() instanceof Place.Slot slot && isWrittenIn(slot, load))) {
            return load;
        } else if (load.place() instanceof Place.Made || load.place() instanceof Place.Buffer) {
            return null;
        }
        Load cut = load.place() instanceof Place.Slot slot && image.defines(slot, load) ? cutFrom(slot, load) : null;
        if (cut != null) {
            return cut;
        }
        List<Load> places = image.withText(load.text()).stream()
                .filter(each -> !(each.place() instanceof Place.Slot slot) || isWrittenIn(slot, each))
                .toList();
        // A string that merely equals a constant, as a word of the player's may, did not come from it.
        return places.size() == 1 && places.get(0).text() == load.text() ? places.get(0) : null;
    }

    /** If preinit ran as the image was built, its objects also have what was assigned then. */
    private boolean isWrittenIn(Place.Slot slot, Load load) {
        Places places = replayer.tools().sources().places();
        return image.defines(slot, load)
                && (!places.isExact() || places.ofProperty(slot.objectId(), slot.property()) != null);
    }

    /** Whether to look for the turn that stored a string, although the image has a place for it. */
    private boolean mayHaveBeenStored(Load load, Load written) {
        if (!(load.place() instanceof Place.Slot slot)) {
            return false;
        } else if (written.place() instanceof Place.Code code) {
            // The place is certain, but an author also wants the moment.
            SourceMap sources = replayer.tools().sources();
            SourceLocation start = sources.startOf(code.method());
            return start != null && !sources.isLibrary(start.file());
        }
        // Another string with the same text may have taken its place.
        return image.isAssigned(slot.property()) && image.withText(load.text()).size() > 1;
    }

    private @Nullable Lead earlier(Lead lead, boolean mayBeFromOpening) {
        int turn = lead.trace().turn();
        Load load = lead.load();
        if (turn == 0) {
            return null;
        } else if (load.place() instanceof Place.Slot slot) {
            List<Integer> turns = new ArrayList<>(past.writers(slot, lead.trace()));
            if (mayBeFromOpening) {
                turns.add(past.maker(slot.holder(), turn));
            }
            return first(
                    turns,
                    leavings -> {
                        Load stored = leavings.constantIn(slot, load);
                        return stored == null ? null : Spans.of(stored);
                    },
                    lead);
        } else if (load.place() instanceof Place.Buffer buffer) {
            List<Integer> turns =
                    new ArrayList<>(past.writers(new Place.Slot(buffer.serial(), Value.NIL), lead.trace()));
            turns.add(past.maker(buffer.serial(), turn));
            return first(turns, leavings -> leavings.spansOf(buffer.serial(), load.text()), lead);
        }
        Place.Made made = load.place() instanceof Place.Made known ? known : olderString(lead);
        if (made == null) {
            return null;
        }
        Lead found = first(
                List.of(past.maker(made.serial(), turn)),
                leavings -> leavings.spansOf(made.serial(), load.text()),
                lead);
        Place.Slot slot = made.slot();
        if (slot == null || slot.property() == 0 || (found != null && !isDeadEnd(found))) {
            return found;
        }
        // Restoring a game makes all its strings anew, so look for the one that was saved.
        List<Integer> turns = new ArrayList<>(past.writers(slot, lead.trace()));
        Lead saved = first(
                turns.isEmpty() ? List.of(0) : turns.subList(0, 1),
                leavings -> leavings.spansIn(slot, load.text()),
                lead);
        return saved != null ? saved : found;
    }

    /**
     * What preinit made during the build cannot be replayed. But a name is cut from the start of a longer string of the same
     * object, and that will do if it is the only one.
     */
    private @Nullable Load cutFrom(Place.Slot slot, Load load) {
        Pattern start = Pattern.compile("(?:\\S+ )?" + Pattern.quote(load.text()) + "(?!\\p{L})");
        Places places = replayer.tools().sources().places();
        List<Integer> properties = image.in(slot.objectId()).entrySet().stream()
                .filter(string -> start.matcher(string.getValue()).lookingAt())
                .map(Map.Entry::getKey)
                .filter(property -> places.ofProperty(slot.objectId(), property) != null)
                .toList();
        return properties.size() != 1
                ? null
                : new Load(new Place.Slot(slot.holder(), Value.ofProperty(properties.get(0))), load.text(), 0, null);
    }

    private boolean isDeadEnd(Lead lead) {
        return lead.load().place() instanceof Place.Unseen
                && asWritten(lead.load()) == null
                && olderString(lead) == null;
    }

    /** Where the character leads in the first of some turns that left its string behind. */
    private @Nullable Lead first(List<Integer> turns, Function<Leavings, @Nullable Spans> search, Lead later) {
        for (int turn : turns) {
            Trace trace = past.ofEarlier(turn);
            Spans spans = search.apply(Objects.requireNonNull(trace.leavings()));
            if (spans != null) {
                Spans.Span character = spans.at(later.offset());
                return character == null ? null : new Lead(trace, character.load(), character.offset());
            }
        }
        return null;
    }

    /** A string can also reach a turn through a variable or an iterator, where no load is seen. */
    @SuppressWarnings("ReferenceEquality")
    private Place.@Nullable Made olderString(Lead lead) {
        Heap heap = replayer.visit(lead.trace().before()).vm().heap();
        for (int id = 1; id < heap.limit(); id++) {
            if (heap.withId(id) instanceof StringObject string
                    && string.text() == lead.load().text()) {
                return new Place.Made(string.serial(), null);
            }
        }
        return null;
    }
}
