package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Opcode;
import tadpole.vm.image.Utf8;

/**
 * The arguments of one call, from when they are pushed until the call returns. Named ones go deepest, then positional
 * ones, each from right to left. Once a list has been spread, a running count stays on top of the stack.
 */
final class Arguments {
    private final Assembler code;
    private final List<String> names = new ArrayList<>(0);
    private int count;
    private int onStack;
    private boolean counted;

    private Arguments(Assembler code) {
        this.code = code;
    }

    static Arguments push(Routine routine, List<Argument> arguments) {
        Arguments pushed = new Arguments(routine.code);
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Name name = arguments.get(i).name();
            if (name != null) {
                routine.expressions.push(arguments.get(i).value());
                pushed.names.add(name.text());
            }
        }
        for (int i = arguments.size() - 1; i >= 0; i--) {
            if (arguments.get(i).name() == null) {
                pushed.pushPositional(routine, arguments.get(i));
            }
        }
        if (pushed.count > MethodWriter.MOST_ARGUMENTS) {
            routine.diagnostics.error(
                    arguments.get(0).value().range(),
                    "a call can pass at most " + MethodWriter.MOST_ARGUMENTS + " arguments");
        }
        return pushed;
    }

    private void pushPositional(Routine routine, Argument argument) {
        routine.displayedStrings.refuseOutright(argument.value());
        if (!argument.spread()) {
            routine.expressions.pushOrNil(argument.value());
            addFirst();
            return;
        }
        if (!counted) {
            code.pushInt(count);
            counted = true;
        }
        routine.expressions.pushOrNil(argument.value());
        code.op(Opcode.MAKELSTPAR);
        count++;
    }

    /** Makes the value that was just pushed the first argument. */
    void addFirst() {
        count++;
        onStack++;
        if (counted) {
            code.op(Opcode.SWAP).op(Opcode.INC);
        }
    }

    /** Follows the pushing of an operand that the call instruction takes from above its arguments. */
    void addOperand() {
        if (counted) {
            code.op(Opcode.SWAP);
        }
    }

    /** The number of positional arguments that are not spread lists. */
    int fewest() {
        return onStack;
    }

    boolean isCounted() {
        return counted;
    }

    /** Whether an instruction without an argument count will do. */
    boolean isEmpty() {
        return count == 0;
    }

    /** Writes a call instruction as far as its count. */
    Assembler call(Opcode opcode) {
        if (counted) {
            code.op(Opcode.VARARGC);
        }
        return code.op(opcode).int8(count & 0xFF).adjust(-onStack);
    }

    /** Follows the call instruction. The table both names the arguments for the callee and pops them afterwards. */
    Result finish() {
        if (!names.isEmpty()) {
            ByteWriter table = new ByteWriter();
            ByteWriter text = new ByteWriter();
            int indexSize = 2 * (names.size() + 1);
            table.int16(names.size());
            table.int16(indexSize);
            for (String name : names) {
                text.bytes(Utf8.encode(name));
                table.int16(indexSize + text.size());
            }
            table.bytes(text.toByteArray());
            code.op(Opcode.NAMEDARGTAB).int16(table.size()).raw(table.toByteArray());
            code.adjust(-names.size());
        }
        return Result.R0;
    }
}
