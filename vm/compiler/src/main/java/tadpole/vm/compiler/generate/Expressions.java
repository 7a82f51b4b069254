package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.image.Opcode;

/** Generates expressions for their values or for their effects. */
final class Expressions {
    private final Routine routine;
    private final Assembler code;

    Expressions(Routine routine) {
        this.routine = routine;
        code = routine.code;
    }

    /** Pushes the value of an expression that must have one. */
    void push(Expression expression) {
        toStack(value(expression));
    }

    /** Pushes an expression's value, or nil if it only displays text. */
    void pushOrNil(Expression expression) {
        toStack(evaluate(expression));
    }

    /** Evaluates an expression that must have a value. */
    Result value(Expression expression) {
        routine.displayedStrings.refuseAsValue(expression);
        return evaluate(expression);
    }

    /** Moves a value to the stack; nil if there is none. */
    void toStack(Result result) {
        if (result != Result.STACK) {
            code.op(result == Result.R0 ? Opcode.GETR0 : Opcode.PUSHNIL);
        }
    }

    void drop(Result result) {
        if (result == Result.STACK) {
            code.op(Opcode.DISC);
        }
    }

    /**
     * Evaluates an expression for its effects alone. As with t3make, an operator whose result is not wanted is not applied,
     * even an overloaded one, so {@code "a" + "b";} displays both strings.
     */
    void discard(Expression expression) {
        if (expression instanceof Expression.Assignment assignment) {
            routine.assignments.assign(assignment, false);
        } else if (expression instanceof Expression.Increment increment) {
            routine.assignments.increment(increment, false);
        } else if (expression instanceof Expression.Call call) {
            routine.calls.discard(call);
        } else if (!routine.folder.isConstant(expression)) {
            discardOperands(expression);
        }
    }

    private void discardOperands(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            switch (binary.operator()) {
                case AND, OR, IF_NIL -> routine.conditions.discardRightIfNeeded(binary);
                default -> {
                    discard(binary.left());
                    discard(binary.right());
                }
            }
        } else if (expression instanceof Expression.Conditional conditional) {
            routine.conditions.discardChosen(conditional);
        } else if (expression instanceof Expression.Unary unary) {
            discard(unary.operand());
        } else if (expression instanceof Expression.Index element) {
            discard(element.target());
            discard(element.index());
        } else if (expression instanceof Expression.Interpolation text) {
            if (text.displayed()) {
                display(text.parts());
            } else {
                text.parts().forEach(this::discard);
            }
        } else {
            drop(evaluate(expression));
        }
    }

    Result evaluate(Expression expression) {
        Constant constant = routine.folder.fold(expression);
        if (constant != null) {
            routine.constants.push(constant);
            return Result.STACK;
        } else if (expression instanceof Expression.Identifier identifier) {
            return identifier(identifier);
        } else if (expression instanceof Expression.PropertyAccess access) {
            return routine.calls.property(access);
        } else if (expression instanceof Expression.Call call) {
            return routine.calls.call(call);
        } else if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expression.DisplayString text) {
            routine.variables.preferSelf();
            routine.constants.display(text.text());
            return Result.NOWHERE;
        } else if (expression instanceof Expression.Context context) {
            return context(context);
        } else if (expression instanceof Expression.Interpolation text) {
            return text.displayed() ? display(text.parts()) : join(text.parts());
        } else if (expression instanceof Expression.Conditional conditional) {
            return routine.conditions.choose(conditional);
        } else if (expression instanceof Expression.Index element) {
            return element(element);
        } else if (expression instanceof Expression.Unary unary) {
            return unary(unary);
        } else if (expression instanceof Expression.ListLiteral list) {
            return list(list.elements());
        }
        return evaluateRarer(expression);
    }

    private Result evaluateRarer(Expression expression) {
        if (expression instanceof Expression.Assignment assignment) {
            routine.assignments.assign(assignment, true);
        } else if (expression instanceof Expression.Increment increment) {
            routine.assignments.increment(increment, true);
        } else if (expression instanceof Expression.IsIn) {
            routine.conditions.pushTruth(expression);
        } else if (expression instanceof Expression.AnonymousFunction function) {
            Routine.Self self = function.isMethod() ? Routine.Self.OWN : Routine.Self.BORROWED;
            return routine.closure(Body.of(function.code(), function.shortForm()), self, Routine.Role.ORDINARY);
        } else if (expression instanceof Expression.New creation) {
            return routine.calls.create(creation);
        } else if (expression instanceof Expression.Inherited call) {
            return new Inheritance(routine).inherited(call);
        } else if (expression instanceof Expression.InheritedMultiMethod call) {
            return new Inheritance(routine).inheritedVariant(call);
        } else if (expression instanceof Expression.Delegated call) {
            return new Inheritance(routine).delegated(call);
        } else if (expression instanceof Expression.Replaced) {
            routine.constants.push(new Inheritance(routine).replaced(expression.range()));
        } else if (expression instanceof Expression.OneOf oneOf) {
            return oneOf(oneOf);
        } else if (expression instanceof Expression.LookupTableLiteral table) {
            return table(table);
        } else if (expression instanceof Expression.InlineObject object) {
            new InlineObjects(routine).push(object.body(), false, object.range());
        } else {
            code.op(Opcode.PUSHNIL); // The parser has reported it.
        }
        return Result.STACK;
    }

    private Result identifier(Expression.Identifier identifier) {
        Local local = routine.bindings.localOf(identifier);
        if (local != null) {
            routine.variables.load(local);
        } else if (pushOuterVariable(identifier.name())) {
            code.op(Opcode.INDEX);
        } else {
            return routine.calls.callGlobal(identifier, List.of());
        }
        return Result.STACK;
    }

    /** Pushes the holder of an outer frame's variable and then its name, if there is such a variable. */
    boolean pushOuterVariable(String name) {
        Constant holder = routine.environment.holderOf(name);
        if (holder != null) {
            routine.constants.push(holder);
            routine.constants.push(new Constant.Text(name));
        }
        return holder != null;
    }

    private Result context(Expression.Context context) {
        switch (context.kind()) {
            case SELF -> {
                routine.variables.requireSelf("self", context.range());
                code.op(Opcode.PUSHSELF);
            }
            case TARGETPROP -> pushContextPart("targetprop", Variables.TARGET_PROPERTY, context.range());
            case TARGETOBJ -> pushContextPart("targetobj", Variables.TARGET_OBJECT, context.range());
            case DEFININGOBJ -> pushContextPart("definingobj", Variables.DEFINING_OBJECT, context.range());
            case INVOKEE -> code.op(Opcode.PUSHCTXELE).int8(Variables.INVOKEE);
            case ARGCOUNT -> code.op(Opcode.GETARGC);
        }
        return Result.STACK;
    }

    private void pushContextPart(String keyword, int part, SourceRange range) {
        routine.variables.requireMethodContext(keyword, range);
        code.op(Opcode.PUSHCTXELE).int8(part);
    }

    private Result unary(Expression.Unary unary) {
        push(unary.operand());
        switch (unary.operator()) {
            case NOT -> code.op(Opcode.NOT);
            case BIT_NOT -> code.op(Opcode.BNOT);
            case NEGATE -> code.op(Opcode.NEG);
            case PLUS -> {}
        }
        return Result.STACK;
    }

    private Result binary(Expression.Binary binary) {
        switch (binary.operator()) {
            case COMMA -> {
                discard(binary.left());
                return evaluate(binary.right());
            }
            case AND, OR -> routine.conditions.pushTruth(binary);
            case IF_NIL -> routine.conditions.pushUnlessNil(binary);
            default -> {
                push(binary.left());
                apply(binary.operator(), binary.right());
            }
        }
        return Result.STACK;
    }

    /** Combines the top of the stack with a right operand. */
    void apply(BinaryOperator operator, Expression right) {
        boolean byOne = right instanceof Expression.IntegerLiteral amount && amount.value() == 1;
        if (byOne && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
            code.op(operator == BinaryOperator.ADD ? Opcode.INC : Opcode.DEC);
            return;
        }
        push(right);
        code.op(
                switch (operator) {
                    case ADD -> Opcode.ADD;
                    case SUBTRACT -> Opcode.SUB;
                    case MULTIPLY -> Opcode.MUL;
                    case DIVIDE -> Opcode.DIV;
                    case MODULO -> Opcode.MOD;
                    case BIT_AND -> Opcode.BAND;
                    case BIT_OR -> Opcode.BOR;
                    case XOR -> Opcode.XOR;
                    case SHIFT_LEFT -> Opcode.SHL;
                    case ARITHMETIC_SHIFT_RIGHT -> Opcode.ASHR;
                    case LOGICAL_SHIFT_RIGHT -> Opcode.LSHR;
                    case EQUAL -> Opcode.EQ;
                    case NOT_EQUAL -> Opcode.NE;
                    case LESS -> Opcode.LT;
                    case LESS_OR_EQUAL -> Opcode.LE;
                    case GREATER -> Opcode.GT;
                    case GREATER_OR_EQUAL -> Opcode.GE;
                    case AND, OR, IF_NIL, COMMA ->
                        throw new IllegalArgumentException(operator + " does not always evaluate both operands");
                });
    }

    private Result element(Expression.Index element) {
        int slot = Variables.plainSlot(routine.bindings.localOf(element.target()));
        if (!(routine.folder.fold(element.index()) instanceof Constant.Int position)) {
            push(element.target());
            push(element.index());
            code.op(Opcode.INDEX);
        } else if (slot >= 0) {
            code.getElementOfLocal(slot, position.value());
        } else {
            push(element.target());
            code.index(position.value());
        }
        return Result.STACK;
    }

    private Result list(List<Expression> elements) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            push(elements.get(i));
        }
        code.construct(routine.environment.globals().classIndex("list"), elements.size());
        return Result.R0;
    }

    private Result table(Expression.LookupTableLiteral table) {
        List<Expression> elements = new ArrayList<>();
        for (int i = 0; i < table.keys().size(); i++) {
            elements.add(table.keys().get(i));
            elements.add(table.values().get(i));
        }
        if (table.defaultValue() != null) {
            elements.add(table.defaultValue());
        }
        toStack(list(elements));
        code.construct(routine.environment.globals().classIndex("lookuptable"), 1);
        return Result.R0;
    }

    private Result display(List<Expression> parts) {
        routine.variables.preferSelf();
        for (Expression part : parts) {
            Result result = evaluate(part);
            if (result != Result.NOWHERE) {
                toStack(result);
                code.op(Opcode.SAYVAL);
            }
        }
        return Result.NOWHERE;
    }

    private Result join(List<Expression> parts) {
        push(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            push(parts.get(i));
            code.op(Opcode.ADD);
        }
        return Result.STACK;
    }

    private Result oneOf(Expression.OneOf oneOf) {
        Environment environment = routine.environment;
        Constant state = environment.objects().oneOfState(oneOf.choices().size(), oneOf.attributes(), oneOf.range());
        routine.constants.push(state == null ? Constant.NIL : state);
        code.op(Opcode.GETPROP).reference(environment.systemProperty("getNextIndex", oneOf.range()));
        code.op(Opcode.GETR0);
        return routine.conditions.select(
                oneOf.choices(), 1, !oneOf.choices().stream().allMatch(Conditions::onlyDisplays));
    }
}
