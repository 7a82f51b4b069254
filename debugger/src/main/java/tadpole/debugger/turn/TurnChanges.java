package tadpole.debugger.turn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Forks;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.debugger.fork.ChangeFinder;
import tadpole.debugger.fork.Difference;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.debugger.replay.Replayed;
import tadpole.debugger.replay.Replayer;
import tadpole.debugger.story.Bookkeeping;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Words what a turn changed: the author's objects in the order of their writes, and then the rest, folded. */
final class TurnChanges {
    private static final int MOST_LINES = 2_000;
    private static final int LONGEST_VALUE = 120;

    /** In a list any longer, the eye does not find what differs. */
    private static final int LONGEST_PLAIN_LIST = 40;

    private final InspectionTools tools;
    private final Bookkeeping bookkeeping;
    private final WriteFinder writes;

    private TurnChanges(InspectionTools tools, Bookkeeping bookkeeping, WriteFinder writes) {
        this.tools = tools;
        this.bookkeeping = bookkeeping;
        this.writes = writes;
    }

    /** One replay shows what differs, and a second, which watches only that, shows where it was written. */
    static List<TurnLine> of(Replayer replayer, int turn) {
        Replayed played = replayer.play(turn, new ReplayObserver() {});
        List<Difference> differences = ChangeFinder.between(played.before(), played.after(), replayer::visit);
        InspectionTools tools = replayer.tools();
        var bookkeeping = new Bookkeeping(tools.vm());
        var writes = new WriteFinder(
                tools, bookkeeping, differences.stream().map(Difference::cell).toList());
        replayer.play(turn, writes);
        replayer.visit(played.after());
        return new TurnChanges(tools, bookkeeping, writes).lines(differences);
    }

    private List<TurnLine> lines(List<Difference> differences) {
        Map<Boolean, List<Difference>> byInterest =
                differences.stream().collect(Collectors.partitioningBy(this::concernsAuthor));
        List<TurnLine> lines = new ArrayList<>(linesOf(byInterest.getOrDefault(true, List.of())));
        List<Difference> rest = byInterest.getOrDefault(false, List.of());
        // Another compiler's image gives a place only to the objects that have code.
        boolean knowsOwners = tools.sources().places().isExact();
        if (lines.isEmpty() && (knowsOwners || rest.isEmpty())) {
            lines.add(remark(rest.isEmpty() ? "Nothing changed." : "None of your objects changed."));
        }
        if (!rest.isEmpty()) {
            String title = knowsOwners
                    ? "The library's bookkeeping: "
                    : "The library's bookkeeping, and objects of unknown source: ";
            lines.add(remark(title + Counts.of(rest.size(), "change"))
                    .withChildren(linesOf(rest))
                    .folded());
        }
        return lines;
    }

    /** Whatever the author's own code wrote counts, even in an object of the library's. */
    private boolean concernsAuthor(Difference difference) {
        WriteFinder.Write write = writes.lastWriteOf(difference.cell());
        Difference.Holder holder = difference.holder();
        if (tools.sources().files().isEmpty()) {
            // A release image does not say whose anything is.
            return true;
        } else if (holder.property() == 0 || (write != null && write.isTrial())) {
            return false;
        } else if (write != null && write.source() != null && isAuthors(write.source())) {
            return true;
        }
        return isAuthors(tools.vm().heap().get(holder.object())) && !bookkeeping.isScratch(holder.property());
    }

    private boolean isAuthors(SourceLocation place) {
        return !tools.sources().isLibrary(place.file());
    }

    /** An object that was made in play belongs to whoever wrote its class. */
    private boolean isAuthors(HeapObject object) {
        if (!(object instanceof TadsObject plain)) {
            return false;
        } else if (!tools.sources().places().isExact()
                && tools.sources().places().ofObject(plain.id()) == null
                && bookkeeping.isLikelyAuthors(plain)) {
            return true;
        }
        return LongStream.concat(
                        LongStream.of(plain.value()),
                        LongStream.of(plain.ancestors(tools.vm().heap())))
                .mapToObj(each -> tools.sources().places().ofObject(Value.payload(each)))
                .filter(Objects::nonNull)
                .findFirst()
                .filter(lines -> isAuthors(lines.start()))
                .isPresent();
    }

    private List<TurnLine> linesOf(List<Difference> differences) {
        Map<String, List<Difference>> byName = new LinkedHashMap<>();
        for (Difference difference : differences.stream()
                .sorted(Comparator.comparing(this::momentOf, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList()) {
            byName.computeIfAbsent(difference.change().object(), name -> new ArrayList<>())
                    .add(difference);
        }
        List<TurnLine> lines = new ArrayList<>();
        byName.forEach((name, group) -> {
            boolean isCrowded = group.get(0).cell().property() == 0 && group.size() > WriteFinder.MOST_ENTRIES;
            int shown = Math.min(MOST_LINES - lines.size(), isCrowded ? WriteFinder.MOST_ENTRIES : group.size());
            group.stream().limit(Math.max(0, shown)).map(this::lineOf).forEach(lines::add);
            if (isCrowded && shown > 0) {
                lines.add(remark(name + ": " + Counts.of(group.size() - shown, "more change")));
            }
        });
        if (lines.size() >= MOST_LINES) {
            lines.add(remark("The list is cut off here. There are " + Counts.of(differences.size(), "change") + "."));
        }
        return lines;
    }

    private @Nullable Moment momentOf(Difference difference) {
        WriteFinder.Write write = writes.lastWriteOf(difference.cell());
        return write == null ? null : write.moment();
    }

    private TurnLine lineOf(Difference difference) {
        Forks.Change change = difference.change();
        String text = change.object() + (difference.cell().property() != 0 ? "." : "") + change.part() + ": "
                + valuesOf(difference);
        WriteFinder.Write write = writes.lastWriteOf(difference.cell());
        return write == null
                ? TurnLine.of(text)
                : TurnLine.of(write.isTrial() ? text + " (left over from a trial move)" : text)
                        .withSource(write.source())
                        .withMoment(write.moment());
    }

    private static String valuesOf(Difference difference) {
        Forks.Change change = difference.change();
        if (change.before().equals(change.after())
                && difference.gained().isEmpty()
                && difference.lost().isEmpty()) {
            return shortened(change.before(), LONGEST_VALUE) + " → another that looks the same";
        }
        StringJoiner summary = new StringJoiner("; ", "", ": ").setEmptyValue("");
        if (Math.max(change.before().length(), change.after().length()) > LONGEST_PLAIN_LIST) {
            if (!difference.gained().isEmpty()) {
                summary.add("gained " + shortened(String.join(", ", difference.gained()), LONGEST_VALUE));
            }
            if (!difference.lost().isEmpty()) {
                summary.add("lost " + shortened(String.join(", ", difference.lost()), LONGEST_VALUE));
            }
        }
        int longest = summary.length() == 0 ? LONGEST_VALUE : LONGEST_PLAIN_LIST;
        return summary + shortened(change.before(), longest) + " → " + shortened(change.after(), longest);
    }

    private static String shortened(String value, int longest) {
        if (value.isEmpty()) {
            return "(none)";
        }
        return value.length() > longest ? value.substring(0, longest) + "…" : value;
    }

    private static TurnLine remark(String text) {
        return TurnLine.of(text).withTone(TurnLine.Tone.MINOR);
    }
}
