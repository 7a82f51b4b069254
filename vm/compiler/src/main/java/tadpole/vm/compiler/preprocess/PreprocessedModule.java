package tadpole.vm.compiler.preprocess;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.image.Macro;

/**
 * A module after preprocessing.
 *
 * @param tokens ending with one {@code END_OF_FILE}
 * @param macros those defined at the end that never meant anything else, by name, the predefined ones included
 * @param macroPlaces where the macro of a name was defined; {@link SourceRange#NONE} for a predefined one
 * @param files the module, then each file that it included, in the order first read
 * @param sourceTextGroups each {@code #pragma sourceTextGroup}'s setting, by the index of the first token after it
 */
public record PreprocessedModule(
        List<Token> tokens,
        Map<String, Macro> macros,
        Function<String, SourceRange> macroPlaces,
        List<SourceText> files,
        NavigableMap<Integer, Boolean> sourceTextGroups) {
    /** What the last {@code #pragma sourceTextGroup} before a token said, or else the build's own setting. */
    public boolean sourceTextGroupAt(int tokenIndex, boolean buildSetting) {
        Map.Entry<Integer, Boolean> pragma = sourceTextGroups.floorEntry(tokenIndex);
        return pragma == null ? buildSetting : pragma.getValue();
    }

    /** The lines on which that is true, as places in column 0. */
    public Set<SourcePosition> sourceTextGroupLines(boolean buildSetting) {
        if (!buildSetting && sourceTextGroups.isEmpty()) {
            return Set.of();
        }
        Set<SourcePosition> lines = new HashSet<>();
        SourceRange previous = SourceRange.NONE;
        for (int i = 0; i < tokens.size(); i++) {
            SourceRange range = tokens.get(i).range();
            boolean startsLine =
                    range.line() != previous.line() || !range.source().equals(previous.source());
            if (startsLine && sourceTextGroupAt(i, buildSetting)) {
                lines.add(new SourcePosition(range.file(), range.line(), 0));
            }
            previous = range;
        }
        return lines;
    }
}
