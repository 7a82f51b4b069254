package tadpole.vm.runtime.jvm;

/**
 * Code that leaves one value on the JVM's stack. {@code T} is its type, boxed, so that javac checks what the translators
 * pass to helpers. A TADS value is a {@code Long}.
 */
interface Expression<T> {
    void writeTo(CodeWriter out);

    static Expression<Integer> integer(int number) {
        return new IntegerLiteral(number);
    }

    static Expression<Long> value(long value) {
        return new ValueLiteral(value);
    }

    record IntegerLiteral(int number) implements Expression<Integer> {
        @Override
        public void writeTo(CodeWriter out) {
            out.loadInteger(number);
        }
    }

    record ValueLiteral(long value) implements Expression<Long> {
        @Override
        public void writeTo(CodeWriter out) {
            out.loadValue(value);
        }
    }

    /** A JVM variable that holds one TADS value. */
    record Register(int number) implements Expression<Long> {
        @Override
        public void writeTo(CodeWriter out) {
            out.load(this);
        }
    }

    /** One of the frame's slots on the VM's stack. */
    record Slot(int number) implements Expression<Long> {
        @Override
        public void writeTo(CodeWriter out) {
            out.load(this);
        }
    }

    /** A value with only some of its bits. */
    record Masked(Expression<Long> value, long mask) implements Expression<Long> {
        @Override
        public void writeTo(CodeWriter out) {
            value.writeTo(out);
            out.mask(mask);
        }
    }
}
