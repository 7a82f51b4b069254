package tadpole.debugger.dap;

import static tadpole.debugger.client.Answers.await;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableView;

/** Something that the editor can expand: a frame's variables, or a value's children. */
final class Container {
    /** Fetches a page of rows. */
    interface Rows {
        List<VariableView> page(int first, int count);
    }

    final DebugSession session;
    final StopId stop;

    /** An expression for the value; null for a frame, and for a value that has none. */
    final @Nullable String expression;

    /** Whether the rows are elements, which editors fetch in pages. */
    final boolean indexed;

    private final Rows rows;
    private final Map<String, VariableView> shown = new HashMap<>();

    private Container(DebugSession session, StopId stop, @Nullable String expression, boolean indexed, Rows rows) {
        this.session = session;
        this.stop = stop;
        this.expression = expression;
        this.indexed = indexed;
        this.rows = rows;
    }

    static Container ofFrame(DebugSession session, StopId stop, int frame) {
        Rows rows = (first, count) -> await(session.variables(stop, frame)).stream()
                .skip(first)
                .limit(count)
                .toList();
        return new Container(session, stop, null, false, rows);
    }

    static Container ofValue(DebugSession session, StopId stop, VariableView value, @Nullable String expression) {
        Rows rows = (first, count) -> await(session.children(stop, value.handle(), first, count));
        boolean indexed = rows.page(0, 1).stream().anyMatch(row -> row.kind() == VariableView.Kind.ELEMENT);
        return new Container(session, stop, expression, indexed, rows);
    }

    List<VariableView> page(int first, int count) {
        List<VariableView> page = rows.page(first, count);
        page.forEach(row -> shown.putIfAbsent(row.name(), row));
        return page;
    }

    VariableView rowNamed(String name) {
        if (!shown.containsKey(name)) {
            page(0, Integer.MAX_VALUE);
        }
        VariableView row = shown.get(name);
        if (row == null) {
            throw new DebugException("There is no variable named " + name + " there.");
        }
        return row;
    }

    /** An expression for one of the rows. A heading stands for the object that it belongs to. */
    @Nullable
    String expressionOf(VariableView row) {
        if (row.kind() == VariableView.Kind.ELEMENT) {
            return expression == null ? null : expression + row.name();
        } else if (row.member() != null) {
            return expression == null ? null : expression + "." + row.name();
        } else if (row.name().startsWith("(")) {
            return expression;
        }
        return row.name().contains(" ") ? null : row.name();
    }
}
