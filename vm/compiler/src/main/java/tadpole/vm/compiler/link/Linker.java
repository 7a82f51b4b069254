package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.module.Dependencies;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.DebugTables;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.Pool;
import tadpole.vm.image.RecordSizes;

/** Joins compiled modules into an image. */
public final class Linker {
    private static final String ENTRY_POINT = "_main";
    private static final int MOST_PROPERTIES = 0xFFFE;
    private static final int CLASS_FLAG = 1;
    private static final int CLASS_OBJECT_SIZE = 8;

    private final GlobalSymbols symbols;
    private final Definitions definitions;
    private final Diagnostics diagnostics;
    private final Numbering ids;
    private final ObjectTable table;
    private final SourceTable sources = new SourceTable();
    private final OutlineBuilder outline = new OutlineBuilder(sources);
    private final Resolver resolver;

    private Linker(GlobalSymbols symbols, Definitions definitions, Diagnostics diagnostics) {
        this.symbols = symbols;
        this.definitions = definitions;
        this.diagnostics = diagnostics;
        ids = new Numbering(symbols, definitions);
        table = new ObjectTable(symbols.classes());
        resolver = new Resolver(definitions, ids, table, sources, outline, diagnostics);
    }

    /**
     * Takes modules that were compiled without error against these symbols, in link order. The image has no resources,
     * and has symbols and macros even in a release build, for preinit to use.
     *
     * @param timestamp the 24 characters by which saved games will know the image
     * @return null after errors
     */
    public static @Nullable Image link(
            List<ObjectModule> modules,
            GlobalSymbols symbols,
            String timestamp,
            SourceNaming naming,
            Diagnostics diagnostics) {
        int earlierErrors = diagnostics.errorCount();
        Definitions definitions = new Definitions(modules, symbols);
        MultiMethods.define(definitions, diagnostics);
        Dictionaries.inheritVocabulary(definitions.connect(diagnostics));
        LinkedFunction main = definitions.functions().get(ENTRY_POINT);
        if (main == null) {
            diagnostics.error(
                    SourceRange.NONE,
                    "the program has no function '_main' to start from; add the system library with '-lib system'");
            return null;
        }
        try {
            Image image = new Linker(symbols, definitions, diagnostics).image(main, timestamp, naming);
            return diagnostics.errorCount() == earlierErrors ? image : null;
        } catch (FormatException e) {
            diagnostics.error(SourceRange.NONE, "the program does not fit in an image: " + e.getMessage());
            return null;
        }
    }

    private Image image(LinkedFunction main, String timestamp, SourceNaming naming) {
        checkPropertyCount();
        int entryPoint = resolver.address(main);
        Exports exports = new Exports(symbols, ids, resolver, diagnostics);
        for (LinkedModule module : definitions.modules()) {
            module.compiled.files().forEach(sources::add);
            for (ObjectModule.Export export : module.compiled.exports()) {
                exports.add(export, module);
            }
        }
        definitions.functions().values().forEach(resolver::address);
        List<LinkedObject> objects = definitions.objects();
        objects.forEach(this::store);
        storeIntrinsicObjects(objects);
        Pool code = resolver.finishCode();
        checkPropertyCount();
        return new Image(
                timestamp,
                entryPoint,
                RecordSizes.CURRENT,
                code,
                resolver.finishConstants(),
                table.classes(ids),
                symbols.functionSets().entries().stream()
                        .map(Dependencies.Entry::identifier)
                        .toList(),
                table.objects(),
                exports.finish(),
                initializers(),
                List.of(),
                new DebugTables(
                        DebugRecords.symbols(symbols, definitions, ids, resolver),
                        DebugRecords.macros(definitions.modules()),
                        sources.records(naming),
                        resolver.methodAddresses(),
                        sources.passages(),
                        outline.finish()));
    }

    private void checkPropertyCount() {
        if (ids.properties().size() > MOST_PROPERTIES) {
            throw new FormatException("it has more than " + MOST_PROPERTIES + " properties");
        }
    }

    private void store(LinkedObject object) {
        Origin origin = Origin.of(object);
        Map<Integer, DataHolder> values = new TreeMap<>();
        for (CompiledObject.Slot slot : object.slots) {
            values.put(ids.property(slot.property()), resolver.resolve(slot.value(), origin));
            if (slot.value() instanceof Constant.PrintedText text
                    && !text.value().isEmpty()
                    && text.place().line() > 0) {
                sources.addPassage(object.id, ids.property(slot.property()), text.place());
            }
        }
        outline.add(object, ids);
        List<String> superclasses = object.definition.superclasses();
        ByteWriter out = new ByteWriter();
        out.int16(object.base != null ? 1 : superclasses.size());
        out.int16(values.size());
        out.int16(object.isClass || (object.modifiedBy != null && !object.extendsIntrinsic) ? CLASS_FLAG : 0);
        if (object.base != null) {
            out.int32(object.base.id);
        } else {
            superclasses.forEach(name -> out.int32(resolver.object(name, origin)));
        }
        values.forEach((property, value) -> {
            out.int16(property);
            out.dataHolder(value);
        });
        table.add(object.id, object.extendsIntrinsic ? "int-class-mod" : "tads-object", object.isTransient, out);
    }

    /** Stores the dictionaries, the productions, and the objects that stand for intrinsic classes. */
    private void storeIntrinsicObjects(List<LinkedObject> objects) {
        List<LinkedObject> anonymous =
                objects.stream().filter(LinkedObject::isAnonymous).toList();
        List<LinkedObject> named = SymbolOrder.forMerging(
                objects.stream().filter(object -> !object.isAnonymous()).toList());
        Dictionaries dictionaries = new Dictionaries(ids, diagnostics);
        Productions productions = new Productions(ids, dictionaries);
        anonymous.forEach(productions::addRule);
        named.forEach(productions::addRule);
        named.forEach(dictionaries::addVocabulary);
        anonymous.forEach(dictionaries::addVocabulary);
        ids.objects().forEach((name, id) -> {
            GlobalSymbols.Entry entry = Objects.requireNonNull(symbols.entry(name));
            if (entry.symbol() instanceof Symbol.IntrinsicClass type) {
                table.add(id, "intrinsic-class", false, classObject(type));
            } else if (entry.symbol() instanceof Symbol.StaticObject object) {
                if (object.kind() == Symbol.StaticObject.Kind.DICTIONARY) {
                    table.add(id, "dictionary2", false, dictionaries.stored(name));
                } else if (object.kind() == Symbol.StaticObject.Kind.PRODUCTION) {
                    if (entry.tentative() && !productions.hasRules(name)) {
                        diagnostics.error(
                                object.place().range(),
                                "the production '" + name
                                        + "' has no rules; if it is meant to have none, declare it with 'grammar "
                                        + name + ";'");
                    }
                    table.add(id, "grammar-production", false, productions.stored(name));
                }
            }
        });
    }

    private ByteWriter classObject(Symbol.IntrinsicClass type) {
        LinkedObject modifier = definitions.named(type.name());
        ByteWriter out = new ByteWriter();
        out.int16(CLASS_OBJECT_SIZE);
        out.int16(type.classIndex());
        out.int32(modifier == null ? 0 : modifier.id);
        return out;
    }

    /** Multi-methods first, since any other may call one. Then module by module, the nested objects of each last. */
    private List<Image.StaticInitializer> initializers() {
        List<Image.StaticInitializer> initializers = new ArrayList<>();
        for (LinkedModule module : definitions.modules()) {
            List<LinkedObject> objects = definitions.objectsOf(module);
            objects.sort(Comparator.comparing(object -> object.definition.isNested()));
            for (LinkedObject object : objects) {
                boolean urgent = object.name().equals(MultiMethods.REGISTRAR);
                for (CompiledObject.Slot slot : object.slots) {
                    if (slot.use() == CompiledObject.Use.STATIC) {
                        initializers.add(
                                urgent ? 0 : initializers.size(),
                                new Image.StaticInitializer(initialized(object), ids.property(slot.property())));
                    }
                }
            }
        }
        return initializers;
    }

    /** An initializer goes with the object's name, and so with any {@code modify} in a later module. */
    private static int initialized(LinkedObject object) {
        LinkedObject last = object;
        if (!object.extendsIntrinsic && object.modifiedBy != null && object.modifiedBy.module != object.module) {
            while (last.modifiedBy != null) {
                last = last.modifiedBy;
            }
        }
        return last.id;
    }
}
