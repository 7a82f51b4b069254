package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ModuleCompiler;
import tadpole.vm.compiler.module.ModuleSource;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageReader;
import tadpole.vm.image.ImageWriter;

/** Compiles and links modules given as text, and shows the image in terms of names. */
public final class Program {
    final Diagnostics diagnostics = new Diagnostics();
    final List<Declarations> declarations = new ArrayList<>();
    final List<ObjectModule> modules = new ArrayList<>();
    final GlobalSymbols symbols;
    private @Nullable Image image;

    /** The modules are called {@code m1.t} and so on. The first is given an entry point. */
    public Program(String... texts) {
        Preprocessor preprocessor = new Preprocessor((name, includers) -> null, Map.of());
        List<ModuleSource> sources = new ArrayList<>();
        for (String text : texts) {
            String name = "m" + (sources.size() + 1);
            SourceText source = new SourceText(name + ".t", sources.isEmpty() ? text + "\n_main(args) { }\n" : text);
            PreprocessedModule preprocessed = preprocessor.preprocess(source, diagnostics);
            CompilationUnit unit = Parser.parse(preprocessed.tokens(), diagnostics);
            sources.add(new ModuleSource(
                    name,
                    unit,
                    List.of(source.name()),
                    List.copyOf(preprocessed.macros().values()),
                    true,
                    preprocessed.sourceTextGroupLines(false)));
            declarations.add(Declarations.of(unit));
        }
        symbols = GlobalSymbols.merge(declarations, diagnostics);
        sources.forEach(source -> modules.add(ModuleCompiler.compile(source, symbols, diagnostics)));
        if (!diagnostics.hasErrors()) {
            Image linked = Linker.link(modules, symbols, "", SourceNaming.AS_COMPILED, diagnostics);
            image = linked == null ? null : ImageReader.read(ImageWriter.write(linked));
        }
    }

    public Image image() {
        return Objects.requireNonNull(image, this::messages);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics.all();
    }

    public String messages() {
        return String.join(
                "\n", diagnostics.all().stream().map(Diagnostic::toString).toList());
    }

    public DataHolder value(String name) {
        return image().debug().symbols().stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    ByteReader data(String name) {
        int id = name.startsWith("#")
                ? Integer.parseInt(name.substring(1))
                : value(name).payload();
        return image().objects().stream()
                .filter(object -> object.id() == id)
                .findFirst()
                .orElseThrow()
                .data();
    }

    /** As {@code class: Superclass {property=value}}, with the properties by name. */
    String object(String name) {
        ByteReader in = data(name);
        int superclasses = in.uint16();
        int count = in.uint16();
        StringBuilder text = new StringBuilder(in.uint16() == 1 ? "class: " : "");
        for (int i = 0; i < superclasses; i++) {
            text.append(objectName(in.int32())).append(' ');
        }
        Map<String, String> values = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            values.put(propertyName(in.uint16()), show(in.dataHolder()));
        }
        return text.append(values).toString();
    }

    /** An anonymous object, or a version that has lost its name, is called by its ID. */
    String objectName(int id) {
        return show(new DataHolder(DataHolder.OBJECT, id));
    }

    String propertyName(int id) {
        return show(new DataHolder(DataHolder.PROPERTY, id));
    }

    String show(DataHolder value) {
        return switch (value.type()) {
            case DataHolder.NIL -> "nil";
            case DataHolder.INTEGER -> Integer.toString(value.payload());
            case DataHolder.STRING ->
                "'" + image().constants().at(value.payload()).text() + "'";
            case DataHolder.CODE, DataHolder.SELF_PRINTING_STRING -> "code";
            case DataHolder.LIST -> {
                ByteReader in = image().constants().at(value.payload());
                List<String> elements = new ArrayList<>();
                for (int left = in.uint16(); left > 0; left--) {
                    elements.add(show(in.dataHolder()));
                }
                yield elements.toString();
            }
            default ->
                image().debug().symbols().stream()
                        .filter(symbol ->
                                symbol.value().equals(value) && !symbol.name().startsWith(" "))
                        .map(GlobalSymbol::name)
                        .findFirst()
                        .orElse("#" + value.payload());
        };
    }
}
