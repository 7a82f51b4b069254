package tadpole.vm.language.index;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.source.SourceRange;

/**
 * One place where the compiler meets a name.
 *
 * @param local the variable that the binder says it means; absent for a global name
 * @param within the innermost function, member or object that it is in
 * @param receiver whose property it is: {@link #SELF}, {@link #UNKNOWN} or a global name. For a pointer, the name of what it
 *     is passed to.
 * @param arguments how many positional arguments it is given, or -1 if that is not known
 */
public record Mention(
        String name,
        Document document,
        SourceRange at,
        Access access,
        LocalVariables.@Nullable Variable local,
        @Nullable Entity within,
        String receiver,
        int arguments) {
    public static final String SELF = "";
    public static final String UNKNOWN = "?";

    /** What the code does with the name. */
    public enum Access {
        DECLARE,
        WRITE,
        /** Evaluates it, and needs the value. */
        READ,
        /** Evaluates it, and drops the value. */
        RUN,
        /** Evaluates it, and displays or hands on the value if there is one. */
        RELAY,
        /** A method calls the one that it overrides. */
        INHERIT,
        POINTER,
        /** Only names it, as a class, in a template or in a {@code modify}. */
        NAME,
        /** A {@code +} puts an object inside it. */
        NEST;

        public boolean evaluates() {
            return this == READ || this == RUN || this == RELAY;
        }
    }

    public int offset() {
        return document.offset(at);
    }

    /** Whether the file has the very name at this place, and not a macro or a part of it. */
    public boolean isWritten() {
        return at.macro() == null
                && at.length() == name.length()
                && document.text().startsWith(name, offset());
    }

    /** The object in whose code it is. */
    public @Nullable Entity self() {
        return within == null || within.hasBody() ? within : within.owner();
    }
}
