package tadpole.vm.language.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.UncompiledNames;

/** Tells whether anything could read a property. In doubt, it could. */
final class Readers {
    private final ProgramIndex program;
    private final Set<Document> broken;
    private final Map<String, Boolean> known = new HashMap<>();

    /** @param broken the files with syntax errors, of which the parser may have skipped any part */
    Readers(ProgramIndex program, Set<Document> broken) {
        this.program = program;
        this.broken = broken;
    }

    boolean mayBeRead(String property) {
        return known.computeIfAbsent(property, this::search);
    }

    private boolean search(String property) {
        GlobalSymbols.Entry entry = program.symbols().entry(property);
        // The compiler's own properties are for the VM to read, and vocabulary is for the dictionary.
        if (entry != null
                && (entry.module() < 0 || !(entry.symbol() instanceof Symbol.Property symbol) || symbol.vocabulary())) {
            return true;
        }
        for (Mention mention : program.mentionsOf(property)) {
            if (mention.access().evaluates()
                    || mention.access() == Mention.Access.POINTER
                    || program.isLibrary(mention.document())) {
                return true;
            }
        }
        return program.ownFiles().stream()
                        .anyMatch(file -> !UncompiledNames.in(file, property).isEmpty()
                                || file.document().text().contains("'" + property + "'"))
                || broken.stream()
                        .anyMatch(document -> !document.names(property).isEmpty());
    }
}
