package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.RecordSizes;

/** Collects a method's statements and scopes, and writes them as its debug table. */
final class DebugRecords {
    private static final int PARAMETER_FLAG = 1;
    private static final int CONTEXT_FLAG = 2;

    /** A stack trace's table of locals shows their order here, so it is t3make's: by bucket, and then newest first. */
    private static final Comparator<DebugTable.Variable> BY_BUCKET = Comparator.comparingInt(DebugRecords::bucketOf);

    private static final int BUCKETS = 32;

    private final List<Line> lines = new ArrayList<>();
    private final List<Scope> scopes = new ArrayList<>();
    private final List<DebugTable.Variable> captured = new ArrayList<>(0);
    private int current;

    private record Line(int offset, SourceRange place, int scope) {}

    private static final class Scope {
        final int parent;
        final int start;
        final List<DebugTable.Variable> variables;
        int end;

        Scope(int parent, int start, List<DebugTable.Variable> variables) {
            this.parent = parent;
            this.start = start;
            this.variables = variables;
        }
    }

    /** A statement that starts where the last one did takes its place, since that one has no code. */
    void line(int offset, SourceRange place) {
        if (!lines.isEmpty() && lines.get(lines.size() - 1).offset() == offset) {
            lines.remove(lines.size() - 1);
        }
        lines.add(new Line(offset, place, current));
    }

    void enterScope(int offset, List<DebugTable.Variable> variables) {
        scopes.add(new Scope(current, offset, variables));
        current = scopes.size();
    }

    /** The range takes in the offset just past the scope, which is where its last call returns. */
    void leaveScope(int offset) {
        Scope scope = scopes.get(current - 1);
        scope.end = offset;
        current = scope.parent;
    }

    /** Lists a variable of an enclosing function, unless one of this function's own has its name. */
    void addCaptured(DebugTable.Variable variable) {
        for (DebugTable.Variable own : scopes.get(0).variables) {
            if (own.name().equals(variable.name())) {
                return;
            }
        }
        captured.add(variable);
    }

    boolean isEmpty() {
        return lines.isEmpty()
                && captured.isEmpty()
                && scopes.size() == 1
                && scopes.get(0).variables.isEmpty();
    }

    /**
     * Appends the table to the method.
     *
     * @param base where in the method the recorded offsets count from
     */
    List<CodeBlock.Line> write(ByteWriter out, int base) {
        List<CodeBlock.Line> written = new ArrayList<>(lines.size());
        out.int16(lines.size());
        for (Line line : lines) {
            out.int16(base + line.offset());
            written.add(new CodeBlock.Line(
                    base + line.offset(),
                    line.place().file(),
                    line.place().line(),
                    line.place().lastLine(),
                    out.size()));
            out.int16(0);
            out.int32(line.place().line());
            out.int16(line.scope());
        }
        int sizeField = out.size();
        out.int16(0);
        out.int16(scopes.size());
        int index = out.size();
        out.bytes(new byte[2 * scopes.size()]);
        for (Scope scope : scopes) {
            out.patch16(index, out.size() - index);
            index += 2;
            write(scope, out, base);
        }
        out.patch16(sizeField, out.size() - sizeField);
        out.int32(0);
        return written;
    }

    private static int bucketOf(DebugTable.Variable variable) {
        int sum = 0;
        for (int i = 0; i < variable.name().length(); i++) {
            sum += variable.name().charAt(i);
        }
        return sum % BUCKETS;
    }

    private void write(Scope scope, ByteWriter out, int base) {
        List<DebugTable.Variable> borrowed = scope.parent == 0 ? captured : new ArrayList<>(0);
        out.int16(scope.parent);
        out.int16(scope.variables.size() + borrowed.size());
        out.int16(scope.parent == 0 ? RecordSizes.CURRENT.methodHeader() : base + scope.start);
        out.int16(base + scope.end);
        write(scope.variables, out);
        write(borrowed, out);
    }

    private static void write(List<DebugTable.Variable> variables, ByteWriter out) {
        Collections.reverse(variables);
        variables.sort(BY_BUCKET);
        for (DebugTable.Variable variable : variables) {
            out.int16(variable.slot());
            out.int16((variable.parameter() ? PARAMETER_FLAG : 0) | (variable.contextIndex() > 0 ? CONTEXT_FLAG : 0));
            out.int16(variable.contextIndex());
            out.text(variable.name());
        }
    }
}
