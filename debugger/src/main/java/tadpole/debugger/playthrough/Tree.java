package tadpole.debugger.playthrough;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.script.Notes;
import tadpole.debugger.transcript.Wording;

/** All that has been played in a project. Every change is a {@link Fact}, which waits here until it is taken to be saved. */
public final class Tree {
    private final LongSupplier clock;
    private final List<TurnNode> openings = new ArrayList<>();

    /** Removed turns too, since another workbench may play on from one. */
    private final Map<String, TurnNode> byId = new HashMap<>();

    private final List<Fact> unsaved = new ArrayList<>();

    /** Those whose build has yet to be saved. One fact does for a whole path. */
    private final Set<TurnNode> newlyBuilt = new LinkedHashSet<>();

    private @Nullable Deque<Fact> inverses;
    private @Nullable TurnNode leftAt;

    /** Until then, a new turn need not look through all those before it for one to bring back. */
    private boolean hasRemoved;

    /** The clock gives seconds since 1970. */
    public Tree(LongSupplier clock) {
        this.clock = clock;
    }

    public List<TurnNode> openings() {
        return Collections.unmodifiableList(openings);
    }

    /** Every turn, each before those that follow it. */
    public List<TurnNode> nodes() {
        return below(openings);
    }

    /** Some turns, each followed by all that comes after it. */
    public static List<TurnNode> below(List<TurnNode> tops) {
        List<TurnNode> all = new ArrayList<>();
        Deque<TurnNode> left = new ArrayDeque<>(tops);
        while (!left.isEmpty()) {
            TurnNode node = left.pop();
            all.add(node);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                left.push(node.children.get(i));
            }
        }
        return all;
    }

    public boolean holds(TurnNode node) {
        return node.equals(byId.get(node.id)) && node.path().stream().noneMatch(each -> each.removed);
    }

    /** Where the game last stood. */
    public @Nullable TurnNode leftAt() {
        return leftAt != null && holds(leftAt) ? leftAt : null;
    }

    /** The seed of a new run: that of the last, or else of any that was typed. A run with it stays in the tree that it has made. */
    public long usualSeed() {
        return Stream.concat(Stream.ofNullable(leftAt), openings.stream())
                .map(TurnNode::conditions)
                .filter(conditions -> conditions.player() != Conditions.Player.SCRIPT)
                .flatMapToLong(conditions -> conditions.seed().stream())
                .findFirst()
                .orElse(Conditions.FIRST_SEED);
    }

    /** The turns that can come after one, or the openings that have some conditions. */
    List<TurnNode> choices(@Nullable TurnNode parent, Conditions conditions) {
        return parent != null
                ? parent.children
                : openings.stream()
                        .filter(node -> node.conditions().equals(conditions))
                        .toList();
    }

    /** Finds the turn with this input after {@code parent}, or else adds it. With no parent, the move is an opening. */
    public TurnNode turn(@Nullable TurnNode parent, Conditions conditions, Move move) {
        Move input = inputOf(move);
        for (TurnNode node : choices(parent, conditions)) {
            if (inputOf(node.move).equals(input)) {
                return node;
            }
        }
        String id = digest((parent == null ? Notes.headingOf(conditions) : parent.id) + " " + move.command()
                + FactText.restOf(input));
        record(parent == null ? new Fact.Opened(id, conditions, move) : new Fact.Added(id, parent.id, move));
        record(new Fact.Dated(id, clock.getAsLong()));
        return Objects.requireNonNull(byId.get(id));
    }

    /** What tells a turn from its siblings. */
    static Move inputOf(Move move) {
        return move.withAnswers(move.tellingAnswers()).withDate(null).withMayAnswer(false);
    }

    private static String digest(String text) {
        UUID hash = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
    }

    /** Returns the last turn of a path that begins with an opening. */
    public TurnNode path(Conditions conditions, List<Move> moves) {
        TurnNode node = turn(null, conditions, moves.get(0));
        for (Move move : moves.subList(1, moves.size())) {
            node = turn(node, conditions, move);
        }
        return node;
    }

    /** Like {@link #turn}, for one that stands in for another, and so should have its text until it has been blessed. */
    public TurnNode turnLike(TurnNode model, @Nullable TurnNode parent, Conditions conditions, Move move) {
        TurnNode node = turn(parent, conditions, move);
        String text = model.expectedText();
        if (node.expectedText() == null && text != null) {
            Reply known = model.expected;
            record(new Fact.Expected(
                    node.id, false, known != null && known.text().equals(text) ? known : Reply.of(text)));
        }
        return node;
    }

    public void played(TurnNode node) {
        record(new Fact.Played(node.id, clock.getAsLong()));
    }

    public void label(TurnNode node, String label) {
        record(new Fact.Labelled(node.id, label));
    }

    public void remove(TurnNode node) {
        record(new Fact.Removed(node.id));
    }

    /** The game was told another date this time, so that the old text says nothing of the new. */
    void redate(TurnNode node, Move move, Reply reply) {
        record(factOf(node, node.move.withDate(move.date())));
        record(new Fact.Expected(node.id, false, reply));
    }

    /** A test's script says what date its turn was blessed with. */
    void takeDate(TurnNode node, Move scripted) {
        if (!Objects.equals(node.move.date(), scripted.date())) {
            record(factOf(node, node.move.withDate(scripted.date())));
        }
    }

    /** A reply whose text is right also says which room, score and effect are, for when the text is not. */
    public void replied(TurnNode node, Reply reply, String build) {
        String wanted = node.expectedText();
        if (!reply.equals(node.expected)
                && (reply.sequel() == Reply.Sequel.PROMPT || reply.sequel() == Reply.Sequel.ENDED)
                && (wanted == null || Wording.agree(wanted, reply.text()))) {
            record(new Fact.Expected(node.id, node.blessed, reply));
        }
        if (!reply.equals(node.latest)) {
            record(seen(node, reply));
        }
        if (!node.build.equals(build)) {
            node.build = build;
            newlyBuilt.add(node);
        }
    }

    void bless(TurnNode node) {
        record(new Fact.Expected(node.id, true, node.latest));
    }

    /** The turn should have another text, and still do what it did. */
    void expect(TurnNode node, String text) {
        Reply old = Objects.requireNonNull(node.expected);
        record(new Fact.Expected(node.id, node.blessed, new Reply(text, old.sequel(), old.problem(), old.aftermath())));
    }

    /** Makes some changes, and returns what {@link #undo} needs to take them back. */
    public List<Fact> undoably(Runnable changes) {
        Deque<Fact> gathered = new ArrayDeque<>();
        inverses = gathered;
        try {
            changes.run();
        } finally {
            inverses = null;
        }
        return List.copyOf(gathered);
    }

    /** A turn that the changes added stays if the author has since played on from it, or marked it. */
    public void undo(List<Fact> inverse) {
        for (Fact fact : inverse) {
            TurnNode node = byId.get(fact.id());
            boolean isInUse = node != null && (!node.children.isEmpty() || isKept(node) || node.equals(leftAt));
            if (!(fact instanceof Fact.Removed && isInUse)) {
                record(fact);
            }
        }
    }

    /** Whether the author has marked it, or a file of the project leads to it. */
    static boolean isKept(TurnNode node) {
        return !node.label.isEmpty() || node.blessed || !node.tests.isEmpty() || !node.files.isEmpty();
    }

    private void record(Fact fact) {
        Fact inverse = inverses == null ? null : inverseOf(fact);
        if (inverses != null && inverse != null) {
            inverses.push(inverse);
        }
        apply(fact);
        unsaved.add(fact);
    }

    private @Nullable Fact inverseOf(Fact fact) {
        TurnNode node = byId.get(fact.id());
        if (node == null || node.removed) {
            return new Fact.Removed(fact.id());
        } else if (fact instanceof Fact.Removed) {
            return factOf(node, node.move);
        } else if (fact instanceof Fact.Labelled) {
            return new Fact.Labelled(node.id, node.label);
        }
        return fact instanceof Fact.Expected ? new Fact.Expected(node.id, node.blessed, node.expected) : null;
    }

    private static Fact factOf(TurnNode node, Move move) {
        TurnNode parent = node.parent();
        return parent == null
                ? new Fact.Opened(node.id, node.conditions(), move)
                : new Fact.Added(node.id, parent.id, move);
    }

    /** Takes what was read from the file. If that is another than the last time, what it lacks is to be saved again. */
    public void take(Journal.News news) {
        List<Fact> inOrder = Stream.of(news.facts(), news.added(), unsaved)
                .flatMap(List::stream)
                .toList();
        // This tree's own facts come later in the file, and so have the last word.
        if (!news.facts().isEmpty()) {
            inOrder.forEach(this::apply);
        }
        if (news.isWhole()) {
            Set<String> inFile = new HashSet<>();
            for (Fact fact : inOrder) {
                if (fact instanceof Fact.Opened
                        || (fact instanceof Fact.Added added && inFile.contains(added.parent()))) {
                    inFile.add(fact.id());
                }
            }
            unsaved.addAll(0, factsOf(id -> !inFile.contains(id)));
        }
    }

    /** A fact about an unknown turn is passed over. */
    private void apply(Fact fact) {
        TurnNode node = byId.get(fact.id());
        if (fact instanceof Fact.Opened opened) {
            attach(
                    node != null ? node : new TurnNode(fact.id(), null, opened.conditions(), opened.move()),
                    opened.move());
        } else if (fact instanceof Fact.Added added) {
            TurnNode parent = byId.get(added.parent());
            if (parent != null) {
                attach(
                        node != null ? node : new TurnNode(fact.id(), parent, parent.conditions(), added.move()),
                        added.move());
            }
        } else if (node != null) {
            applyTo(node, fact);
        }
    }

    private void attach(TurnNode node, Move move) {
        byId.put(node.id, node);
        if (move.isOpening() == node.move.isOpening()) {
            node.move = move;
        }
        for (TurnNode each = node; each != null && (each.removed || hasRemoved); each = each.parent()) {
            if (each.removed) {
                each.removed = false;
                siblingsOf(each).add(each);
            }
        }
    }

    private List<TurnNode> siblingsOf(TurnNode node) {
        TurnNode parent = node.parent();
        return parent == null ? openings : parent.children;
    }

    private void applyTo(TurnNode node, Fact fact) {
        if (fact instanceof Fact.Removed) {
            node.removed = true;
            hasRemoved = true;
            siblingsOf(node).remove(node);
        } else if (fact instanceof Fact.Played played) {
            node.playedAt = Math.max(node.playedAt, played.time());
            leftAt = node;
        } else if (fact instanceof Fact.Dated dated) {
            node.playedAt = Math.max(node.playedAt, dated.time());
        } else if (fact instanceof Fact.Labelled labelled) {
            node.label = labelled.label();
        } else if (fact instanceof Fact.Expected expected) {
            node.expected = expected.reply();
            node.blessed = expected.blessed();
        } else if (fact instanceof Fact.Seen seen) {
            node.see(seen.reply());
        } else if (fact instanceof Fact.Built built) {
            for (TurnNode each = node; each != null && !each.build.equals(built.build()); each = each.parent()) {
                each.build = built.build();
            }
        } else if (fact instanceof Fact.SeenAsExpected) {
            node.see(node.expected);
        }
        node.forgetJudgement();
    }

    public boolean hasUnsaved() {
        return !unsaved.isEmpty() || !newlyBuilt.isEmpty();
    }

    public List<Fact> takeUnsaved() {
        newlyBuilt.stream()
                .filter(Tree::isLastOfItsBuild)
                .forEach(node -> unsaved.add(new Fact.Built(node.id, node.build)));
        newlyBuilt.clear();
        List<Fact> taken = List.copyOf(unsaved);
        unsaved.clear();
        return taken;
    }

    /** They could not be saved. */
    public void putBackUnsaved(List<Fact> facts) {
        unsaved.addAll(0, facts);
    }

    /** The fewest facts that give the turns which pass a test, for a file that has the turns before them. */
    public List<Fact> factsOf(Predicate<String> wantsId) {
        List<Fact> facts = new ArrayList<>();
        List<TurnNode> nodes = nodes();
        for (TurnNode node : nodes) {
            if (wantsId.test(node.id)) {
                facts.add(factOf(node, node.move));
                facts.add(new Fact.Dated(node.id, node.playedAt));
                if (!node.label.isEmpty()) {
                    facts.add(new Fact.Labelled(node.id, node.label));
                }
                if (node.expected != null) {
                    facts.add(new Fact.Expected(node.id, node.blessed, node.expected));
                }
                if (node.latest != null) {
                    facts.add(seen(node, node.latest));
                }
            }
        }
        // The deepest come first, since each of these facts speaks for the turns before it too.
        nodes.stream()
                .filter(node -> wantsId.test(node.id) && isLastOfItsBuild(node))
                .sorted(Comparator.comparingInt(TurnNode::turn).reversed())
                .forEach(node -> facts.add(new Fact.Built(node.id, node.build)));
        if (leftAt != null && wantsId.test(leftAt.id)) {
            facts.add(new Fact.Played(leftAt.id, leftAt.playedAt));
        }
        return facts;
    }

    private static boolean isLastOfItsBuild(TurnNode node) {
        return !node.build.isEmpty() && node.children.stream().noneMatch(child -> child.build.equals(node.build));
    }

    private static Fact seen(TurnNode node, Reply reply) {
        return reply.equals(node.expected) ? new Fact.SeenAsExpected(node.id) : new Fact.Seen(node.id, reply);
    }
}
