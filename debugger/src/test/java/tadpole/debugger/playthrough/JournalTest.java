package tadpole.debugger.playthrough;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;

class JournalTest {
    private static final Conditions SEEDED = Conditions.of(Conditions.Player.HTML, -7);

    @TempDir
    Path folder;

    /** A workbench's hold on the file. */
    private final class Bench {
        final Tree tree = new Tree(() -> 5);
        final Journal journal = new Journal(file());
        String damage;

        Bench() throws IOException {
            save();
        }

        TurnNode add(String... commands) throws IOException {
            TurnNode end = tree.path(
                    SEEDED,
                    Stream.concat(Stream.of(Move.OPENING), Stream.of(commands).map(Move::of))
                            .toList());
            save();
            return end;
        }

        void save() throws IOException {
            do {
                Journal.News news = journal.exchange(tree.takeUnsaved());
                damage = news.damage() != null ? news.damage() : damage;
                tree.take(news);
            } while (tree.hasUnsaved());
        }

        List<String> commands() {
            return tree.nodes().stream()
                    .map(node -> node.move().command())
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    private Path file() {
        return folder.resolve("kept/game.playthroughs");
    }

    @Test
    void readsTheFirstFormat() throws IOException {
        String facts = """
                opening a1 html -7 answer key "\\s"
                dated a1 5
                turn b2 a1 "take\\slamp" scripted set-up "me.x\\s=\\s1" answer button "2" answer file "a" answer timeout "" edit at 900 3 17 4 trap 256 0 frame 3 variable "i" "2" in "ab12" "main" "i\\s=\\s(2)" date 2001-02-03T04:05+01:00[Europe/Oslo]
                dated b2 6
                label b2 "lit"
                blessed b2 prompt "" "hall" "3" 1 -9 "Taken.\\u000a"
                seen b2 ended "Oops" "" "" -1 0 "No."
                opening c3 script standard
                dated c3 7
                expected c3 unreached "" "" "" -1 0 ""
                same c3
                opening d4 text 0
                dated d4 0
                built b2 "noon\\s12"
                played b2 6
                """;
        Files.createDirectories(file().getParent());
        Files.writeString(
                file(),
                ("tadpole-playthroughs 1 any\n" + facts + "turn e5 d4 \"x\"\nremoved e5\n").replace("\n", "\r\n"));

        Bench bench = new Bench();
        TurnNode lamp = bench.tree.leftAt();
        assertThat(bench.damage).isNull();
        assertThat(lamp.move().command()).isEqualTo("take lamp");
        assertThat(lamp.expectedText()).isEqualTo("Taken.\n");
        assertThat(lamp.isFrom("noon 12")).isTrue();
        assertThat(lamp.status()).isEqualTo(Status.ERROR);
        assertThat(bench.tree.factsOf(id -> true).stream().map(FactText::write))
                .containsExactlyElementsOf(facts.lines().toList());
    }

    @Test
    void nothingIsWrittenUntilSomethingIsPlayed() throws IOException {
        new Bench().save();

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCrashInTheMiddleOfALineLosesOnlyThatLine() throws IOException {
        new Bench().add("one", "two");
        byte[] whole = Files.readAllBytes(file());
        String text = new String(whole, StandardCharsets.US_ASCII);
        int lastTurn = text.lastIndexOf("turn ");
        for (int length = lastTurn; length <= text.indexOf('\n', lastTurn); length += 3) {
            Files.write(file(), Arrays.copyOf(whole, length));
            new Bench().add("three");

            Bench reopened = new Bench();
            assertThat(reopened.commands()).containsExactly("one", "three");
            assertThat(reopened.damage).isNull();
        }
    }

    @Test
    void aDamagedFileIsSetAsideAndWhatCanBeReadIsKept() throws IOException {
        Bench first = new Bench();
        first.add("one", "two");
        first.add("three");
        String damaged = Files.readString(file()).replace("\"two\"", "\"tw");
        Files.writeString(file(), damaged);

        Bench second = new Bench();
        assertThat(second.damage).contains("game.playthroughs", "line 6", "game.playthroughs.unreadable");
        assertThat(folder.resolve("kept/game.playthroughs.unreadable")).hasContent(damaged);
        assertThat(new Bench().commands()).containsExactly("one", "three");

        Files.writeString(file(), "tadpole-playthroughs 2 any\n");
        assertThat(new Bench().damage).contains("needs a later Tadpole", "unreadable-2");
        first.add("four");
        assertThat(new Bench().commands()).containsExactly("one", "two", "three", "four");
    }

    @Test
    void noDamageKeepsTheTreeFromOpening() throws IOException {
        Bench bench = new Bench();
        TurnNode end = bench.add("one", "two");
        bench.tree.replied(end, Reply.of("text"), "");
        bench.tree.played(end);
        bench.save();
        byte[] whole = Files.readAllBytes(file());
        Random random = new Random(18);
        for (int round = 0; round < 150; round++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] =
                    (byte) (round % 2 == 0 ? random.nextInt(256) : " \n0a".charAt(random.nextInt(4)));
            Files.write(file(), bytes);
            new Bench().add("three");

            assertThat(new Bench().commands()).contains("three");
        }
    }

    @Test
    void twoWorkbenchesLoseNothingWhateverTheOrder() throws IOException {
        Random random = new Random(18);
        List<Bench> benches = List.of(new Bench(), new Bench());
        Map<String, String> labels = new HashMap<>();
        for (int step = 0; step < 200; step++) {
            Bench bench = benches.get(random.nextInt(2));
            List<TurnNode> nodes = bench.tree.nodes();
            TurnNode parent = nodes.isEmpty() ? bench.add() : nodes.get(random.nextInt(nodes.size()));
            bench.tree.label(bench.tree.turn(parent, SEEDED, Move.of("command " + step)), "label " + step);
            labels.put("command " + step, "label " + step);
            if (random.nextInt(3) == 0) {
                bench.save();
            }
            if (random.nextInt(20) == 0) {
                bench.save();
                bench.journal.compact(bench.tree.factsOf(id -> true));
            }
        }
        for (Bench bench : benches) {
            bench.save();
        }

        assertThat(new Bench()
                        .tree.nodes().stream()
                                .filter(node -> node.turn() > 0)
                                .collect(Collectors.toMap(node -> node.move().command(), TurnNode::label)))
                .isEqualTo(labels);
    }

    @Test
    void playingOnFromABranchThatAnotherWorkbenchRemovedBringsItBack() throws IOException {
        Bench one = new Bench();
        TurnNode end = one.add("one", "two");
        Bench other = new Bench();
        for (boolean compacts : List.of(false, true)) {
            other.save();
            other.tree.remove(other.tree.nodes().get(1));
            other.save();
            if (compacts) {
                other.journal.compact(other.tree.factsOf(id -> true));
            }
            end = one.tree.turn(end, SEEDED, Move.of("more"));
            one.save();

            assertThat(new Bench().commands()).hasSize(end.turn());
        }
    }
}
