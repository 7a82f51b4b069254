package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of formal parameters. Names are distinct, and no required positional one follows an optional one.
 *
 * @param list positional and named ones, in source order
 * @param varargs whether the list ends in {@code ...} or {@code [rest]}
 * @param rest the name in {@code [rest]}
 */
public record Parameters(
        List<Parameter> list, boolean varargs, @Nullable Name rest) {
    public static final Parameters NONE = new Parameters(List.of(), false, null);

    /** How many positional arguments a caller must pass. */
    public int requiredCount() {
        return countPositional(false);
    }

    /** How many more positional arguments have a parameter of their own. */
    public int optionalCount() {
        return countPositional(true);
    }

    private int countPositional(boolean optional) {
        int count = 0;
        for (Parameter parameter : list) {
            if (!parameter.named() && parameter.optional() == optional) {
                count++;
            }
        }
        return count;
    }
}
