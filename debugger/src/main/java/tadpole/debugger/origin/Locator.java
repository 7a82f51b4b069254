package tadpole.debugger.origin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tadpole.debugger.Origin;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.source.SourceLocator;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/** Puts a place of the image in an author's terms: whose string it is, and where its words are in the source. */
final class Locator {
    /** Where a statement or an object ends, as nearly everyone lays them out. */
    private static final Pattern END_OF_STATEMENT = Pattern.compile("(?m)['\")\\]][ \\t]*;|^[ \\t]*;");

    private static final Pattern END_OF_OBJECT = Pattern.compile("(?m)^;");
    private static final Pattern NEXT_PROPERTY = Pattern.compile("(?m)^;|^[ \\t]*\\w+[ \\t]*=[^=]");

    private record Hit(SourceFile file, SourceText text, int offset) {
        SourceLocation location() {
            return new SourceLocation(file, text.lineAt(offset));
        }
    }

    private final InspectionTools tools;
    private final SourceMap sources;
    private final SourceLocator files;
    private final Map<SourceFile, Optional<SourceText>> texts = new HashMap<>();
    private final Map<SourceFile, List<SourceSpan>> longStatements = new HashMap<>();

    Locator(InspectionTools tools) {
        this.tools = tools;
        sources = tools.sources();
        files = new SourceLocator(sources.game(), List.of());
    }

    Origin describe(Resolver.Found found) {
        Load load = found.written();
        SourceSpan lines;
        String owner;
        if (load.place() instanceof Place.Slot slot) {
            Places.Property property = sources.places().ofProperty(slot.objectId(), slot.property());
            lines = property == null
                    ? null
                    : sources.places().isExact()
                            ? property.lines()
                            : statementFrom(property.lines().start());
            long object = tools.vm().properties().classModifiedBy(Value.ofObject(slot.objectId()));
            owner = tools.text().identity(object) + "."
                    + tools.vm().program().names().ofProperty(slot.property());
        } else {
            Place.Code code = (Place.Code) load.place();
            SourceLocation statement = sources.locationOf(tools.vm().methods().at(code.method()), code.offset());
            lines = statement == null ? null : statementFrom(statement);
            owner = tools.codeNames().of(code.method());
        }
        List<Hit> hits = lines != null
                ? within(lines, found)
                : load.place() instanceof Place.Slot slot ? anywhere(slot, found) : List.of();
        if (hits.isEmpty() && lines != null && load.place() instanceof Place.Slot) {
            hits = startingWithin(lines, found);
        }
        Hit hit = hits.isEmpty() ? null : hits.get(Math.min(load.repeat(), hits.size() - 1));
        return new Origin(
                owner,
                hit != null ? hit.location() : lines != null ? lines.start() : null,
                hit != null ? hit.text().columnAt(hit.offset()) : 0,
                load.text(),
                found.offset(),
                found.turn(),
                found.moment(),
                null);
    }

    private SourceSpan statementFrom(SourceLocation start) {
        int end = textOf(start.file())
                .map(text -> text.lineMatching(END_OF_STATEMENT, start.line()))
                .orElse(0);
        int last = longStatements.computeIfAbsent(start.file(), sources.places()::longStatementsIn).stream()
                .filter(statement -> statement.contains(start))
                .mapToInt(SourceSpan::last)
                .reduce(Math.max(end, start.line()), Math::max);
        return new SourceSpan(start.file(), start.line(), last);
    }

    private List<Hit> within(SourceSpan lines, Resolver.Found found) {
        return textOf(lines.file()).stream()
                .flatMap(text -> text.find(found.written().text(), found.offset(), lines.first(), lines.last()).stream()
                        .map(offset -> new Hit(lines.file(), text, offset)))
                .toList();
    }

    private List<Hit> startingWithin(SourceSpan lines, Resolver.Found found) {
        return textOf(lines.file()).stream()
                .flatMap(text ->
                        text.findPart(found.written().text(), found.offset(), lines.first(), lines.last()).stream()
                                .map(offset -> new Hit(lines.file(), text, offset)))
                .toList();
    }

    /** Another compiler's image has no lines for data. The string will do if it is written once, or once in its object. */
    private List<Hit> anywhere(Place.Slot slot, Resolver.Found found) {
        // A template often has the same words twice on a line: for the vocabulary, and then for the name.
        Map<SourceLocation, Hit> lastOnEachLine = new LinkedHashMap<>();
        sources.files().stream()
                .flatMap(file -> within(new SourceSpan(file, 1, Integer.MAX_VALUE), found).stream())
                .forEach(hit -> lastOnEachLine.put(hit.location(), hit));
        List<Hit> hits = List.copyOf(lastOnEachLine.values());
        Names names = tools.vm().program().names();
        String name = names.find(Value.ofObject(slot.objectId()));
        if (name == null) {
            return hits.size() == 1
                            && sources.files().stream()
                                    .allMatch(file -> textOf(file).isPresent())
                    ? hits
                    : List.of();
        }
        Pattern head =
                Pattern.compile("(?m)^[+ \\t]*(?:(?:class|replace|transient)\\s+)*(?:modify\\s+%1$s\\b|%1$s\\s*:)"
                        .formatted(Pattern.quote(name)));
        List<Hit> inObject =
                hits.stream().filter(hit -> isAfter(head, END_OF_OBJECT, hit)).toList();
        if (inObject.size() > 1) {
            Pattern property = Pattern.compile("\\b" + Pattern.quote(names.ofProperty(slot.property())) + "\\s*=[^=]");
            inObject = inObject.stream()
                    .filter(hit -> isAfter(property, NEXT_PROPERTY, hit))
                    .toList();
            return inObject.size() == 1 || found.written().repeat() > 0 ? inObject : List.of();
        }
        return inObject.isEmpty() && hits.size() == 1 ? hits : inObject;
    }

    /** Whether a hit lies between some line that matches one pattern and the next line that matches another. */
    private static boolean isAfter(Pattern start, Pattern end, Hit hit) {
        int line = hit.location().line();
        for (int first = hit.text().lineMatching(start, 1);
                first != 0 && first <= line;
                first = hit.text().lineMatching(start, first + 1)) {
            int last = hit.text().lineMatching(end, first + 1);
            if (last == 0 || last > line) {
                return true;
            }
        }
        return false;
    }

    private Optional<SourceText> textOf(SourceFile file) {
        return texts.computeIfAbsent(file, unread -> files.read(file).map(SourceText::new));
    }
}
