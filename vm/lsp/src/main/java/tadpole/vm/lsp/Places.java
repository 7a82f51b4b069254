package tadpole.vm.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.answer.Span;

/** Translates files and places. The protocol counts from 0 where the service counts from 1, and both in UTF-16 units. */
final class Places {
    /** Editors compare URIs as text, and differ in how they escape them. */
    private final Map<Path, String> spellings = new ConcurrentHashMap<>();

    /** Null for what is not a local file, such as a buffer that has never been saved. */
    static @Nullable Path path(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()))
                            .normalize()
                    : null;
        } catch (IllegalArgumentException notAFile) {
            return null;
        }
    }

    void remember(Path file, String uri) {
        spellings.put(file, uri);
    }

    String uri(Path file) {
        return spellings.getOrDefault(file, file.toUri().toString());
    }

    static tadpole.vm.language.answer.Position position(Path file, Position position) {
        return new tadpole.vm.language.answer.Position(
                file, fromOne(position.getLine()), fromOne(position.getCharacter()));
    }

    private static int fromOne(int fromZero) {
        return Math.min(fromZero, Integer.MAX_VALUE - 1) + 1;
    }

    static Range range(Span span) {
        return new Range(
                new Position(span.line() - 1, span.column() - 1),
                new Position(span.endLine() - 1, span.endColumn() - 1));
    }

    Location location(Span span) {
        return new Location(uri(span.file()), range(span));
    }

    WorkspaceEdit edit(List<tadpole.vm.language.answer.TextEdit> edits) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        edits.forEach(edit -> changes.computeIfAbsent(uri(edit.span().file()), key -> new ArrayList<>())
                .add(new TextEdit(range(edit.span()), edit.text())));
        return new WorkspaceEdit(changes);
    }
}
