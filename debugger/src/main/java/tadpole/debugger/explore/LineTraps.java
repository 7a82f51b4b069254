package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** Notes which of the author's lines one VM reaches. Each has a trap until then, so a line costs nothing a second time. */
final class LineTraps {
    private final AuthorsCode code;
    private final List<Method> methods = new ArrayList<>();
    private BitSet reached = new BitSet();

    LineTraps(AuthorsCode code) {
        this.code = code;
    }

    void methodDecoded(Method method) {
        if (code.isAuthors(method)) {
            methods.add(method);
            setTraps(method);
        }
    }

    /** From now on only other lines are news, whatever this VM has run before. */
    void startFrom(BitSet known) {
        BitSet forgotten = reached;
        reached = (BitSet) known.clone();
        forgotten.andNot(known);
        if (!forgotten.isEmpty()) {
            methods.stream()
                    .filter(method ->
                            code.statementsOf(method).values().stream().anyMatch(forgotten::get))
                    .forEach(this::setTraps);
        }
    }

    private void setTraps(Method method) {
        method.removeTraps();
        code.statementsOf(method).forEach((offset, line) -> {
            if (!reached.get(line)) {
                method.addTrap(offset);
            }
        });
    }

    void trapped(Frame frame) {
        Integer line = code.statementsOf(frame.method()).get(frame.offset());
        if (line != null) {
            reached.set(line);
            setTraps(frame.method());
        }
    }

    void displaying(long definer, int property) {
        int line = code.lineOfDisplayed(definer, property);
        if (line >= 0) {
            reached.set(line);
        }
    }

    /** Those given to {@link #startFrom}, and those reached since. The caller must not change it. */
    BitSet reached() {
        return reached;
    }
}
