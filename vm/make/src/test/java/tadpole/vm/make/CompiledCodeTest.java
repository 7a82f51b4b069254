package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** Programs that run for long enough to be compiled to JVM code, with the settings that users have. */
class CompiledCodeTest {
    @TempDir
    Path root;

    private String play(String source, Consumer<Vm> atBreak) {
        Workspace workspace = new Workspace(root);
        workspace.write("game.t", "#include <tads.h>\n" + source);
        return Player.playWithStops(workspace.make("-d", "game.t"), atBreak).strip();
    }

    /** Whether compiled code, and not the interpreter, is carrying out the innermost frame's instruction. */
    private static boolean isInCompiledCode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .filter(name -> name.endsWith(".InterpreterFallbacks") || name.endsWith(".DispatchLoop"))
                        .findFirst())
                .orElseThrow()
                .endsWith(".InterpreterFallbacks");
    }

    @Test
    void aCompiledFrameCanBeReadAndChanged() {
        List<Object> seen = new ArrayList<>();

        String output = play("""
                twice(n)
                {
                    if (n == 90000)
                        t3DebugTrace(T3DebugBreak);
                    return n + n;
                }
                main(args)
                {
                    for (local i in 1..100000)
                    {
                        local result = 1 + twice(i);
                        if (result != 1 + 2 * i)
                            "<<i>> gave <<result>>";
                    }
                }
                """, vm -> {
            Frame frame = vm.interpreter().stack().frames().get(0);
            seen.addAll(List.of(isInCompiledCode(), Value.payload(frame.arguments()[0])));
            frame.setArgument(0, Value.ofInt(21));
        });

        assertThat(seen).containsExactly(true, 90000);
        assertThat(output).isEqualTo("90000 gave 43");
    }

    @Test
    void aMethodTooLongForOneJvmMethodIsCompiledInParts() {
        List<Boolean> compiled = new ArrayList<>();

        String output = play(
                """
                same(n) { return n; }
                main(args)
                {
                    local total = 0;
                    for (local i in 1..30000)
                    {
                        %s
                        if (i == 30000)
                            t3DebugTrace(T3DebugBreak);
                    }
                    "<<total>>";
                }
                """.formatted("total = total + same(2) - 1;\n".repeat(300)), vm -> compiled.add(isInCompiledCode()));

        assertThat(compiled).containsExactly(true);
        assertThat(output).isEqualTo("9000000");
    }

    @Test
    void compiledRecursionIsNotLimitedByJavasStack() {
        String output = play("""
                down(n) { return n == 0 ? 0 : 1 + [n - 1].mapAll(down)[1]; }
                endless(n) { return endless(n + 1) + 1; }
                main(args)
                {
                    local total = 0, overflows = 0;
                    for (local i in 1..20)
                    {
                        total += down(10000);
                        try { endless(0); }
                        catch (RuntimeError e) { ++overflows; }
                    }
                    "<<total>> <<overflows>>";
                }
                """, vm -> {});

        assertThat(output).isEqualTo("200000 20");
    }

    /** The total is the reference interpreter's. */
    @Test
    void whatWasLearntOfAnObjectDoesNotOutliveAChangeToItOrItsClasses() {
        String output = play("""
                class Root: object a = 1 b() { return 2 + c; } c = 3 d(n) { return n + a; } ;
                class Left: Root c() { return inherited() + 10; } ;
                class Right: Root a = 20 d(n) { return inherited(n) * 2; } ;
                class Both: Left, Right;
                class Other: object a = 300 b = 400 c = 500 d(n) { return n; } ;
                class Catcher: object propNotDefined(prop, [args]) { return 7 + args.length(); } ;
                plain: Root;
                own: Both b() { return 6000 + a; } e = 5;
                mixed: Catcher, Left c = 70;
                donor: object b() { return 80000 + a; } seen = nil;
                export propNotDefined;

                transient dice: object
                    seed = 1
                    roll(n) { seed = (seed * 75 + 74) % 65537; return seed % n + 1; }
                    pick(list) { return list[roll(list.length())]; }
                ;

                look(it)
                {
                    local sum = it.a + it.b + it.c + it.d(3) + (it.e ?? 9) + it.(&a);
                    it.seen = sum;
                    return it.seen + (it.ofKind(Left) ? 11 : 0) + (it.ofKind(Other) ? 13 : 0);
                }

                main(args)
                {
                    local classes = [Root, Left, Right, Both, Other];
                    local things = new transient Vector([plain, own, mixed, new Both(), new Both(), new Left(), new Other()]);
                    local total = 0;
                    for (local round in 1..600)
                    {
                        local thing = dice.pick(things), any = dice.roll(2) == 1 ? thing : dice.pick(classes);
                        switch (dice.roll(9))
                        {
                        case 1: case 2: any.(dice.pick([&a, &b, &c, &e])) = round; break;
                        case 3: any.setMethod(&b, donor.getMethod(&b)); break;
                        case 4: any.setMethod(dice.pick([&a, &e]), method() { return 17; }); break;
                        case 5: thing.setSuperclassList([dice.pick(classes)]); break;
                        case 6: Both.setSuperclassList(dice.pick([[Left, Right], [Right, Left], [Other, Left]])); break;
                        case 7:
                            things[3 + dice.roll(4)] =
                                dice.roll(3) == 1 ? thing.createClone() : dice.pick(classes).createInstance();
                            break;
                        case 8: savepoint(); break;
                        case 9: undo(); break;
                        }
                        for (local i in 1..dice.pick([1, 80]))
                            foreach (local it in things)
                                total = (total * 3 + look(it)) % 1000003;
                    }
                    "<<total>>";
                }
                """, vm -> {});

        assertThat(output).isEqualTo("103020");
    }

    private static final String RARE_BRANCHES = """
            work(n, depth)
            {
                if (depth > 0)
                    repeat();
                if (n % 50000 == 0)
                    t3DebugTrace(T3DebugBreak);
                if (n == 100000 || depth > 0)
                    return 'rare';
                return nil;
            }
            main(args)
            {
                for (local i in 1..200000)
                    work(1, 0);
                work(1, 1);
                repeat();
            }
            repeat()
            {
                for (local i in 1..100000)
                    work(i, 0);
            }
            """;

    /** At its first stop, sets a trap on the rare return. The outer call is then waiting in code that has none. */
    private static final class LateTrap implements DebugHook {
        private static final int RARE_LINE = 9;

        private final List<String> events = new ArrayList<>();
        private Vm vm;

        @Override
        public boolean isPresent() {
            return true;
        }

        @Override
        public void breakRequested() {
            Method method = vm.interpreter().stack().innermost().method();
            if (events.isEmpty()) {
                method.debugTable().lines().stream()
                        .filter(line -> line.number() == RARE_LINE)
                        .forEach(line -> method.addTrap(line.offset()));
            }
            events.add(isInCompiledCode() ? "compiled" : "interpreted");
        }

        @Override
        public void trapped(Frame frame) {
            events.add("trap " + Value.payload(frame.arguments()[0]));
        }
    }

    @Test
    void aMethodIsCompiledAgainAroundItsTrapsOnceNoCallIsInItsOldCode() {
        Workspace workspace = new Workspace(root);
        workspace.write("game.t", "#include <tads.h>\n" + RARE_BRANCHES);
        LateTrap debugger = new LateTrap();
        debugger.vm = Player.silent(workspace.make("-d", "game.t"), debugger);

        debugger.vm.run();

        assertThat(debugger.events)
                .containsExactly(
                        "compiled", "interpreted", "trap 100000", "trap 1", "compiled", "compiled", "trap 100000");
    }
}
