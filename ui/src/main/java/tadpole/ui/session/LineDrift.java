package tadpole.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** How far edits have moved the lines of each file from where the loaded game knows them. */
public final class LineDrift {
    private final Map<SourceFile, List<IntUnaryOperator>> moves = new HashMap<>();

    /** {@code move} gives the new number of each old line, and keeps their order. */
    public void add(SourceFile file, IntUnaryOperator move) {
        moves.computeIfAbsent(file, unused -> new ArrayList<>()).add(move);
    }

    public void clear() {
        moves.clear();
    }

    public boolean affects(SourceFile file) {
        return moves.containsKey(file);
    }

    /** The line that the game knows for one in the editor. A new line counts as the old one after it. */
    public SourceLocation asBuilt(SourceLocation edited) {
        int line = edited.line();
        while (line > 1 && asEdited(edited.file(), line - 1) >= edited.line()) {
            line--;
        }
        while (asEdited(edited.file(), line) < edited.line()) {
            line++;
        }
        // Deleted lines share a number with the line that followed them, which is the one that is left.
        while (asEdited(edited.file(), line + 1) == edited.line()) {
            line++;
        }
        return new SourceLocation(edited.file(), line);
    }

    private int asEdited(SourceFile file, int built) {
        int line = built;
        for (IntUnaryOperator move : moves.getOrDefault(file, List.of())) {
            line = move.applyAsInt(line);
        }
        return line;
    }
}
