package tadpole.vm.language.navigate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.ProgramIndex;

/** Arranges what a file declares as its author sees it: by {@code +} signs, and with the parts of a {@code dobjFor} together. */
public final class Outline {
    private final ProgramIndex program;
    private final Map<Entity, List<Entity>> contents = new HashMap<>();

    private Outline(ProgramIndex program) {
        this.program = program;
    }

    public static List<OutlineItem> of(ProgramIndex program, Path path) {
        FileIndex file = program.file(path);
        var outline = new Outline(program);
        List<Entity> roots = new ArrayList<>();
        for (Entity entity : file == null ? List.<Entity>of() : file.entities()) {
            Entity container = entity.container();
            if (container == null || container.document() != entity.document()) {
                roots.add(entity);
            } else {
                outline.contents
                        .computeIfAbsent(container, key -> new ArrayList<>())
                        .add(entity);
            }
        }
        return roots.stream().map(outline::item).toList();
    }

    private OutlineItem item(Entity entity) {
        List<OutlineItem> children = new ArrayList<>();
        Map<String, List<Entity>> groups = new LinkedHashMap<>();
        entity.members().forEach(member -> groups.computeIfAbsent(heading(member), key -> new ArrayList<>())
                .add(member));
        groups.forEach((heading, members) -> {
            Entity first = members.get(0);
            if (!heading.equals(first.name())) {
                children.add(handler(heading, members));
            } else if (first.at().macro() == null
                    || entity.at().line() != first.at().line()) {
                // What the macro that defines an object puts in it is none of the author's writing.
                children.add(item(first));
            }
        });
        contents.getOrDefault(entity, List.of()).forEach(inside -> children.add(item(inside)));
        return new OutlineItem(program.describe(entity), children);
    }

    private static String heading(Entity member) {
        Entity.Handler handler = Entity.Handler.of(member.name());
        boolean isComposed = !member.document()
                .text()
                .startsWith(member.name(), member.document().offset(member.at()));
        return handler != null && isComposed && !member.name().endsWith("Prop") ? handler.heading() : member.name();
    }

    private OutlineItem handler(String heading, List<Entity> members) {
        Declared first = program.describe(members.get(0));
        Span last = members.get(members.size() - 1).extent();
        Document document = members.get(0).document();
        int start = document.offset(first.extent().start());
        int written = document.text().lastIndexOf(heading, start);
        Entity owner = members.get(0).owner();
        boolean isFound = owner != null && written > document.offset(owner.at());
        Span span = isFound ? document.span(written, written + heading.length()) : first.span();
        int end = Math.max(
                document.offset(last.endLine(), last.endColumn()), document.offset(span.endLine(), span.endColumn()));
        var declared = new Declared(
                heading,
                Declared.Kind.METHOD,
                first.owner(),
                List.of(),
                heading,
                span,
                document.span(isFound ? written : start, end),
                "",
                first.inLibrary());
        return new OutlineItem(
                declared,
                members.stream()
                        .filter(member -> member.at().macro() == null)
                        .map(this::item)
                        .toList());
    }
}
