package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.image.ByteWriter;

/**
 * The parts of one code block, and their layout. The prologue is written last, when it is known what the body and its
 * closures need; all recorded offsets count from the start of the body.
 */
final class MethodWriter {
    /** What the header's seven bits can count, and so what a call may pass. */
    static final int MOST_ARGUMENTS = 127;

    private static final int VARARGS_FLAG = 0x80;
    private static final int HANDLERS_FIELD = 6;
    private static final int DEBUG_FIELD = 8;

    final Assembler prologue = new Assembler();
    final Assembler body = new Assembler();
    final DebugRecords debug = new DebugRecords();
    private final List<Handler> handlers = new ArrayList<>();

    private record Handler(int start, int end, @Nullable Constant exceptionClass, int target) {}

    /**
     * Sends exceptions to the code that is written next. Inner handlers must be added first.
     *
     * @param end the offset just past the protected code
     * @param exceptionClass null to catch everything
     */
    void addHandler(int start, int end, @Nullable Constant exceptionClass) {
        handlers.add(new Handler(start, end - 1, exceptionClass, body.offset()));
        body.assumeReachable();
        body.adjust(1);
    }

    CodeBlock finish(Parameters parameters, int localCount) {
        ByteWriter out = new ByteWriter();
        List<CodeBlock.Fixup> fixups = new ArrayList<>();
        out.int8(parameters.requiredCount() | (parameters.varargs() ? VARARGS_FLAG : 0));
        out.int8(parameters.optionalCount());
        out.int16(localCount);
        out.int16(localCount + Math.max(prologue.deepest(), body.deepest()));
        out.int32(0);
        append(prologue, out, fixups);
        int base = out.size();
        append(body, out, fixups);
        if (!handlers.isEmpty()) {
            out.patch16(HANDLERS_FIELD, out.size());
            writeHandlers(out, base, fixups);
        }
        List<CodeBlock.Line> lines = List.of();
        if (!debug.isEmpty()) {
            out.patch16(DEBUG_FIELD, out.size());
            lines = debug.write(out, base);
        }
        return new CodeBlock(out.toByteArray(), fixups, lines);
    }

    private static void append(Assembler code, ByteWriter out, List<CodeBlock.Fixup> fixups) {
        for (CodeBlock.Fixup fixup : code.fixups()) {
            fixups.add(new CodeBlock.Fixup(out.size() + fixup.offset(), fixup.target()));
        }
        out.bytes(code.bytes());
    }

    private void writeHandlers(ByteWriter out, int base, List<CodeBlock.Fixup> fixups) {
        out.int16(handlers.size());
        for (Handler handler : handlers) {
            out.int16(base + handler.start());
            out.int16(base + handler.end());
            if (handler.exceptionClass() != null) {
                fixups.add(new CodeBlock.Fixup(out.size(), handler.exceptionClass()));
            }
            out.int32(0);
            out.int16(base + handler.target());
        }
    }
}
