package tadpole.debugger.client;

import static tadpole.debugger.client.Answers.await;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Evaluation;
import tadpole.debugger.StopId;
import tadpole.debugger.Trigger;
import tadpole.debugger.VariableView;

/** Chooses how to watch an expression. */
public final class Watchpoints {
    private static final Pattern MEMBER = Pattern.compile("([\\w#.\\[\\]]+)\\.(\\w+)");
    private static final Pattern OBJECT_NAME = Pattern.compile("\\w+(#\\d+)?");

    private Watchpoints() {}

    /**
     * Hooks the write if the expression names an object's property, and otherwise polls it.
     *
     * @param stop if there is one, the object can be any that the frame can name, such as {@code self}
     * @throws DebugException if the expression is one of the frame's variables, or names no object there
     */
    public static Trigger triggerFor(String expression, DebugSession session, @Nullable StopId stop, int frame) {
        Matcher member = MEMBER.matcher(expression);
        if (member.matches()) {
            String owner = member.group(1);
            if (stop != null && !owner.contains("#")) {
                VariableView object = await(session.evaluate(stop, frame, owner, Evaluation.WATCH));
                return new Trigger.Write(nameOf(object, session, stop).orElse(owner), member.group(2));
            } else if (OBJECT_NAME.matcher(owner).matches()) {
                return new Trigger.Write(owner, member.group(2));
            }
        } else if (stop != null
                && await(session.variables(stop, frame)).stream()
                        .anyMatch(local -> local.name().equals(expression))) {
            throw new DebugException(
                    expression + " belongs to one call. Only properties and global expressions can be watched.");
        }
        return new Trigger.Change(expression, false);
    }

    /** A property's row names its owner. An object with none of its own has them under its first heading. */
    private static Optional<String> nameOf(VariableView object, DebugSession session, StopId stop) {
        for (VariableView row : await(session.children(stop, object.handle(), 0, 1))) {
            VariableView.Member member = row.member();
            if (member != null) {
                return Optional.of(member.object());
            } else if (row.name().startsWith("(")) {
                return nameOf(row, session, stop);
            }
        }
        return Optional.empty();
    }
}
