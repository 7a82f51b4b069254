package tadpole.ui.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import tadpole.ui.syntax.Token;
import tadpole.ui.syntax.TokenKind;

/** Builds the editor's document. It belongs to no control yet, so this can be done in the background. */
final class StyledSource {
    private StyledSource() {}

    static EditableStyledDocument<Collection<String>, String, Collection<String>> of(List<List<Token>> lines) {
        Collection<String> none = List.of();
        Map<TokenKind, Collection<String>> styles = Stream.of(TokenKind.values())
                .collect(Collectors.toMap(
                        kind -> kind,
                        kind -> List.of(
                                "token-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))));
        var builder = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                SegmentOps.styledTextOps(), none, lines.size());
        for (List<Token> line : lines) {
            List<Token> tokens = line.isEmpty() ? List.of(new Token(TokenKind.PLAIN, "")) : line;
            builder.addParagraph(tokens.stream()
                    .map(token -> new StyledSegment<>(token.text(), styles.getOrDefault(token.kind(), none)))
                    .toList());
        }
        var document = new SimpleEditableStyledDocument<>(none, none);
        document.replace(0, 0, builder.build());
        return document;
    }
}
