package tadpole.vm.compiler.dynamic;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.generate.ObjectServices;
import tadpole.vm.compiler.generate.OuterFrames;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.ObjectBody;

/** Presents a running program to the code generator. Nothing can be added to it, not even a property. */
final class DynamicScope implements GlobalScope, OuterFrames, ObjectServices {
    private final Surroundings surroundings;
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final Map<String, Companion> companions = new HashMap<>();

    DynamicScope(Surroundings surroundings, SourceText source, Diagnostics diagnostics) {
        this.surroundings = surroundings;
        this.source = source;
        this.diagnostics = diagnostics;
    }

    Map<String, Companion> companions() {
        return Map.copyOf(companions);
    }

    @Override
    public @Nullable Symbol find(String name) {
        return surroundings.symbol(name);
    }

    @Override
    public Symbol.Property assumeProperty(String name, SourcePosition place) {
        if (find(name) instanceof Symbol.Property property) {
            return property;
        }
        diagnostics.error(
                new SourceRange(source, place.line(), place.column(), name.length()),
                "the program has no property '" + name + "'");
        return new Symbol.Property(name, place, false);
    }

    @Override
    public int classIndex(String identifier) {
        int index = surroundings.classIndex(identifier);
        if (index < 0) {
            diagnostics.error(
                    new SourceRange(source, 0, 0, 0),
                    "this needs the intrinsic class '" + identifier + "', which the program does not include");
        }
        return Math.max(0, index);
    }

    @Override
    public Collection<String> names() {
        return surroundings.names();
    }

    @Override
    public @Nullable Constant holderOf(String variable) {
        int frame = surroundings.frameWith(variable);
        return frame < 0 ? null : refer("frame " + frame, new Companion.StackFrame(frame));
    }

    @Override
    public @Nullable Constant methodContext() {
        return surroundings.hasSelf() ? refer("method context", new Companion.MethodContext()) : null;
    }

    @Override
    public @Nullable Constant oneOfState(int numItems, String listAttrs, SourceRange range) {
        if (!(find(Companion.OneOfState.CLASS) instanceof Symbol.StaticObject)
                || !(find(Companion.OneOfState.NUM_ITEMS) instanceof Symbol.Property)
                || !(find(Companion.OneOfState.LIST_ATTRS) instanceof Symbol.Property)) {
            diagnostics.error(range, "'<<one of>>' needs the class OneOfIndexGen, which is not among the symbols");
            return null;
        }
        return refer("one of " + companions.size(), new Companion.OneOfState(numItems, listAttrs));
    }

    @Override
    public List<Member> templateMembers(ObjectBody body) {
        if (!body.templateValues().isEmpty()) {
            diagnostics.error(
                    body.templateValues().get(0).range(),
                    "templates are not available at run time; name each property");
        }
        return List.of();
    }

    /** The name has a space in it, so that it is no symbol's. */
    private Constant refer(String name, Companion companion) {
        companions.put(name, companion);
        return new Constant.ObjectRef(name);
    }
}
