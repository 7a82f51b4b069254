package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.core.IntrinsicClass;

/** However an instance of any intrinsic class is looked at, a replay that does not look ends in the same state. */
class LookingTest {
    /** The first three are only superclasses. A program never sees the last, which each StackFrameDesc holds. */
    private static final Set<IntrinsicClass> SEEN_THROUGH_OTHERS = Set.of(
            IntrinsicClass.OBJECT, IntrinsicClass.COLLECTION, IntrinsicClass.ITERATOR, IntrinsicClass.STACK_FRAME_REF);

    private static final List<IntrinsicClass> CLASSES = Arrays.stream(IntrinsicClass.values())
            .filter(type -> !SEEN_THROUGH_OTHERS.contains(type))
            .toList();

    private static final List<String> EXHIBITS =
            CLASSES.stream().map(type -> "a" + type.symbol()).toList();

    private DebugFixture game;

    @BeforeEach
    void start(@TempDir Path folder) {
        game = new DebugFixture(DebugFixture.launch("museum.t3").inFolder(folder), new SourceFile("museum.t"));
        game.session.start(false);
        game.outputAtPrompt();
    }

    @AfterEach
    void close() {
        game.close();
    }

    private void expand(VariableView value, int levels) {
        game.session.wholeValue(game.where(), value).join();
        if (levels > 0) {
            game.children(value).forEach(child -> expand(child, levels - 1));
        }
    }

    /** A replay that diverged would send an event, which the fixture does not expect. */
    private void assertThatAReplayAgrees() {
        game.breakAt();
        game.typeToPrompt("tour");
        String screen = game.screen();
        long state = game.fingerprint();
        game.typeToPrompt("tour");

        List<Timeline.Turn> turns = game.session.timeline().turns().join();
        game.session.timeline().goToEvent(0);
        game.nextStop();
        game.session.timeline().goToEvent(turns.get(turns.size() - 1).event());
        game.nextStop();
        assertThat(game.screen()).isEqualTo(screen);
        assertThat(game.fingerprint()).isEqualTo(state);
        game.resumeToPrompt();
        assertThat(game.session.timeline().turns().join()).hasSameSizeAs(turns);
    }

    @Test
    void theMuseumHasAnInstanceOfEveryIntrinsicClass() {
        game.runTo("tour", "@tour");
        assertThat(game.variables(0))
                .as("give tour() in museum.t a local for each intrinsic class")
                .extracting(VariableView::name)
                .containsAll(EXHIBITS);
        for (IntrinsicClass type : CLASSES) {
            String symbol = type.symbol();
            assertThat(game.find("a" + symbol).type().equals(symbol)
                            || game.watch("a%s.ofKind(%s)".formatted(symbol, symbol))
                                    .value()
                                    .equals("true"))
                    .as(symbol)
                    .isTrue();
        }
    }

    @Test
    void localsAndTheirChildren() {
        game.runTo("tour", "@tour");
        game.variables(0).forEach(local -> expand(local, 2));
        game.fingerprint();
        game.resumeToPrompt();
        assertThatAReplayAgrees();
    }

    @Test
    void watchesAndHovers() {
        game.runTo("tour", "@tour");
        for (String exhibit : EXHIBITS) {
            expand(game.watch(exhibit), 1);
            expand(game.watch("[" + exhibit + "]"), 2);
        }
        for (String busy : List.of("new Date()", "rand(9)", "getTime(GetTimeTicks)", "randomize()", "show(1)")) {
            game.watch(busy);
        }
        assertThatThrownBy(() -> game.watch("aFile.getFileSize()")).hasMessageContaining("cannot use files");
        game.resumeToPrompt();
        assertThatAReplayAgrees();
    }

    @Test
    void logMessagesAndConditions() {
        String message = EXHIBITS.stream().map(name -> "{" + name + "}").collect(Collectors.joining("\n"));
        game.set(
                game.at("@tour").withCondition("toString(aDate) != ''").withLogMessage(message),
                BreakpointSpec.on(new Trigger.Change("plinth.exhibit", false)).withLogMessage("changed"));
        game.typeToPrompt("tour");
        assertThat(game.log).extracting(LogEntry::message).contains("changed").anySatisfy(logged -> assertThat(logged)
                .contains("Date '")
                .hasLineCount(EXHIBITS.size()));
        assertThatAReplayAgrees();
    }

    @Test
    void stopDescriptionsSearchesAndTheProfiler() {
        game.session.profiler().start();
        game.set(BreakpointSpec.on(new Trigger.Write("plinth", "exhibit")));
        game.typeToStop("tour");
        assertThat(game.stop.description()).contains("Date '");
        game.breakAt();
        game.resumeToPrompt();
        game.session.profiler().stop().join();

        game.session.browser().findObjects(game.where(), "", "", 0, 100).join().forEach(found -> expand(found, 1));
        game.session
                .timeline()
                .goToLastWrite(game.where(), game.watch("plinth.exhibit").handle())
                .join();
        game.nextStop();
        assertThat(game.stop.description()).contains("Date '");
        game.variables(0);
        game.resumeToPrompt();
        assertThatAReplayAgrees();
    }
}
