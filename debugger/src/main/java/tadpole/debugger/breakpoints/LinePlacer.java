package tadpole.debugger.breakpoints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.Outline.Content;

/** Finds where a breakpoint in one file can stop, without leaving the object or function that it was put in. */
final class LinePlacer {
    private static final Comparator<SourceSpan> INNERMOST = Comparator.comparingInt(span -> span.last() - span.first());

    private final SourceMap sources;
    private final SourceFile file;
    private final Places places;
    private final List<Places.Property> properties;
    private final List<SourceSpan> longStatements;
    private final List<SourceSpan> objects;
    private final List<SourceSpan> functions;
    private final Set<Integer> describedObjects = new HashSet<>();
    private @Nullable SourceShape shape;

    LinePlacer(SourceMap sources, SourceFile file) {
        this.sources = sources;
        this.file = file;
        places = sources.places();
        properties = places.propertiesIn(file);
        longStatements = places.longStatementsIn(file);
        objects = places.objectsIn(file);
        functions = places.functionsIn(file);
        for (Places.Property property : properties) {
            if (property.content() == Content.DISPLAYED_TEXT) {
                describedObjects.add(property.object());
            }
        }
    }

    /**
     * The strings that a breakpoint on a line waits for. A name that shares the line with a description or with code,
     * or that heads an object with a description, is read far more often and is hardly what was meant.
     */
    List<Places.Property> textsAt(SourceLocation line) {
        List<Places.Property> displayed = propertiesAt(line, Content.DISPLAYED_TEXT);
        if (!displayed.isEmpty() || sources.hasCode(line)) {
            return displayed;
        }
        return propertiesAt(line, Content.TEXT).stream()
                .filter(text -> !headsDescription(text))
                .toList();
    }

    private boolean headsDescription(Places.Property text) {
        SourceSpan object = places.ofLayer(text.object());
        return object != null
                && object.start().equals(text.lines().start())
                && describedObjects.contains(text.object());
    }

    private List<Places.Property> propertiesAt(SourceLocation line, Content content) {
        return properties.stream()
                .filter(property ->
                        property.content() == content && property.lines().contains(line))
                .toList();
    }

    private boolean canStopAt(SourceLocation line) {
        return sources.hasCode(line) || !textsAt(line).isEmpty();
    }

    /** @throws DebugException with the reason, if there is no such line */
    SourceLocation place(SourceLocation line) {
        if (canStopAt(line)) {
            return textsAt(line).isEmpty() ? statementContinuedOn(line).orElse(line) : line;
        }
        var string = new SourceLocation(file, places.isExact() ? line.line() : shape().startOfString(line.line()));
        if (canStopAt(string)) {
            return string;
        }
        List<SourceSpan> code = new ArrayList<>(functions);
        propertiesAt(line, Content.CODE).forEach(property -> code.add(property.lines()));
        Optional<SourceSpan> routine = innermost(code, line);
        if (routine.isPresent()) {
            return inCode(routine.get(), line).orElseThrow(() -> refusal("has no code to stop at"));
        }
        Optional<SourceSpan> object = places.isExact() ? innermost(objects, line) : Optional.empty();
        return object.isPresent() ? inObject(object.get(), line) : beforeDefinition(line);
    }

    private Optional<SourceLocation> inCode(SourceSpan routine, SourceLocation line) {
        return statementContinuedOn(line)
                .or(() -> codeIn(line.line(), routine.last()).findFirst())
                .or(() -> codeIn(routine.first(), line.line()).reduce((earlier, later) -> later));
    }

    /**
     * The start of the long statement that a line goes on with, unless the line is in an anonymous function there, or has
     * other code than a method's closing brace.
     */
    private Optional<SourceLocation> statementContinuedOn(SourceLocation line) {
        return innermost(longStatements, line)
                .filter(statement -> statement.first() < line.line())
                .map(SourceSpan::start)
                .filter(start -> {
                    List<SourceSpan> methods = sources.methodsAround(line);
                    return sources.hasCode(start)
                            && methods.stream().allMatch(method -> method.first() <= start.line())
                            && (!sources.hasCode(line)
                                    || methods.stream().anyMatch(method -> method.last() == line.line()));
                });
    }

    private SourceLocation inObject(SourceSpan object, SourceLocation line) {
        boolean isOnValue = line.line() > object.first()
                && propertiesAt(line, Content.OTHER).stream()
                        .anyMatch(property -> property.lines().first() > object.first());
        if (isOnValue) {
            throw refusal("holds a plain value, with no code or text to stop at");
        }
        return linesFrom(line.line(), object.last())
                .filter(this::canStopAt)
                .findFirst()
                .orElseThrow(() -> refusal("has no code or text, and neither has the rest of its object"));
    }

    /**
     * The line may be in a definition that the image lacks or does not describe, and only the source can tell. Without
     * that, nothing speaks against the next line with code.
     */
    private SourceLocation beforeDefinition(SourceLocation line) {
        Stream<SourceLocation> texts = properties.stream()
                .filter(property -> property.content() != Content.OTHER)
                .map(property -> property.lines().start());
        Optional<SourceLocation> next = Stream.concat(Stream.ofNullable(sources.nearestCode(line)), texts)
                .filter(candidate -> candidate.line() > line.line())
                .sorted(Comparator.comparingInt(SourceLocation::line))
                .filter(this::canStopAt)
                .findFirst();
        if (next.isPresent()
                && (shape().isMissing()
                        || shape().leadsIn(line.line(), next.get().line()))) {
            return next.get();
        } else if (properties.isEmpty() && sources.nearestCode(line) == null) {
            throw new DebugException(file.fileName() + " has no code in this game");
        }
        throw refusal(
                places.isExact()
                        ? "is not in any object or function of this game"
                        : "has no code; to stop at text, name its property, as in room.desc, or rebuild the game here");
    }

    private synchronized SourceShape shape() {
        if (shape == null) {
            shape = SourceShape.of(sources.game(), file);
        }
        return shape;
    }

    private static Optional<SourceSpan> innermost(List<SourceSpan> spans, SourceLocation line) {
        return spans.stream().filter(span -> span.contains(line)).min(INNERMOST);
    }

    private Stream<SourceLocation> codeIn(int first, int last) {
        return linesFrom(first, last).filter(sources::hasCode);
    }

    private Stream<SourceLocation> linesFrom(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(number -> new SourceLocation(file, number));
    }

    private static DebugException refusal(String reason) {
        return new DebugException("the line " + reason);
    }
}
