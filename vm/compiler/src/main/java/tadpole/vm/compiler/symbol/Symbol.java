package tadpole.vm.compiler.symbol;

import java.util.List;

/** What a global name means. */
public sealed interface Symbol {
    String name();

    SourcePosition place();

    /** The symbol as a value. */
    Constant value();

    /** What kind of thing it is, with its article, for messages. */
    String description();

    /** Whether it is worth suggesting for a class that is missing. An object can serve as one, but seldom does. */
    default boolean looksLikeClass() {
        return this instanceof IntrinsicClass
                || (this instanceof StaticObject object
                        && (object.kind() == StaticObject.Kind.CLASS
                                || (object.kind() == StaticObject.Kind.PLAIN
                                        && Character.isUpperCase(name().charAt(0)))));
    }

    /**
     * A function with byte code.
     *
     * @param multiMethod whether it only dispatches to variants that have typed parameters
     */
    record Function(String name, SourcePosition place, int required, int optional, boolean varargs, boolean multiMethod)
            implements Symbol {
        /**
         * The name of one variant of a multi-method, which is a function in its own right.
         *
         * @param types each positional parameter's class, or the empty string if it takes any value
         */
        public static String variantName(String name, List<String> types, boolean varargs) {
            StringBuilder variant = new StringBuilder(name).append('*');
            for (String type : types) {
                variant.append(type).append(';');
            }
            return (varargs ? variant.append("...;") : variant).toString();
        }

        @Override
        public Constant value() {
            return new Constant.FunctionRef(name);
        }

        @Override
        public String description() {
            return "a function";
        }
    }

    /** An object that the program defines. Only a plain one or a class can be given to {@code new}. */
    record StaticObject(String name, SourcePosition place, Kind kind) implements Symbol {
        /** The statement that defined it. */
        public enum Kind {
            PLAIN,
            CLASS,
            DICTIONARY,
            PRODUCTION
        }

        @Override
        public Constant value() {
            return new Constant.ObjectRef(name);
        }

        @Override
        public String description() {
            return switch (kind) {
                case PLAIN -> "an object";
                case CLASS -> "a class";
                case DICTIONARY -> "a dictionary";
                case PRODUCTION -> "a grammar production";
            };
        }
    }

    /** A property. It is {@code vocabulary} if a {@code dictionary property} statement names it. */
    record Property(String name, SourcePosition place, boolean vocabulary) implements Symbol {
        @Override
        public Constant value() {
            return new Constant.PropertyRef(name);
        }

        @Override
        public String description() {
            return "a property";
        }
    }

    /** A function of an intrinsic function set. {@code set} and {@code index} are final, and need no fix-up. */
    record Builtin(
            String name,
            SourcePosition place,
            int set,
            int index,
            int required,
            int optional,
            boolean varargs,
            boolean returns)
            implements Symbol {
        @Override
        public Constant value() {
            return new Constant.BuiltinRef(set, index);
        }

        @Override
        public String description() {
            return "an intrinsic function";
        }
    }

    /** An intrinsic class. {@code classIndex}, the operand of NEW, is final and needs no fix-up. */
    record IntrinsicClass(String name, SourcePosition place, int classIndex) implements Symbol {
        @Override
        public Constant value() {
            return new Constant.ObjectRef(name);
        }

        @Override
        public String description() {
            return "an intrinsic class";
        }
    }

    /** An enumerator. It is a {@code token} if grammar rules can match it. */
    record Enumerator(String name, SourcePosition place, boolean token) implements Symbol {
        @Override
        public Constant value() {
            return new Constant.EnumRef(name);
        }

        @Override
        public String description() {
            return "an enumerator";
        }
    }
}
