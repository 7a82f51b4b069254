package tadpole.debugger.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceSpan;
import tadpole.vm.image.Outline;

/** Where the image's objects, properties and functions were written. It never changes, so any thread may ask. */
public final class Places {
    private final Outline outline;
    private final boolean isExact;
    private final IntFunction<@Nullable SourceFile> files;
    private final Map<Integer, Outline.ObjectEntry> objects = new HashMap<>();
    private final Map<Integer, Outline.FunctionEntry> functions = new HashMap<>();

    /** One property of one object, by their IDs. */
    public record Property(int object, int id, Outline.Content content, SourceSpan lines) {}

    Places(Outline outline, boolean isExact, IntFunction<@Nullable SourceFile> files) {
        this.outline = outline;
        this.isExact = isExact;
        this.files = files;
        outline.objects().forEach(object -> objects.put(object.id(), object));
        outline.functions().forEach(function -> functions.put(function.address(), function));
    }

    /** False for an image without an outline of its own, whose definitions are known only by their code and passages. */
    public boolean isExact() {
        return isExact;
    }

    /** One object of the image, which for a modified object's name is its last {@code modify}. */
    public @Nullable SourceSpan ofLayer(int object) {
        Outline.ObjectEntry entry = objects.get(object);
        return entry == null ? null : span(entry.lines());
    }

    /** An object's first definition, beneath any {@code modify}. */
    public @Nullable SourceSpan ofObject(int object) {
        List<Outline.ObjectEntry> layers = layersOf(object);
        return layers.isEmpty() ? null : span(layers.get(layers.size() - 1).lines());
    }

    /** A property as written in an object, or else in a version that it modifies. Its classes are not searched. */
    public @Nullable Property ofProperty(int object, int property) {
        for (Outline.ObjectEntry layer : layersOf(object)) {
            for (Outline.PropertyEntry entry : layer.properties()) {
                if (entry.id() == property) {
                    return property(layer, entry);
                }
            }
        }
        return null;
    }

    public @Nullable SourceSpan ofFunction(int address) {
        Outline.FunctionEntry entry = functions.get(address);
        return entry == null ? null : span(entry.lines());
    }

    /** The name that a function was written with, even if a {@code modify} has taken it over. */
    public @Nullable String nameOfFunction(int address) {
        Outline.FunctionEntry entry = functions.get(address);
        return entry == null ? null : entry.name();
    }

    /** Latest first. The limit is for a damaged image, in which they might go round. */
    private List<Outline.ObjectEntry> layersOf(int object) {
        List<Outline.ObjectEntry> layers = new ArrayList<>(1);
        for (Outline.ObjectEntry layer = objects.get(object);
                layer != null && layers.size() < objects.size();
                layer = objects.get(layer.base())) {
            layers.add(layer);
        }
        return layers;
    }

    public List<Property> propertiesIn(SourceFile file) {
        List<Property> found = new ArrayList<>();
        for (Outline.ObjectEntry object : outline.objects()) {
            for (Outline.PropertyEntry entry : object.properties()) {
                if (file.equals(files.apply(entry.lines().source()))) {
                    found.add(new Property(object.id(), entry.id(), entry.content(), span(file, entry.lines())));
                }
            }
        }
        return found;
    }

    public List<SourceSpan> objectsIn(SourceFile file) {
        return within(
                file, outline.objects().stream().map(Outline.ObjectEntry::lines).toList());
    }

    public List<SourceSpan> functionsIn(SourceFile file) {
        return within(
                file,
                outline.functions().stream().map(Outline.FunctionEntry::lines).toList());
    }

    /** The statements that take more than one line. */
    public List<SourceSpan> longStatementsIn(SourceFile file) {
        return within(file, outline.longStatements());
    }

    private List<SourceSpan> within(SourceFile file, List<Outline.Lines> all) {
        return all.stream()
                .filter(lines -> file.equals(files.apply(lines.source())))
                .map(lines -> span(file, lines))
                .toList();
    }

    private @Nullable Property property(Outline.ObjectEntry object, Outline.PropertyEntry entry) {
        SourceSpan lines = span(entry.lines());
        return lines == null ? null : new Property(object.id(), entry.id(), entry.content(), lines);
    }

    private @Nullable SourceSpan span(Outline.Lines lines) {
        SourceFile file = files.apply(lines.source());
        return file == null ? null : span(file, lines);
    }

    private static SourceSpan span(SourceFile file, Outline.Lines lines) {
        return new SourceSpan(file, lines.first(), lines.last());
    }
}
