package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.Browser.Symbol;
import tadpole.debugger.DebugSession;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Image;
import tadpole.vm.image.Macro;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/** The image's symbol and macro tables, for browsing and for completion. */
public final class Symbols {
    private static final int MOST_COMPLETIONS = 100;
    private static final String PROPERTY = "property";
    private static final Comparator<Symbol> BY_NAME = Comparator.comparing(Symbol::name, String.CASE_INSENSITIVE_ORDER);

    private final Image image;
    private final Names names;
    private final SourceMap sources;
    private @Nullable List<Symbol> globals;
    private @Nullable List<Symbol> macros;

    public Symbols(Image image, Names names, SourceMap sources) {
        this.names = names;
        this.image = image;
        this.sources = sources;
    }

    public List<Symbol> globals() {
        if (globals == null) {
            globals = image.debug().symbols().stream()
                    .filter(symbol -> !symbol.name().isEmpty()
                            && Character.isJavaIdentifierStart(symbol.name().charAt(0)))
                    .map(this::describe)
                    .sorted(BY_NAME)
                    .toList();
        }
        return globals;
    }

    private Symbol describe(GlobalSymbol symbol) {
        if (symbol instanceof GlobalSymbol.Function function) {
            String more = function.varargs() || function.optionalArguments() > 0 ? " or more" : "";
            String detail = function.arguments()
                    + more
                    + (function.arguments() == 1 && more.isEmpty() ? " argument" : " arguments");
            return new Symbol(symbol.name(), "function", detail, sources.startOf(function.address()));
        }
        String kind = symbol instanceof GlobalSymbol.StaticObject
                ? "object"
                : symbol instanceof GlobalSymbol.Property
                        ? PROPERTY
                        : symbol instanceof GlobalSymbol.Builtin
                                ? "intrinsic function"
                                : symbol instanceof GlobalSymbol.IntrinsicClass ? "intrinsic class" : "enum";
        SourceSpan place = symbol instanceof GlobalSymbol.StaticObject object
                ? sources.places().ofObject(object.id())
                : null;
        return new Symbol(symbol.name(), kind, "#" + symbol.value().payload(), place == null ? null : place.start());
    }

    /** See {@link Browser#placeOf}. */
    public @Nullable SourceSpan placeOf(String name) {
        int dot = name.lastIndexOf('.');
        long owner = Designations.valueOf(names, dot < 0 ? name : name.substring(0, dot));
        Places places = sources.places();
        if (dot < 0 && Value.tag(owner) == Value.FUNCTION) {
            return places.ofFunction(Value.payload(owner));
        } else if (Value.tag(owner) != Value.OBJECT) {
            return null;
        } else if (dot < 0) {
            return places.ofObject(Value.payload(owner));
        }
        long property = Designations.valueOf(names, name.substring(dot + 1));
        Places.Property found = Value.tag(property) == Value.PROPERTY
                ? places.ofProperty(Value.payload(owner), Value.payload(property))
                : null;
        return found == null ? null : found.lines();
    }

    public List<Symbol> macros() {
        if (macros == null) {
            macros = image.debug().macros().stream()
                    .map(Symbols::describe)
                    .sorted(BY_NAME)
                    .toList();
        }
        return macros;
    }

    private static Symbol describe(Macro macro) {
        String parameters = "(" + String.join(", ", macro.parameters()) + (macro.varargs() ? "...) " : ") ");
        return new Symbol(
                macro.name(),
                "macro",
                (macro.functionLike() ? parameters : "") + macro.expansion().strip(),
                null);
    }

    /** Variables come first, then names that match in case, then the rest. */
    List<String> complete(String text, List<String> variables) {
        int start = DebugSession.startOfName(text);
        String prefix = text.substring(start);
        boolean member = start > 0 && text.charAt(start - 1) == '.';
        List<String> candidates = new ArrayList<>(member ? List.of() : variables);
        Stream.concat(globals().stream(), macros().stream())
                .filter(symbol -> !member || symbol.kind().equals(PROPERTY))
                .forEach(symbol -> candidates.add(symbol.name()));
        return candidates.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(prefix.toLowerCase(Locale.ROOT)))
                .sorted(Comparator.comparing(name -> !name.startsWith(prefix)))
                .distinct()
                .limit(MOST_COMPLETIONS)
                .toList();
    }
}
