package tadpole.vm.compiler.preprocess;

import java.util.ArrayDeque;
import java.util.function.Predicate;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;

/** The {@code #if} blocks that are open in one file. */
final class Conditionals {
    private enum State {
        /** In the branch that was chosen. */
        READING,
        /** No branch has been chosen yet. */
        SEEKING,
        /** Past the chosen branch, or inside an outer block that is being skipped. */
        FINISHED
    }

    private record Block(SourceRange opening, State state, boolean hadElse) {}

    private final ArrayDeque<Block> blocks = new ArrayDeque<>();
    private final Diagnostics diagnostics;
    private boolean skipping;

    Conditionals(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    boolean isSkipping() {
        return skipping;
    }

    /** Obeys a directive if it is a conditional one, asking for the truth of its condition only where that matters. */
    boolean obey(Directive directive, Predicate<Directive> condition) {
        switch (directive.name()) {
            case "if", "ifdef", "ifndef" -> {
                State state = skipping ? State.FINISHED : choose(condition.test(directive));
                blocks.push(new Block(directive.range(), state, false));
            }
            case "elif", "else", "endif" -> continueBlock(directive, condition);
            default -> {
                return false;
            }
        }
        skipping = !blocks.isEmpty() && blocks.element().state() != State.READING;
        return true;
    }

    private static State choose(boolean chosen) {
        return chosen ? State.READING : State.SEEKING;
    }

    private void continueBlock(Directive directive, Predicate<Directive> condition) {
        Block block = blocks.poll();
        boolean isRead = blocks.isEmpty() || blocks.element().state() == State.READING;
        if (isRead && !directive.name().equals("elif") && !directive.operands().isEmpty()) {
            diagnostics.error(
                    directive.operands().get(0).range(),
                    "nothing can follow #" + directive.name()
                            + (directive.name().equals("else")
                                    ? "; for a further condition, write #elif"
                                    : " but a comment"));
        }
        if (block == null) {
            diagnostics.error(directive.range(), "#" + directive.name() + " has no #if before it in this file");
        } else if (!directive.name().equals("endif")) {
            if (block.hadElse()) {
                diagnostics.error(directive.range(), "#" + directive.name() + " cannot follow #else");
            }
            boolean isElse = directive.name().equals("else");
            State state = block.state() == State.SEEKING ? choose(isElse || condition.test(directive)) : State.FINISHED;
            blocks.push(new Block(block.opening(), state, isElse));
        }
    }

    void reportUnclosed() {
        for (Block block = blocks.pollLast(); block != null; block = blocks.pollLast()) {
            diagnostics.error(block.opening(), "this conditional has no #endif in its file");
        }
    }
}
