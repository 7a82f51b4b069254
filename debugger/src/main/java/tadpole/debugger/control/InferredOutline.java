package tadpole.debugger.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Image;
import tadpole.vm.image.Outline;
import tadpole.vm.image.Passage;

/** Works out as much of an outline as line records and passages allow, for an image that has none. */
final class InferredOutline {
    private InferredOutline() {}

    /** @param code the lines of the method at an address */
    static Outline of(Image image, IntFunction<Outline.@Nullable Lines> code) {
        Map<Integer, Integer> bases = new HashMap<>();
        List<Outline.FunctionEntry> functions = new ArrayList<>();
        for (GlobalSymbol symbol : image.debug().symbols()) {
            if (symbol instanceof GlobalSymbol.StaticObject object && object.modifiedBy() != 0) {
                bases.put(object.modifiedBy(), object.id());
            } else if (symbol instanceof GlobalSymbol.Function function) {
                Outline.Lines lines = code.apply(function.address());
                if (lines != null) {
                    functions.add(new Outline.FunctionEntry(function.address(), function.name(), lines));
                }
            }
        }
        Map<Integer, List<Outline.PropertyEntry>> properties = new HashMap<>();
        for (Passage passage : image.debug().passages()) {
            var line = new Outline.Lines(passage.source(), passage.line(), passage.line());
            properties
                    .computeIfAbsent(passage.object(), id -> new ArrayList<>())
                    .add(new Outline.PropertyEntry(passage.property(), Outline.Content.DISPLAYED_TEXT, line));
        }
        List<Outline.ObjectEntry> objects = new ArrayList<>();
        for (Image.StaticObject object : image.objects()) {
            List<Outline.PropertyEntry> known = new ArrayList<>(properties.getOrDefault(object.id(), List.of()));
            String type = image.classes().get(object.classIndex()).identifier();
            if (type.startsWith("tads-object") || type.startsWith("int-class-mod")) {
                addMethods(object.data(), code, known);
            }
            if (!known.isEmpty()) {
                objects.add(
                        new Outline.ObjectEntry(object.id(), bases.getOrDefault(object.id(), 0), around(known), known));
            }
        }
        return new Outline(objects, functions, List.of());
    }

    private static void addMethods(
            ByteReader object, IntFunction<Outline.@Nullable Lines> code, List<Outline.PropertyEntry> known) {
        int superclasses = object.uint16();
        int count = object.uint16();
        object.skip(Short.BYTES + superclasses * Integer.BYTES);
        for (int i = 0; i < count; i++) {
            int property = object.uint16();
            DataHolder value = object.dataHolder();
            Outline.Lines lines = value.type() == DataHolder.CODE ? code.apply(value.payload()) : null;
            if (lines != null) {
                known.add(new Outline.PropertyEntry(property, Outline.Content.CODE, lines));
            }
        }
    }

    private static Outline.Lines around(List<Outline.PropertyEntry> properties) {
        Outline.Lines all = properties.get(0).lines();
        for (Outline.PropertyEntry property : properties) {
            Outline.Lines lines = property.lines();
            if (lines.source() == all.source()) {
                all = new Outline.Lines(
                        all.source(), Math.min(all.first(), lines.first()), Math.max(all.last(), lines.last()));
            }
        }
        return all;
    }
}
