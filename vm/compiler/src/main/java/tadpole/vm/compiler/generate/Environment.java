package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.GlobalScope;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Name;

/**
 * What surrounds all the code that one generator writes.
 *
 * @param frames present if the code is compiled at run time, and so cannot use the constant pool
 */
record Environment(
        GlobalScope globals,
        ObjectServices objects,
        Diagnostics diagnostics,
        boolean debug,
        @Nullable OuterFrames frames) {
    boolean selfContained() {
        return frames != null;
    }

    @Nullable
    Constant holderOf(String variable) {
        return frames == null ? null : frames.holderOf(variable);
    }

    /** The symbol, or null after an error. */
    @Nullable
    Symbol require(Name name) {
        Symbol symbol = globals.find(name.text());
        if (symbol == null) {
            diagnostics.error(name.range(), undefined(name.text()) + suggestion(name.text(), List.of()));
        }
        return symbol;
    }

    /** As {@link #require}, but suggests only classes. */
    @Nullable
    Symbol requireClass(Name name) {
        Symbol symbol = globals.find(name.text());
        if (symbol == null) {
            String suggestion = Spelling.suggestion(
                    name.text(),
                    globals.names().stream()
                            .filter(other ->
                                    Math.abs(other.length() - name.text().length()) <= Spelling.MOST_EDITS
                                            && looksLikeClass(other))
                            .toList());
            diagnostics.error(name.range(), undefined(name.text()) + suggestion);
        }
        return symbol;
    }

    private boolean looksLikeClass(String name) {
        Symbol symbol = globals.find(name);
        return symbol != null && symbol.looksLikeClass();
    }

    /** A name that can only be a property's. */
    Constant property(Name name) {
        Symbol symbol = globals.find(name.text());
        if (symbol == null) {
            symbol = assumeProperty(name.text(), name.range(), List.of());
        } else if (!(symbol instanceof Symbol.Property)) {
            misused(name.range(), symbol, "a property");
            return new Constant.PropertyRef(name.text());
        }
        return symbol.value();
    }

    /** Takes an undefined name for a property, with a warning. A running program can have no new ones. */
    Symbol assumeProperty(String name, SourceRange range, Collection<String> locals) {
        if (selfContained()) {
            diagnostics.error(range, undefined(name) + suggestion(name, locals));
            return new Symbol.Property(name, SourcePosition.NOWHERE, false);
        }
        diagnostics.warning(
                DiagnosticKind.PROPERTY_ASSUMED,
                range,
                undefined(name) + " is taken for a property" + suggestion(name, locals));
        return declareProperty(name, range);
    }

    Symbol declareProperty(String name, SourceRange range) {
        return globals.assumeProperty(name, new SourcePosition(range.file(), range.line(), range.column()));
    }

    /** A property that the language itself uses, whether or not the program declares it. */
    Constant systemProperty(String name, SourceRange range) {
        return (globals.find(name) instanceof Symbol.Property known ? known : declareProperty(name, range)).value();
    }

    void misused(SourceRange range, Symbol symbol, String wanted) {
        diagnostics.error(range, "'" + symbol.name() + "' is " + symbol.description() + ", not " + wanted);
    }

    static String undefined(String name) {
        return "undefined symbol '" + name + "'";
    }

    /** The end of a message about an undefined name. */
    String suggestion(String name, Collection<String> locals) {
        // Searching every name for each of thousands of errors would take longer than the build.
        if (diagnostics.errorCount() + diagnostics.warningCount() > 100) {
            return "";
        }
        List<String> candidates = new ArrayList<>(locals);
        candidates.addAll(globals.names());
        return Spelling.suggestion(name, candidates);
    }
}
