package tadpole.vm.runtime.jvm;

import static tadpole.vm.runtime.jvm.Call.action;
import static tadpole.vm.runtime.jvm.Call.call;
import static tadpole.vm.runtime.jvm.Constant.FALLBACKS;
import static tadpole.vm.runtime.jvm.Constant.FAST_PATHS;
import static tadpole.vm.runtime.jvm.Constant.HEAP;
import static tadpole.vm.runtime.jvm.Expression.integer;
import static tadpole.vm.runtime.jvm.Expression.value;
import static tadpole.vm.runtime.jvm.Variable.CALLED;
import static tadpole.vm.runtime.jvm.Variable.CALLEE;
import static tadpole.vm.runtime.jvm.Variable.CALLERS_SITE;
import static tadpole.vm.runtime.jvm.Variable.COUNT;
import static tadpole.vm.runtime.jvm.Variable.FRAME;
import static tadpole.vm.runtime.jvm.Variable.RECEIVER;
import static tadpole.vm.runtime.jvm.Variable.SELF;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.CompiledCode;
import tadpole.vm.runtime.core.interpreter.InterpreterFallbacks;
import tadpole.vm.runtime.core.interpreter.OpRow;
import tadpole.vm.runtime.core.interpreter.Operand;
import tadpole.vm.runtime.core.interpreter.OperatorFastPaths;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.jvm.Expression.Slot;
import tadpole.vm.runtime.value.Value;

/** Translates properties, calls and returns, by putting together the pieces in {@link CallFastPaths}. */
final class CallTranslator {
    private final CodeWriter out;
    private final Operands operands;
    private final Linkage linkage;

    CallTranslator(CodeWriter out, Operands operands, Linkage linkage) {
        this.out = out;
        this.operands = operands;
        this.linkage = linkage;
    }

    /** A method opens its own frame, so that the code for that stands once and not at every call. */
    void enter(Region region) {
        if (region.isWholeCall()) {
            Label open = new Label();
            out.jumpIfNull(CALLED, open);
            openFrame(region.method);
            out.mark(open);
        }
        out.findSlots();
    }

    private void openFrame(DecodedMethod method) {
        Label possible = new Label();
        Arity arity = method.arity();
        Expression<Integer> most = integer(arity.varargs() ? Integer.MAX_VALUE : arity.required() + arity.optional());
        out.jumpIf(call(CallFastPaths::canEnter, FAST_PATHS, FRAME, COUNT, integer(arity.required()), most), possible);
        out.answer(generalCall(CALLERS_SITE));

        out.mark(possible);
        Expression<Long> invokee = value(Value.of(Value.FUNCTION, method.address()));
        out.store(
                FRAME,
                call(
                        CallFastPaths::enter,
                        FAST_PATHS,
                        FRAME,
                        CALLERS_SITE,
                        COUNT,
                        SELF,
                        CALLED,
                        Constant.METHOD,
                        invokee));
        if (method.localCount() > 0) {
            out.findSlots();
        }
        for (int local = 0; local < method.localCount(); local++) {
            out.store(new Slot(local), value(Value.NIL));
        }
    }

    void leave(OpRow row, int next) {
        operands.spill(row.pops());
        Expression<Integer> site = operands.siteWithout(row.pops(), next);
        out.jumpUnless(call(CallFastPaths::leave, FAST_PATHS, FRAME, site, operands.topOrR0(row)), out.stop);
        out.answerTrue();
    }

    void noteNewSelf() {
        out.store(SELF, asReceiver(Operands.SELF));
    }

    /** False if the instruction has no quicker way than its general form. */
    boolean translate(OpRow row, long instruction, int next) {
        boolean named = !row.popsPropertyPointer(instruction);
        switch (Op.op(instruction)) {
            case Op.PROPERTY, Op.PROPERTY_OF_SELF, Op.PROPERTY_OF_LOCAL, Op.PROPERTY_OF_R0, Op.PROPERTY_OF_OBJECT -> {
                if (named && linkage.isLikelyIntrinsic(Op.small(instruction))) {
                    intrinsicMethod(row, instruction, next);
                } else {
                    property(row, instruction, next);
                }
            }
            case Op.SET_PROPERTY, Op.SET_PROPERTY_OF_SELF -> {
                if (named) {
                    assign(row, instruction, next);
                }
                return named;
            }
            case Op.INHERIT -> inherit(row, instruction, next);
            case Op.CALL -> function(instruction, next);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The value whose property it is. */
    private Expression<Long> target(OpRow row, long instruction) {
        if (row.has(Operand.SELF)) {
            return Operands.SELF;
        } else if (row.has(Operand.R0)) {
            return Operands.R0;
        } else if (row.has(Operand.SLOT)) {
            return new Slot(Op.large(instruction));
        } else if (row.has(Operand.OBJECT)) {
            return value(Value.ofObject(Op.large(instruction)));
        }
        return operands.peek(row.popsPropertyPointer(instruction) ? 1 : 0);
    }

    private static Expression<TadsObject> asReceiver(Expression<Long> target) {
        return call(CallFastPaths::receiver, FAST_PATHS, target);
    }

    /** Returns the variable that has the target as a TadsObject. */
    private Variable<TadsObject> findReceiver(OpRow row, long instruction) {
        if (row.has(Operand.SELF)) {
            return SELF;
        }
        out.store(RECEIVER, asReceiver(target(row, instruction)));
        return RECEIVER;
    }

    private Expression<Integer> propertyNumber(long instruction) {
        return integer(linkage.numberOf(Op.small(instruction)));
    }

    private void property(OpRow row, long instruction, int next) {
        Variable<TadsObject> receiver = findReceiver(row, instruction);
        if (row.popsPropertyPointer(instruction)) {
            Expression<PropertyCell> place =
                    call(CallFastPaths::placeOfPointer, FAST_PATHS, receiver, operands.peek(0));
            out.store(CALLED, readIfPossible(instruction, place, receiver));
        } else if (Op.count(instruction) == 0) {
            out.store(CALLED, call(CallFastPaths::read, FAST_PATHS, receiver, propertyNumber(instruction)));
        } else {
            out.store(CALLED, call(CallFastPaths::place, FAST_PATHS, receiver, propertyNumber(instruction)));
        }
        callUnlessRead(row, instruction, next, receiver);
    }

    private void inherit(OpRow row, long instruction, int next) {
        Expression<Long> pointer = row.popsPropertyPointer(instruction)
                ? operands.peek(0)
                : value(Value.ofProperty(Op.small(instruction)));
        Expression<PropertyCell> place = call(CallFastPaths::inheritedPlace, FAST_PATHS, SELF, FRAME, pointer);
        out.store(CALLED, readIfPossible(instruction, place, SELF));
        callUnlessRead(row, instruction, next, SELF);
    }

    private static Expression<PropertyCell> readIfPossible(
            long instruction, Expression<PropertyCell> place, Variable<TadsObject> receiver) {
        return Op.count(instruction) == 0 ? call(CallFastPaths::readAt, FAST_PATHS, place, receiver) : place;
    }

    /** {@link Variable#CALLED} has the property's place, or null if the property has been read. */
    private void callUnlessRead(OpRow row, long instruction, int next, Variable<TadsObject> receiver) {
        Label done = new Label();
        if (Op.count(instruction) == 0) {
            out.jumpIfNull(CALLED, done);
            operands.copyToStack();
        } else {
            operands.spill(0);
        }
        operands.drop(row.valuesAboveArguments(instruction));
        out.store(CALLEE, call(CallFastPaths::codeAt, FAST_PATHS, CALLED));
        runCallee(Op.count(instruction), next, receiver, CALLED, done);
    }

    private void function(long instruction, int next) {
        operands.spill(0);
        out.store(CALLEE, call(CallFastPaths::codeOfFunction, FAST_PATHS, integer(Op.large(instruction))));
        runCallee(Op.count(instruction), next, Constant.NON_OBJECT, Constant.ABSENT, new Label());
    }

    /** Each site makes its own call, and only to real code, so that HotSpot can bind it. */
    private void runCallee(
            int count, int next, Expression<TadsObject> self, Expression<PropertyCell> place, Label done) {
        Label general = new Label();
        Expression<Integer> site = operands.site(next);
        out.jumpIfNull(CALLEE, general);
        out.jumpIf(call(CompiledCode::run, CALLEE, FRAME, site, integer(count), self, place), done);
        out.jump(out.stop);

        out.mark(general);
        out.jumpUnless(generalCall(site), out.stop);
        out.mark(done);
        operands.drop(count);
    }

    private static Expression<Boolean> generalCall(Expression<Integer> site) {
        return call(InterpreterFallbacks::call, FALLBACKS, FRAME, site);
    }

    private void intrinsicMethod(OpRow row, long instruction, int next) {
        int above = row.valuesAboveArguments(instruction);
        Label done = new Label();
        Expression<Long> target = target(row, instruction);
        Expression<Long> fastPath = intrinsicFastPath(instruction, target, above);
        if (fastPath != null) {
            Label general = new Label();
            out.store(operands.scratch, fastPath);
            out.jumpOnBits(operands.scratch, Opcodes.IFEQ, value(OperatorFastPaths.UNKNOWN), general);
            out.perform(action(CallFastPaths::setResult, FAST_PATHS, operands.scratch));
            out.jump(done);
            out.mark(general);
            operands.copyToStack();
        } else {
            operands.spill(above);
        }
        Expression<Integer> site = operands.siteWithout(above, next);
        Expression<Integer> property = integer(Op.small(instruction));
        Expression<Integer> count = integer(Op.count(instruction));
        out.jumpUnless(
                call(InterpreterFallbacks::callProperty, FALLBACKS, FRAME, site, target, property, count), out.stop);
        out.mark(done);
        operands.drop(above + Op.count(instruction));
    }

    /** The commonest methods by far have one. */
    private @Nullable Expression<Long> intrinsicFastPath(long instruction, Expression<Long> target, int above) {
        int property = Op.small(instruction);
        int count = Op.count(instruction);
        if (property == linkage.lengthProperty && count == 0) {
            return call(OperatorFastPaths::length, HEAP, target);
        } else if (property == linkage.iteratorProperty && count == 0) {
            return call(OperatorFastPaths::iterator, HEAP, target);
        } else if (property == linkage.ofKindProperty && count == 1) {
            return call(CallFastPaths::ofKind, FAST_PATHS, target, operands.peek(above), propertyNumber(instruction));
        }
        return null;
    }

    private void assign(OpRow row, long instruction, int next) {
        operands.spill(row.pops());
        Variable<TadsObject> receiver = findReceiver(row, instruction);
        Expression<Integer> site = operands.siteWithout(row.pops(), next);
        Expression<Long> assigned = operands.peek(row.pops() - 1);
        Expression<Long> target = target(row, instruction);
        Expression<Integer> number = propertyNumber(instruction);
        out.jumpUnless(
                call(CallFastPaths::assign, FAST_PATHS, FRAME, site, assigned, target, receiver, number), out.stop);
        operands.drop(row.pops());
    }
}
