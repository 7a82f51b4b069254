package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;

/** A parameter or local variable: how the source uses it, and then where it is kept. */
final class Local {
    final String name;
    final SourceRange range;

    /** How many closures enclose the declaration. */
    final int nesting;

    /** The variable of the same name that this one hides. */
    @Nullable
    Local hidden;

    /** How many variables the binder had met before it. */
    int ordinal;

    boolean read;
    boolean assigned;

    /** Whether the caller supplies it. */
    boolean given;

    /** Whether a closure uses it, so that it must outlive the frame. */
    boolean captured;

    /** Whether it is a required positional parameter. */
    boolean parameter;

    /** Its number among the arguments if it is a {@link #parameter}, else among the locals. */
    int slot;

    /** Its position in its function's context vector, if it is {@link #captured}. */
    int contextIndex;

    Local(String name, SourceRange range, int nesting) {
        this.name = name;
        this.range = range;
        this.nesting = nesting;
    }

    void warnIfIdle(Diagnostics diagnostics) {
        if (given) {
            if (!read && diagnostics.isPedantic()) {
                diagnostics.warning(DiagnosticKind.PARAMETER_UNUSED, range, "parameter '" + name + "' is never used");
            }
        } else if (!read && !assigned) {
            diagnostics.warning(DiagnosticKind.LOCAL_UNUSED, range, "local variable '" + name + "' is never used");
        } else if (!read) {
            diagnostics.warning(
                    DiagnosticKind.LOCAL_NEVER_READ,
                    range,
                    "local variable '" + name + "' is given a value that is never used");
        } else if (!assigned) {
            diagnostics.warning(
                    DiagnosticKind.LOCAL_NEVER_SET, range, "local variable '" + name + "' is never given a value");
        }
    }
}
