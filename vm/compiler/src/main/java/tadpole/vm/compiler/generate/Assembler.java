package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Opcode;

/**
 * Appends instructions, and follows the stack depth and whether the next one can be reached. An operand that is too
 * large for its field is a {@link FormatException}.
 */
final class Assembler {
    private final ByteWriter out = new ByteWriter();
    private final List<CodeBlock.Fixup> fixups = new ArrayList<>();
    private int depth;
    private int deepest;
    private boolean reachable = true;

    int offset() {
        return out.size();
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    List<CodeBlock.Fixup> fixups() {
        return fixups;
    }

    int deepest() {
        return deepest;
    }

    boolean isReachable() {
        return reachable;
    }

    /** For code that is entered by other means than the jumps so far. */
    void assumeReachable() {
        reachable = true;
    }

    /** Accounts for values that an opcode alone does not tell of, such as a call's arguments. */
    Assembler adjust(int pushed) {
        depth += pushed;
        deepest = Math.max(deepest, depth);
        return this;
    }

    Assembler op(Opcode opcode) {
        out.int8(opcode.code());
        if (!opcode.fallsThrough()) {
            reachable = false;
        }
        return adjust(stackEffect(opcode));
    }

    /** An instruction whose one operand is a byte or, in its long form, 16 bits. */
    void op(Opcode shortForm, Opcode longForm, int operand) {
        if (fitsByte(operand)) {
            op(shortForm).int8(operand);
        } else {
            op(longForm).int16(operand);
        }
    }

    static boolean fitsByte(int operand) {
        return operand >= 0 && operand <= 0xFF;
    }

    Assembler int8(int operand) {
        out.int8(operand);
        return this;
    }

    Assembler int16(int operand) {
        out.int16(operand);
        return this;
    }

    Assembler int32(int operand) {
        out.int32(operand);
        return this;
    }

    Assembler raw(byte[] operand) {
        out.bytes(operand);
        return this;
    }

    void text(String operand) {
        out.text(operand);
    }

    /** Leaves room for the ID or address of a constant. */
    Assembler reference(Constant target) {
        fixups.add(new CodeBlock.Fixup(offset(), target));
        return target instanceof Constant.PropertyRef ? int16(0) : int32(0);
    }

    void pushInt(int value) {
        if (value == 0 || value == 1) {
            op(value == 0 ? Opcode.PUSH_0 : Opcode.PUSH_1);
        } else if (value == (byte) value) {
            op(Opcode.PUSHINT8).int8(value);
        } else {
            op(Opcode.PUSHINT).int32(value);
        }
    }

    void getLocal(int slot) {
        switch (slot) {
            case 0 -> op(Opcode.GETLCLN0);
            case 1 -> op(Opcode.GETLCLN1);
            case 2 -> op(Opcode.GETLCLN2);
            case 3 -> op(Opcode.GETLCLN3);
            case 4 -> op(Opcode.GETLCLN4);
            case 5 -> op(Opcode.GETLCLN5);
            default -> op(Opcode.GETLCL1, Opcode.GETLCL2, slot);
        }
    }

    void setLocal(int slot) {
        op(Opcode.SETLCL1, Opcode.SETLCL2, slot);
    }

    void setLocalFromR0(int slot) {
        if (fitsByte(slot)) {
            op(Opcode.SETLCL1R0).int8(slot);
        } else {
            op(Opcode.GETR0).setLocal(slot);
        }
    }

    void getArgument(int index) {
        switch (index) {
            case 0 -> op(Opcode.GETARGN0);
            case 1 -> op(Opcode.GETARGN1);
            case 2 -> op(Opcode.GETARGN2);
            case 3 -> op(Opcode.GETARGN3);
            default -> op(Opcode.GETARG1, Opcode.GETARG2, index);
        }
    }

    /** Replaces the top value with its element. */
    void index(int position) {
        if (fitsByte(position)) {
            op(Opcode.IDXINT8).int8(position);
        } else {
            pushInt(position);
            op(Opcode.INDEX);
        }
    }

    void getElementOfLocal(int slot, int position) {
        if (fitsByte(slot) && fitsByte(position)) {
            op(Opcode.IDXLCL1INT8).int8(slot).int8(position);
        } else {
            getLocal(slot);
            index(position);
        }
    }

    void setElementOfLocal(int slot, int position) {
        if (fitsByte(slot) && fitsByte(position)) {
            op(Opcode.SETINDLCL1I8).int8(slot).int8(position);
        } else {
            getLocal(slot);
            pushInt(position);
            op(Opcode.SETIND).setLocal(slot);
        }
    }

    /** Makes an instance of an intrinsic class from the top values, and leaves it in R0. */
    void construct(int classIndex, int count) {
        if (fitsByte(classIndex) && fitsByte(count)) {
            op(Opcode.NEW1).int8(count).int8(classIndex);
        } else {
            op(Opcode.NEW2).int16(count).int16(classIndex);
        }
        adjust(-count);
    }

    void jump(Opcode opcode, Label target) {
        op(opcode).offsetTo(target);
    }

    /** Jumps, unless control cannot get here. */
    void goTo(Label target) {
        if (reachable) {
            jump(Opcode.JMP, target);
        }
    }

    /** A branch operand. */
    void offsetTo(Label target) {
        int operand = offset();
        out.int16(0);
        target.depth = depth;
        if (target.offset < 0) {
            target.uses.add(operand);
        } else {
            link(operand, target);
        }
    }

    void place(Label label) {
        label.offset = offset();
        if (!reachable && !label.uses.isEmpty()) {
            reachable = true;
            depth = label.depth;
        }
        for (int i = 0; i < label.uses.size(); i++) {
            link(label.uses.get(i), label);
        }
    }

    private void link(int operand, Label target) {
        int distance = target.offset - operand;
        if (distance != (short) distance) {
            throw new FormatException("a jump spans more than 32 KB");
        }
        out.patch16(operand, distance);
    }

    /** What an instruction adds to the stack, apart from any counted arguments. */
    private static int stackEffect(Opcode opcode) {
        return switch (opcode) {
            case DUP2, DUPR0 -> 2;
            case PUSH_0, PUSH_1, PUSHINT8, PUSHINT, PUSHSTR, PUSHSTRI, PUSHLST, PUSHOBJ, PUSHNIL, PUSHTRUE -> 1;
            case PUSHPROPID, PUSHFNPTR, PUSHPARLST, PUSHENUM, PUSHBIFPTR, PUSHSELF, PUSHCTXELE, STORECTX -> 1;
            case GETLCL1, GETLCL2, GETLCLN0, GETLCLN1, GETLCLN2, GETLCLN3, GETLCLN4, GETLCLN5, IDXLCL1INT8 -> 1;
            case GETARG1, GETARG2, GETARGN0, GETARGN1, GETARGN2, GETARGN3, GETARGC, GETR0, DUP, GETSPN -> 1;
            case ADD, SUB, MUL, DIV, MOD, BAND, BOR, XOR, SHL, ASHR, LSHR, EQ, NE, LT, LE, GT, GE, INDEX -> -1;
            case JT, JF, JNIL, JNOTNIL, SWITCH, RETVAL, THROW, DISC, SAYVAL, MAKELSTPAR, VARARGC -> -1;
            case SETLCL1, SETLCL2, SETARG1, SETARG2, ADDTOLCL, SUBFROMLCL, SETINDLCL1I8, SETSELF, LOADCTX -> -1;
            case PTRCALL, GETPROP, CALLPROP, PTRCALLPROPSELF, PTRINHERIT, PTREXPINHERIT, DELEGATE -> -1;
            case SETPROPSELF, OBJSETPROP -> -1;
            case JE, JNE, JGT, JGE, JLT, JLE, PTRCALLPROP, PTRDELEGATE, SETPROP, SETIND -> -2;
            case PTRSETPROP -> -3;
            default -> 0;
        };
    }
}
