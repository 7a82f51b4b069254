package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;

/** Follows the {@code +} signs by which an object is put inside an earlier one. */
final class PlusNesting {
    private final Diagnostics diagnostics;

    /** The latest object with each number of signs. */
    private final List<String> latest = new ArrayList<>();

    private @Nullable String property;

    PlusNesting(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void setProperty(String name) {
        property = name;
    }

    /** Notes an object, and returns the property that puts it in its container if it has one. */
    List<CompiledObject.Slot> place(String name, int depth, SourceRange range) {
        if (depth > latest.size()) {
            diagnostics.error(
                    range,
                    "there is no object with " + (depth == 1 ? "no" : "one less")
                            + " '+' before this one to contain it");
            return List.of();
        } else if (depth == latest.size()) {
            latest.add(name);
        } else {
            latest.set(depth, name);
        }
        if (depth == 0) {
            return List.of();
        } else if (property == null) {
            diagnostics.add(new Diagnostic(
                    Severity.ERROR,
                    range,
                    "'+' needs an earlier '+ property location;' statement, which the library's header usually has",
                    DiagnosticKind.NEEDS_HEADER));
            return List.of();
        }
        return List.of(new CompiledObject.Slot(property, new Constant.ObjectRef(latest.get(depth - 1))));
    }
}
