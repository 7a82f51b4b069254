package tadpole.vm.compiler.generate;

import java.util.List;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.image.Opcode;

/** Gives a routine's parameters their values on entry. Only the required positional ones stay where the caller put them. */
final class ParameterBinding {
    private final Routine routine;
    private final Assembler code;
    private final Parameters parameters;
    private final List<Local> locals;

    ParameterBinding(Routine routine) {
        this.routine = routine;
        code = routine.code;
        parameters = routine.body.parameters();
        locals = routine.bindings.declaredIn(routine.body.node());
    }

    void enterFunctionScope() {
        List<Parameter> list = parameters.list();
        int[] positions = new int[list.size()];
        int positional = 0;
        boolean canFail = false;
        for (int i = 0; i < list.size(); i++) {
            Parameter parameter = list.get(i);
            positions[i] = parameter.named() ? -1 : positional++;
            locals.get(i).parameter = !parameter.named() && !parameter.optional();
            locals.get(i).slot = positions[i];
            canFail |= parameter.named() || parameter.defaultValue() != null;
        }
        if (positional > MethodWriter.MOST_ARGUMENTS) {
            routine.diagnostics.error(
                    routine.body.range(), "a function can have at most " + MethodWriter.MOST_ARGUMENTS + " parameters");
        }
        routine.variables.enterScope(locals);
        if (canFail) {
            routine.line(routine.body.range().firstLine());
        }
        if (parameters.rest() != null) {
            // As with t3make, the list takes in the optional arguments too.
            code.op(Opcode.PUSHPARLST).int8(parameters.requiredCount());
            routine.variables.store(locals.get(list.size()));
        }
        // A default value can use any parameter that has none, wherever that is in the list.
        bindAll(positions, false);
        bindAll(positions, true);
    }

    private void bindAll(int[] positions, boolean withDefaults) {
        for (int i = 0; i < positions.length; i++) {
            Parameter parameter = parameters.list().get(i);
            Local local = locals.get(i);
            if ((parameter.defaultValue() != null) != withDefaults || (local.parameter && !local.captured)) {
                continue;
            }
            if (parameter.named()) {
                pushNamed(parameter);
            } else if (parameter.optional()) {
                pushOptional(parameter, positions[i]);
            } else {
                code.getArgument(positions[i]);
            }
            routine.variables.store(local);
        }
    }

    private void pushOptional(Parameter parameter, int position) {
        Label missing = new Label();
        Label done = new Label();
        code.op(Opcode.GETARGC).pushInt(position);
        code.jump(Opcode.JLE, missing);
        code.getArgument(position);
        code.goTo(done);
        code.place(missing);
        if (parameter.defaultValue() == null) {
            code.op(Opcode.PUSHNIL);
        } else {
            routine.expressions.push(parameter.defaultValue());
        }
        code.place(done);
    }

    private void pushNamed(Parameter parameter) {
        if (!(routine.environment.globals().find("t3GetNamedArg") instanceof Symbol.Builtin getter)) {
            routine.diagnostics.error(
                    parameter.name().range(), "a named parameter needs t3GetNamedArg(); add #include <tads.h>");
            code.op(Opcode.PUSHNIL);
            return;
        }
        Expression fallback = parameter.defaultValue();
        Constant constant = fallback == null ? Constant.NIL : routine.folder.fold(fallback);
        // A computed default must run only if it is needed, so the getter's own pointer stands for "not passed".
        Constant absent = constant == null ? getter.value() : constant;
        if (parameter.optional()) {
            routine.constants.push(absent);
        }
        routine.constants.push(new Constant.Text(parameter.name().text()));
        routine.calls.callBuiltin(getter, parameter.optional() ? 2 : 1);
        code.op(Opcode.GETR0);
        if (fallback != null && constant == null) {
            Label passed = new Label();
            code.op(Opcode.DUP);
            routine.constants.push(absent);
            code.jump(Opcode.JNE, passed);
            code.op(Opcode.DISC);
            routine.expressions.push(fallback);
            code.place(passed);
        }
    }
}
