package tadpole.debugger.playthrough;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;

class TreeTest {
    private static final long DAY = 24 * 60 * 60;

    private long now = 1000 * DAY;
    private final Tree tree = new Tree(() -> now);

    private static List<Move> moves(String... commands) {
        return Stream.concat(Stream.of(Move.OPENING), Stream.of(commands).map(Move::of))
                .toList();
    }

    private TurnNode add(String... commands) {
        return tree.path(Conditions.STANDARD, moves(commands));
    }

    @Test
    void undoTakesBackLabelsRemovalsAndAdditions() {
        TurnNode end = add("one", "two");
        List<TurnNode> before = tree.nodes();
        List<Fact> labelling = tree.undoably(() -> tree.label(end, "here"));
        List<Fact> adding = tree.undoably(() -> add("one", "three", "four"));
        List<Fact> removing = tree.undoably(() -> tree.remove(end.parent()));
        assertThat(tree.nodes()).hasSize(1);

        Stream.of(removing, adding, labelling).forEach(tree::undo);
        assertThat(tree.nodes()).isEqualTo(before);
        assertThat(end.label()).isEmpty();
    }

    @Test
    void undoKeepsWhatWasPlayedOnFrom() {
        List<Fact> adding = tree.undoably(() -> add("one", "two"));
        TurnNode played = add("one", "three");

        tree.undo(adding);
        assertThat(tree.nodes()).isEqualTo(played.path());
    }

    @Test
    void onlyOldUnmarkedBranchesThinOut() {
        TurnNode labelled = add("labelled", "more").parent();
        tree.label(labelled, "mine");
        TurnNode blessed = add("blessed");
        tree.replied(blessed, Reply.of("text"), "");
        tree.bless(blessed);
        TurnNode longest = add("a", "long", "one");
        TurnNode dropped = add("dropped", "too");
        TurnNode left = add("left");
        tree.played(left);
        now += 20 * DAY;
        Thinning.thin(tree, now);
        assertThat(tree.holds(dropped)).as("an idle project").isTrue();

        IntStream.range(0, 60).forEach(number -> add("recent " + number));
        Thinning.thin(tree, now);
        assertThat(List.of(labelled, blessed, longest, left)).allMatch(tree::holds);
        assertThat(tree.holds(dropped.parent())).isFalse();
        assertThat(tree.nodes()).hasSize(1 + 1 + 1 + 3 + 1 + 60);
    }

    @Test
    void aVeryLongPathNeedsNoDeepStack() {
        TurnNode end = add(IntStream.range(0, 20_000).mapToObj(String::valueOf).toArray(String[]::new));

        assertThat(Plans.sizeOf(Plans.of(tree, node -> true)))
                .isEqualTo(end.path().size());
        assertThat(Change.in(tree)).isEmpty();
    }

    private static List<String> cut(String transcript, String... commands) {
        return Alignment.of(transcript, moves(commands)).stream()
                .map(text -> text.orElse("none"))
                .toList();
    }

    @Test
    void aTranscriptIsCutAtTheEchoOfEachCommand() {
        assertThat(cut("Hi\n> n\nIn\n>\nEh?\n>quit\nSure? >y\nBye", "n", "", "quit", "y"))
                .containsExactly("Hi\n>", " n\nIn\n>", "\nEh?\n>", "quit\nSure? >", "y\nBye");
        assertThat(cut("Hi\nWhat now? look\nDark\nWhat now?", "look"))
                .containsExactly("Hi\nWhat now?", " look\nDark\nWhat now?");
    }

    @Test
    void aScriptThatHasChangedSinceItWasBlessedKeepsItsOtherTurns() {
        String transcript = ">a\nA\n>b\nB\n>c\nC\n>z\nZ\n>";

        assertThat(cut(transcript, "a", "z", "b", "c", "z"))
                .containsExactly(">", "a\nA\n>", "none", "b\nB\n>", "c\nC\n>", "z\nZ\n>");
        assertThat(cut(transcript, "a", "c", "z")).containsExactly(">", "a\nA\n>b\nB\n>", "c\nC\n>", "z\nZ\n>");
    }

    @Test
    void aDifferenceHasBothTextsAndNamesOnlyWhatChanged() {
        Random random = new Random(18);
        for (int round = 0; round < 300; round++) {
            String before = random.ints(random.nextInt(20), 0, 3)
                    .mapToObj(word -> word + " ")
                    .collect(Collectors.joining());
            String after = random.ints(random.nextInt(20), 0, 3)
                    .mapToObj(word -> word + "\n")
                    .collect(Collectors.joining());
            List<WordDiff.Piece> pieces = WordDiff.between(before, after).pieces();

            assertThat(pieces.stream().map(WordDiff.Piece::before).collect(Collectors.joining()))
                    .isEqualTo(before);
            assertThat(pieces.stream().map(WordDiff.Piece::after).collect(Collectors.joining()))
                    .isEqualTo(after);
        }
        assertThat(WordDiff.between("A red door is set in the old wall.", "A blue\ndoor is set in the wall.")
                        .edits())
                .containsExactly(new WordDiff.Piece(false, "red", "blue"), new WordDiff.Piece(false, "old", ""));
    }
}
