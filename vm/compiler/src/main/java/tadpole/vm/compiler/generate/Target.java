package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.image.Opcode;

/** Something that can be assigned to. Whatever selects it, such as an object or an index, is evaluated just once. */
interface Target {
    /** Pushes the values that select the target, and then its contents. Returns how many the former are. */
    int load();

    /** Pops new contents, and the selecting values that {@link #load} left beneath them. */
    void storeLoaded();

    /** Pops new contents, which were evaluated before anything that selects the target. */
    default void store() {
        storeLoaded();
    }

    /** A parameter or local. */
    record Variable(Variables variables, Local local) implements Target {
        @Override
        public int load() {
            variables.load(local);
            return 0;
        }

        @Override
        public void storeLoaded() {
            variables.store(local);
        }
    }

    /** A variable of a frame outside a DynamicFunc. */
    record OuterVariable(Routine routine, Expression.Identifier name) implements Target {
        @Override
        public int load() {
            routine.expressions.push(name);
            return 0;
        }

        @Override
        public void storeLoaded() {
            routine.expressions.pushOuterVariable(name.name());
            routine.code.op(Opcode.SETIND).op(Opcode.DISC);
        }
    }

    /** A property of a named object or, without one, of self. */
    record FixedProperty(Assembler code, @Nullable Constant object, Constant property) implements Target {
        @Override
        public int load() {
            write(Opcode.GETPROPSELF, Opcode.OBJGETPROP);
            code.op(Opcode.GETR0);
            return 0;
        }

        @Override
        public void storeLoaded() {
            write(Opcode.SETPROPSELF, Opcode.OBJSETPROP);
        }

        private void write(Opcode ofSelf, Opcode ofObject) {
            (object == null ? code.op(ofSelf) : code.op(ofObject).reference(object)).reference(property);
        }
    }

    /** A named property of a computed object. */
    record Property(Routine routine, Expression object, Constant property) implements Target {
        @Override
        public int load() {
            routine.expressions.toStack(routine.calls.evaluateTarget(object));
            routine.code.op(Opcode.DUP).op(Opcode.GETPROP).reference(property).op(Opcode.GETR0);
            return 1;
        }

        @Override
        public void storeLoaded() {
            routine.code.op(Opcode.SWAP).op(Opcode.SETPROP).reference(property);
        }

        @Override
        public void store() {
            routine.expressions.toStack(routine.calls.evaluateTarget(object));
            routine.code.op(Opcode.SETPROP).reference(property);
        }
    }

    /** A property that a pointer selects. */
    record ComputedProperty(Routine routine, Expression.PropertyAccess access) implements Target {
        @Override
        public int load() {
            select();
            routine.code.op(Opcode.DUP2).op(Opcode.PTRCALLPROP).int8(0).op(Opcode.GETR0);
            return 2;
        }

        @Override
        public void storeLoaded() {
            sinkBelowTwo(routine.code).op(Opcode.PTRSETPROP);
        }

        @Override
        public void store() {
            select();
            routine.code.op(Opcode.PTRSETPROP);
        }

        private void select() {
            routine.expressions.toStack(routine.calls.evaluateTarget(access.target()));
            routine.calls.pushPointer(access.property());
        }
    }

    /** An element. Changing one of a list makes a new list, which is assigned in turn to what held the old one. */
    record Element(Routine routine, Target container, Expression index) implements Target {
        @Override
        public int load() {
            int selectors = container.load();
            routine.expressions.push(index);
            routine.code.op(Opcode.DUP2).op(Opcode.INDEX);
            return selectors + 2;
        }

        @Override
        public void storeLoaded() {
            sinkBelowTwo(routine.code).op(Opcode.SETIND);
            container.storeLoaded();
        }

        @Override
        public void store() {
            int selectors = container.load();
            if (selectors > 0) {
                routine.code.op(Opcode.GETSPN).int8(selectors + 1).op(Opcode.SWAP);
            }
            routine.expressions.push(index);
            routine.code.op(Opcode.SETIND);
            container.storeLoaded();
            if (selectors > 0) {
                routine.code.op(Opcode.DISC);
            }
        }
    }

    /** A value that is held nowhere, such as a call's result. What is stored in it is lost. */
    record Temporary(Routine routine, Expression value) implements Target {
        @Override
        public int load() {
            routine.expressions.push(value);
            return 0;
        }

        @Override
        public void storeLoaded() {
            routine.code.op(Opcode.DISC);
        }
    }

    private static Assembler sinkBelowTwo(Assembler code) {
        return code.op(Opcode.SWAPN).int8(0).int8(2).op(Opcode.SWAP);
    }
}
