package tadpole.vm.image;

/** An entry of the global symbol table. */
public sealed interface GlobalSymbol {
    String name();

    /** What the name means to a running program. */
    DataHolder value();

    /** A function with byte code. */
    record Function(String name, int address, int arguments, int optionalArguments, boolean varargs, boolean returns)
            implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.FUNCTION, address);
        }
    }

    /**
     * An object or class.
     *
     * @param modifiedBy the object that took this one's name with {@code modify}, or 0
     */
    record StaticObject(String name, int id, int modifiedBy) implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.OBJECT, id);
        }
    }

    /** A property. */
    record Property(String name, int id, boolean dictionary) implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.PROPERTY, id);
        }
    }

    /** A function of an intrinsic function set. */
    record Builtin(String name, int set, int index, int minimum, int maximum, boolean varargs, boolean returns)
            implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.BUILTIN, set << 16 | index);
        }
    }

    /** An intrinsic class, and the object that stands for it. */
    record IntrinsicClass(String name, int classIndex, int id) implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.OBJECT, id);
        }
    }

    /** An enumerator. */
    record Enumerator(String name, int id, boolean token) implements GlobalSymbol {
        @Override
        public DataHolder value() {
            return new DataHolder(DataHolder.ENUM, id);
        }
    }
}
