package tadpole.vm.compiler.preprocess;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tadpole.vm.compiler.source.SourceText;

/** The lexed form of each file that modules share. Thread-safe. */
final class HeaderCache {
    private final Map<NewlineSpacing, Map<SourceText, List<Piece>>> lexed = new ConcurrentHashMap<>();

    List<Piece> pieces(SourceText file, NewlineSpacing spacing) {
        return lexed.computeIfAbsent(spacing, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(file, unused -> Lexer.file(file, spacing));
    }
}
