package tadpole.vm.language.navigate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;

/** Finds the words that a macro makes other names from, such as {@code Take} in {@code dobjFor(Take)}. */
final class MacroArguments {
    private MacroArguments() {}

    /** Whether a word is, all by itself, an argument of a macro. */
    static boolean isArgument(ProgramIndex program, Document document, Skim.Piece word) {
        List<Skim.Piece> pieces = document.pieces();
        int index = document.pieceIndexAt(word.start());
        if (index < 2
                || index + 1 == pieces.size()
                || !(pieces.get(index + 1).is(")") || pieces.get(index + 1).is(","))
                || !(pieces.get(index - 1).is("(") || pieces.get(index - 1).is(","))) {
            return false;
        }
        int depth = 0;
        for (int at = index - 1; at > 0 && !pieces.get(at).is(";"); at--) {
            depth += pieces.get(at).is(")") ? 1 : pieces.get(at).is("(") ? -1 : 0;
            if (depth < 0) {
                return program.macrosIn(document.file())
                        .containsKey(pieces.get(at - 1).text());
            }
        }
        return false;
    }

    /** The places in a file where an action's short name is a macro's argument, and not a variable. */
    static List<Skim.Piece> naming(ProgramIndex program, FileIndex file, String shortName) {
        Document document = file.document();
        List<Skim.Piece> words = document.names(shortName).stream()
                .filter(word -> isArgument(program, document, word))
                .toList();
        if (words.isEmpty()) {
            return words;
        }
        Set<Integer> variables = file.mentions().stream()
                .filter(mention -> mention.local() != null && mention.name().equals(shortName))
                .map(Mention::offset)
                .collect(Collectors.toSet());
        return words.stream().filter(word -> !variables.contains(word.start())).toList();
    }
}
