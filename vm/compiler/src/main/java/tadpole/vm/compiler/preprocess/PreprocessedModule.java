package tadpole.vm.compiler.preprocess;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.image.Macro;

/**
 * A module after preprocessing.
 *
 * @param tokens ending with one {@code END_OF_FILE}
 * @param macros those defined at the end that never meant anything else, by name, the predefined ones included
 * @param files the module, then each file that it included, in the order first read
 * @param sourceTextGroups each {@code #pragma sourceTextGroup}'s setting, by the index of the first token after it
 */
public record PreprocessedModule(
        List<Token> tokens,
        Map<String, Macro> macros,
        List<SourceText> files,
        NavigableMap<Integer, Boolean> sourceTextGroups) {
    /** What the last {@code #pragma sourceTextGroup} before a token said, or else the build's own setting. */
    public boolean sourceTextGroupAt(int tokenIndex, boolean buildSetting) {
        Map.Entry<Integer, Boolean> pragma = sourceTextGroups.floorEntry(tokenIndex);
        return pragma == null ? buildSetting : pragma.getValue();
    }
}
