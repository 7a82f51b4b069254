package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What one module found in one of its files. It does not change once the module has been indexed. */
public final class FileIndex {
    final Document document;
    final List<Entity> entities = new ArrayList<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final Map<String, List<Mention>> globals = new HashMap<>();

    /** The lines that gave the parser something, unlike directives and what {@code #if} leaves out. */
    final BitSet compiledLines = new BitSet();

    FileIndex(Document document) {
        this.document = document;
    }

    void add(Mention mention) {
        mentions.add(mention);
        if (mention.local() == null) {
            globals.computeIfAbsent(mention.name(), name -> new ArrayList<>(2)).add(mention);
        }
    }

    public Document document() {
        return document;
    }

    /** Those at the top level, in order. */
    public List<Entity> entities() {
        return Collections.unmodifiableList(entities);
    }

    /** Every entity, each before its members. */
    public Stream<Entity> allEntities() {
        return entities.stream().mapMulti(FileIndex::withMembers);
    }

    private static void withMembers(Entity entity, Consumer<Entity> sink) {
        sink.accept(entity);
        entity.members.forEach(member -> withMembers(member, sink));
    }

    public List<Mention> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    /** Without the local variables of that name. */
    public List<Mention> mentionsOf(String name) {
        return Collections.unmodifiableList(globals.getOrDefault(name, List.of()));
    }

    /** Whether a piece is in a directive, such as a macro's definition, or on a line that {@code #if} leaves out. */
    public boolean isUncompiled(Skim.Piece piece) {
        return piece.inDirective() || !compiledLines.get(document.lineAt(piece.start()));
    }
}
