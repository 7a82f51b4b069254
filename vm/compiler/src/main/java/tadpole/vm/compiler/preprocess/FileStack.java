package tadpole.vm.compiler.preprocess;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;

/** The files that one module has open, and those that it has read. */
final class FileStack {
    private final IncludeFiles includeFiles;
    private final HeaderCache headers;
    private final Budget budget;
    private final Diagnostics diagnostics;
    private final ArrayDeque<OpenFile> open = new ArrayDeque<>();
    private final Set<SourceText> read = new LinkedHashSet<>();
    private final Set<SourceText> onceOnly = new HashSet<>();
    private boolean allOnce;

    FileStack(
            SourceText module, IncludeFiles includeFiles, HeaderCache headers, Budget budget, Diagnostics diagnostics) {
        this.includeFiles = includeFiles;
        this.headers = headers;
        this.budget = budget;
        this.diagnostics = diagnostics;
        open.push(new OpenFile(
                module, Lexer.file(module, NewlineSpacing.COLLAPSE), NewlineSpacing.COLLAPSE, diagnostics));
        read.add(module);
    }

    OpenFile current() {
        return open.element();
    }

    /** Returns to the file that included the current one. False if there is none. */
    boolean close() {
        current().conditionals.reportUnclosed();
        if (open.size() == 1) {
            return false;
        }
        open.pop();
        return true;
    }

    List<SourceText> filesRead() {
        return List.copyOf(read);
    }

    void includeCurrentOnlyOnce() {
        onceOnly.add(current().source);
    }

    void includeAllOnlyOnce(boolean on) {
        allOnce = on;
    }

    void setSpacing(NewlineSpacing spacing) {
        current().respace(spacing, headers.pieces(current().source, spacing));
    }

    void include(String name, boolean quoted, SourceRange where) {
        SourceText file = find(name, quoted, where);
        if (file == null || onceOnly.contains(file)) {
            return;
        } else if (open.size() == Budget.MAX_INCLUDE_DEPTH) {
            throw budget.exceeded(
                    where,
                    "includes are nested more than " + Budget.MAX_INCLUDE_DEPTH + " deep; if '" + name
                            + "' includes itself, give it '#pragma once'");
        } else if (allOnce) {
            onceOnly.add(file);
        }
        NewlineSpacing spacing = current().spacing();
        List<Piece> pieces = headers.pieces(file, spacing);
        budget.spend(pieces.size(), where);
        open.push(new OpenFile(file, pieces, spacing, diagnostics));
        read.add(file);
    }

    private @Nullable SourceText find(String name, boolean quoted, SourceRange where) {
        budget.spend(Budget.TOKENS_PER_SEARCH, where);
        List<SourceText> includers = new ArrayList<>();
        if (quoted) {
            for (OpenFile file : open) {
                includers.add(file.source);
            }
        }
        try {
            SourceText file = includeFiles.find(name, includers);
            if (file == null) {
                diagnostics.missingHeader(where, "cannot find the include file '" + name + "'");
            }
            return file;
        } catch (IOException failure) {
            diagnostics.missingHeader(where, "cannot include '" + name + "': " + failure.getMessage());
            return null;
        }
    }
}
