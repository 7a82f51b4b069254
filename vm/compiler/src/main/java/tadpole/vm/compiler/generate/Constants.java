package tadpole.vm.compiler.generate;

import java.util.List;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.Opcode;

/** Writes constants into code, as references to the constant pool or, where there is none, in full. */
final class Constants {
    private final Environment environment;
    private final Assembler code;

    Constants(Environment environment, Assembler code) {
        this.environment = environment;
        this.code = code;
    }

    void push(Constant value) {
        if (value instanceof Constant.Int integer) {
            code.pushInt(integer.value());
        } else if (value instanceof Constant.Nil) {
            code.op(Opcode.PUSHNIL);
        } else if (value instanceof Constant.True) {
            code.op(Opcode.PUSHTRUE);
        } else if (value instanceof Constant.BuiltinRef builtin) {
            code.op(Opcode.PUSHBIFPTR).int16(builtin.index()).int16(builtin.set());
        } else if (!environment.selfContained() || !pushWithoutPool(value)) {
            code.op(
                            switch (typeOf(value)) {
                                case DataHolder.STRING -> Opcode.PUSHSTR;
                                case DataHolder.LIST -> Opcode.PUSHLST;
                                case DataHolder.PROPERTY -> Opcode.PUSHPROPID;
                                case DataHolder.ENUM -> Opcode.PUSHENUM;
                                case DataHolder.FUNCTION -> Opcode.PUSHFNPTR;
                                default -> Opcode.PUSHOBJ;
                            })
                    .reference(value);
        }
    }

    private boolean pushWithoutPool(Constant value) {
        if (value instanceof Constant.Text text) {
            code.op(Opcode.PUSHSTRI).text(text.value());
        } else if (value instanceof Constant.ListOf list) {
            for (int i = list.elements().size() - 1; i >= 0; i--) {
                push(list.elements().get(i));
            }
            code.construct(
                    environment.globals().classIndex("list"), list.elements().size());
            code.op(Opcode.GETR0);
        } else if (value instanceof Constant.Code) {
            code.op(Opcode.PUSHOBJ).reference(value);
        } else {
            return false;
        }
        return true;
    }

    void display(String text) {
        if (environment.selfContained()) {
            push(new Constant.Text(text));
            code.op(Opcode.SAYVAL);
        } else {
            code.op(Opcode.SAY).reference(new Constant.Text(text)).adjust(1).adjust(-1);
        }
    }

    /** Pops a value, and jumps to the target of the first case that equals it. */
    void dispatch(List<Constant> cases, List<Label> targets, Label otherwise) {
        code.op(Opcode.SWITCH).int16(cases.size());
        for (int i = 0; i < cases.size(); i++) {
            writeHolder(cases.get(i));
            code.offsetTo(targets.get(i));
        }
        code.offsetTo(otherwise);
    }

    private void writeHolder(Constant value) {
        if (value instanceof Constant.Int integer) {
            code.int8(DataHolder.INTEGER).int32(integer.value());
        } else if (value instanceof Constant.Nil || value instanceof Constant.True) {
            code.int8(value instanceof Constant.Nil ? DataHolder.NIL : DataHolder.TRUE)
                    .int32(0);
        } else if (value instanceof Constant.BuiltinRef builtin) {
            code.int8(DataHolder.BUILTIN).int16(builtin.index()).int16(builtin.set());
        } else if (value instanceof Constant.PropertyRef) {
            code.int8(DataHolder.PROPERTY).reference(value).int16(0);
        } else {
            code.int8(typeOf(value)).reference(value);
        }
    }

    /** The type of a constant that takes a fix-up. */
    private static int typeOf(Constant value) {
        if (value instanceof Constant.Text) {
            return DataHolder.STRING;
        } else if (value instanceof Constant.PropertyRef) {
            return DataHolder.PROPERTY;
        } else if (value instanceof Constant.ListOf) {
            return DataHolder.LIST;
        } else if (value instanceof Constant.EnumRef) {
            return DataHolder.ENUM;
        }
        boolean function = value instanceof Constant.FunctionRef
                || value instanceof Constant.Code
                || value instanceof Constant.ReplacedFunction;
        return function ? DataHolder.FUNCTION : DataHolder.OBJECT;
    }
}
