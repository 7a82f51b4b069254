package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.image.Opcode;

/** Generates calls of functions and methods, and {@code new}. The arguments are evaluated before the callee or target. */
final class Calls {
    private final Routine routine;
    private final Assembler code;
    private final Environment environment;

    Calls(Routine routine) {
        this.routine = routine;
        code = routine.code;
        environment = routine.environment;
    }

    /** Makes a call whose result is not wanted, so that {@code rand()} may choose among strings to display. */
    void discard(Expression.Call call) {
        if (call.callee() instanceof Expression.Identifier name
                && isGlobal(name)
                && environment.globals().find(name.name()) instanceof Symbol.Builtin builtin
                && isRandomChoice(builtin, call.arguments())) {
            chooseAtRandom(builtin, call.arguments(), false);
        } else {
            routine.expressions.drop(call(call));
        }
    }

    Result call(Expression.Call call) {
        Expression callee = call.callee();
        if (callee instanceof Expression.Identifier identifier && isGlobal(identifier)) {
            return callGlobal(identifier, call.arguments());
        }
        Arguments arguments = Arguments.push(routine, call.arguments());
        if (callee instanceof Expression.Replaced) {
            return callFunction(new Inheritance(routine).replaced(callee.range()), arguments);
        }
        if (isNoFunction(callee)) {
            routine.diagnostics.error(callee.range(), "this value is not a function, and cannot be called");
        }
        routine.expressions.push(callee);
        arguments.addOperand();
        arguments.call(Opcode.PTRCALL);
        return arguments.finish();
    }

    private boolean isNoFunction(Expression callee) {
        return isPlainData(callee)
                || callee instanceof Expression.StringLiteral
                || callee instanceof Expression.BigNumberLiteral
                || routine.folder.fold(callee) instanceof Constant.PropertyRef;
    }

    private static boolean isPlainData(Expression expression) {
        return expression instanceof Expression.IntegerLiteral
                || expression instanceof Expression.NilLiteral
                || expression instanceof Expression.TrueLiteral;
    }

    boolean isGlobal(Expression.Identifier identifier) {
        return routine.bindings.localOf(identifier) == null && environment.holderOf(identifier.name()) == null;
    }

    /** The meaning of a name that is no variable's, or null after an error. In a method it may be a new property. */
    @Nullable
    Symbol resolve(Expression.Identifier identifier, boolean mayBeNew) {
        String name = identifier.name();
        Symbol symbol = environment.globals().find(name);
        if (symbol == null) {
            List<String> locals = routine.variables.visibleNames();
            if (!mayBeNew || !routine.variables.hasSelf() || environment.selfContained()) {
                routine.diagnostics.error(
                        identifier.range(), Environment.undefined(name) + environment.suggestion(name, locals));
                return null;
            }
            symbol = environment.assumeProperty(name, identifier.range(), locals);
        }
        if (symbol instanceof Symbol.Property && !routine.variables.hasSelf()) {
            routine.diagnostics.error(
                    identifier.range(),
                    "'" + name + "' is a property, and a function has no self; name the object, as in obj." + name);
        } else if (symbol instanceof Symbol.Property) {
            routine.variables.preferSelf();
        }
        return symbol;
    }

    Result callGlobal(Expression.Identifier callee, List<Argument> written) {
        Symbol symbol = resolve(callee, true);
        if (symbol instanceof Symbol.Builtin builtin && isRandomChoice(builtin, written)) {
            written.forEach(choice -> routine.displayedStrings.refuseAsValue(choice.value()));
            return chooseAtRandom(builtin, written, true);
        }
        Arguments arguments = Arguments.push(routine, written);
        if (symbol instanceof Symbol.Property) {
            return send(arguments, Opcode.GETPROPSELF, Opcode.CALLPROPSELF, symbol.value());
        } else if (symbol instanceof Symbol.Function function) {
            if (!function.multiMethod()) {
                checkCount(callee, arguments, function.required(), function.optional(), function.varargs());
            }
            return callFunction(function.value(), arguments);
        } else if (symbol instanceof Symbol.Builtin builtin) {
            checkCount(callee, arguments, builtin.required(), builtin.optional(), builtin.varargs());
            arguments.call(opcodeOf(builtin));
            identify(builtin);
        } else if (symbol instanceof Symbol.StaticObject && environment.selfContained()) {
            // A program can put a DynamicFunc or a closure in the symbol table that it compiles with.
            routine.expressions.push(callee);
            arguments.addOperand();
            arguments.call(Opcode.PTRCALL);
        } else if (symbol != null) {
            environment.misused(callee.range(), symbol, "a function or method");
        }
        return arguments.finish();
    }

    Result callFunction(Constant function, Arguments arguments) {
        arguments.call(Opcode.CALL).reference(function);
        return arguments.finish();
    }

    private void checkCount(
            Expression.Identifier callee, Arguments arguments, int required, int optional, boolean varargs) {
        int count = arguments.fewest();
        if ((arguments.isCounted() || count >= required) && (varargs || count <= required + optional)) {
            return;
        }
        String takes =
                varargs ? "at least " + required : required + (optional > 0 ? " to " + (required + optional) : "");
        String noun = required == 1 && (varargs || optional == 0) ? " argument" : " arguments";
        routine.diagnostics.error(
                callee.range(),
                "'" + callee.name() + "' takes " + takes + noun + ", but is given "
                        + (arguments.isCounted() ? "at least " : "") + count);
    }

    /** Calls with arguments that are already on the stack. */
    void callBuiltin(Symbol.Builtin builtin, int count) {
        code.op(opcodeOf(builtin)).int8(count).adjust(-count);
        identify(builtin);
    }

    private static Opcode opcodeOf(Symbol.Builtin builtin) {
        if (!Assembler.fitsByte(builtin.index())) {
            return Opcode.BUILTIN2;
        }
        return switch (builtin.set()) {
            case 0 -> Opcode.BUILTIN_A;
            case 1 -> Opcode.BUILTIN_B;
            case 2 -> Opcode.BUILTIN_C;
            case 3 -> Opcode.BUILTIN_D;
            default -> Opcode.BUILTIN1;
        };
    }

    private void identify(Symbol.Builtin builtin) {
        switch (opcodeOf(builtin)) {
            case BUILTIN2 -> code.int16(builtin.index()).int8(builtin.set());
            case BUILTIN1 -> code.int8(builtin.index()).int8(builtin.set());
            default -> code.int8(builtin.index());
        }
    }

    /** Given several arguments, rand() evaluates only the one that it picks. */
    private static boolean isRandomChoice(Symbol.Builtin builtin, List<Argument> arguments) {
        boolean choice = arguments.size() > 1 && builtin.name().equals("rand");
        for (int i = 0; choice && i < arguments.size(); i++) {
            choice = !arguments.get(i).spread() && arguments.get(i).name() == null;
        }
        return choice;
    }

    private Result chooseAtRandom(Symbol.Builtin rand, List<Argument> arguments, boolean valued) {
        List<Expression> choices = new ArrayList<>();
        for (Argument argument : arguments) {
            choices.add(argument.value());
        }
        code.pushInt(choices.size());
        callBuiltin(rand, 1);
        code.op(Opcode.GETR0);
        return routine.conditions.select(choices, 0, valued);
    }

    /** The property that a selector names, or null if it is computed at run time. */
    @Nullable
    Constant fixedProperty(Selector selector) {
        if (selector instanceof Selector.Named named) {
            return environment.property(named.name());
        }
        Expression pointer = ((Selector.Computed) selector).pointer();
        Constant constant = routine.folder.fold(pointer);
        if (constant != null && !(constant instanceof Constant.PropertyRef)) {
            routine.diagnostics.error(pointer.range(), "this value is not a property pointer");
            return null;
        }
        return constant;
    }

    void pushPointer(Selector computed) {
        routine.expressions.push(((Selector.Computed) computed).pointer());
    }

    /** Whether the expression is {@code self}, which the code then needs. */
    boolean isSelf(Expression target) {
        if (target instanceof Expression.Context context && context.kind() == Expression.Context.Kind.SELF) {
            routine.variables.requireSelf("self", target.range());
            return true;
        }
        return false;
    }

    /** Evaluates what is to the left of a dot. */
    Result evaluateTarget(Expression target) {
        if (target instanceof Expression.Identifier identifier && isGlobal(identifier)) {
            Symbol symbol = resolve(identifier, false);
            if (symbol instanceof Symbol.Function || symbol instanceof Symbol.Enumerator) {
                environment.misused(target.range(), symbol, "an object");
            } else if (symbol == null || (symbol instanceof Symbol.Property && !routine.variables.hasSelf())) {
                return Result.R0;
            }
        } else if (isPlainData(target) || target instanceof Expression.AddressOf) {
            routine.diagnostics.error(target.range(), "this value is not an object, and has no properties");
        }
        return routine.expressions.value(target);
    }

    Result property(Expression.PropertyAccess access) {
        Arguments arguments = Arguments.push(routine, access.arguments());
        Expression target = access.target();
        Constant property = fixedProperty(access.property());
        if (property == null) {
            return sendByPointer(access, arguments);
        } else if (isSelf(target)) {
            return send(arguments, Opcode.GETPROPSELF, Opcode.CALLPROPSELF, property);
        } else if (routine.folder.fold(target) instanceof Constant.ObjectRef object) {
            begin(arguments, Opcode.OBJGETPROP, Opcode.OBJCALLPROP)
                    .reference(object)
                    .reference(property);
            return arguments.finish();
        }
        int slot = Variables.plainSlot(routine.bindings.localOf(target));
        if (Assembler.fitsByte(slot) && !arguments.isCounted()) {
            begin(arguments, Opcode.GETPROPLCL1, Opcode.CALLPROPLCL1).int8(slot).reference(property);
            return arguments.finish();
        }
        Result result = evaluateTarget(target);
        if (result == Result.R0 && !arguments.isCounted()) {
            return send(arguments, Opcode.GETPROPR0, Opcode.CALLPROPR0, property);
        }
        routine.expressions.toStack(result);
        arguments.addOperand();
        return send(arguments, Opcode.GETPROP, Opcode.CALLPROP, property);
    }

    private Result sendByPointer(Expression.PropertyAccess access, Arguments arguments) {
        boolean toSelf = isSelf(access.target());
        if (!toSelf) {
            routine.expressions.toStack(evaluateTarget(access.target()));
            arguments.addOperand();
        }
        pushPointer(access.property());
        arguments.addOperand();
        arguments.call(toSelf ? Opcode.PTRCALLPROPSELF : Opcode.PTRCALLPROP);
        return arguments.finish();
    }

    private Result send(Arguments arguments, Opcode get, Opcode call, Constant property) {
        begin(arguments, get, call).reference(property);
        return arguments.finish();
    }

    private Assembler begin(Arguments arguments, Opcode get, Opcode call) {
        return arguments.isEmpty() ? code.op(get) : arguments.call(call);
    }

    Result create(Expression.New creation) {
        Arguments arguments = Arguments.push(routine, creation.arguments());
        Symbol symbol = environment.requireClass(creation.className());
        int classIndex = 0;
        if (symbol instanceof Symbol.IntrinsicClass intrinsic) {
            classIndex = intrinsic.classIndex();
        } else if (symbol != null && isOrdinaryObject(symbol)) {
            routine.constants.push(symbol.value());
            arguments.addFirst();
            classIndex = environment.globals().classIndex("tads-object");
        } else if (symbol != null) {
            environment.misused(creation.className().range(), symbol, "a class");
        }
        arguments.call(creation.isTransient() ? Opcode.TRNEW1 : Opcode.NEW1).int8(classIndex);
        return arguments.finish();
    }

    private static boolean isOrdinaryObject(Symbol symbol) {
        return symbol instanceof Symbol.StaticObject object
                && (object.kind() == Symbol.StaticObject.Kind.PLAIN || object.kind() == Symbol.StaticObject.Kind.CLASS);
    }

    /** The class that a {@code catch} clause names. Only an object of the program's own can be thrown. */
    Constant requireExceptionClass(Name name) {
        if (environment.globals().find(name.text()) instanceof Symbol.IntrinsicClass intrinsic) {
            environment.misused(name.range(), intrinsic, "a class of exception");
        }
        return requireObject(name);
    }

    /** The class or object that a name must mean. After an error, the name stands for itself. */
    Constant requireObject(Name name) {
        Symbol symbol = environment.requireClass(name);
        if (symbol != null && symbol.value() instanceof Constant.ObjectRef object) {
            return object;
        } else if (symbol != null) {
            environment.misused(name.range(), symbol, "a class");
        }
        return new Constant.ObjectRef(name.text());
    }
}
