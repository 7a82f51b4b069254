package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.Outline;

/** Notes the lines of each definition as it goes into the image. What nobody wrote is left out. */
final class OutlineBuilder {
    private final SourceTable sources;
    private final List<Outline.ObjectEntry> objects = new ArrayList<>();
    private final List<Outline.FunctionEntry> functions = new ArrayList<>();
    private final List<Outline.Lines> longStatements = new ArrayList<>();

    OutlineBuilder(SourceTable sources) {
        this.sources = sources;
    }

    void add(LinkedObject object, Numbering ids) {
        List<Outline.PropertyEntry> properties = new ArrayList<>(object.slots.size());
        for (CompiledObject.Slot slot : object.slots) {
            if (slot.place().line() > 0) {
                properties.add(
                        new Outline.PropertyEntry(ids.property(slot.property()), contentOf(slot), lines(slot.place())));
            }
        }
        // The compiler's own helpers borrow the place of whatever called for them.
        boolean isHelper = properties.isEmpty()
                && (object.extendsIntrinsic
                        || (object.definition.isNested()
                                && object.slots.stream()
                                        .noneMatch(slot -> slot.property().equals(CompiledObject.LEXICAL_PARENT))));
        if (!isHelper && object.definition.place().line() > 0) {
            objects.add(new Outline.ObjectEntry(
                    object.id, object.base == null ? 0 : object.base.id, lines(object.definition.place()), properties));
        }
    }

    private static Outline.Content contentOf(CompiledObject.Slot slot) {
        Constant value = slot.value();
        if (value instanceof Constant.Method) {
            return Outline.Content.CODE;
        } else if (value instanceof Constant.PrintedText) {
            return Outline.Content.DISPLAYED_TEXT;
        }
        return slot.use() == CompiledObject.Use.PLAIN && holdsText(value)
                ? Outline.Content.TEXT
                : Outline.Content.OTHER;
    }

    private static boolean holdsText(Constant value) {
        return value instanceof Constant.Text
                || (value instanceof Constant.ListOf list
                        && list.elements().stream().anyMatch(OutlineBuilder::holdsText));
    }

    void add(LinkedFunction function, int address) {
        SourcePosition place = function.definition().place();
        if (place.line() > 0) {
            functions.add(
                    new Outline.FunctionEntry(address, function.definition().name(), lines(place)));
        }
    }

    void add(CodeBlock.Line statement, int source) {
        if (statement.last() > statement.number()) {
            longStatements.add(new Outline.Lines(source, statement.number(), statement.last()));
        }
    }

    private Outline.Lines lines(SourcePosition place) {
        return new Outline.Lines(sources.add(place.file()), place.line(), place.lastLine());
    }

    Outline finish() {
        return new Outline(objects, functions, longStatements);
    }
}
