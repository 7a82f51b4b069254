package tadpole.vm.make;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Program;

/** Keeps the bundled headers true to the VM: each declaration's position, name and arity. */
class SystemHeadersTest {
    private static final Path INCLUDE = Path.of("src/main/resources/tadpole/vm/make/system/include");
    private static final Set<String> NOT_IN_THE_VM = Set.of("tadsnet.h", "httpreq.h", "httpsrv.h", "t3test.h");

    /** The VM also takes the seven arguments of older images, a form that new programs are not offered. */
    private static final Map<String, Arity> WIDER_IN_THE_VM = Map.of("bannerCreate", Arity.between(7, 8));

    private record Signature(String name, Arity arity) {}

    static List<String> headers() throws IOException {
        try (Stream<Path> files = Files.list(INCLUDE)) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("headers")
    void compilesAloneAndDeclaresWhatTheVmImplements(String header, @TempDir Path root) throws IOException {
        String source = "#include <" + header + ">\n_main(args) { }\n";
        var workspace = new Workspace(root);
        workspace.write("game.t", source);
        BuildResult result = workspace.make("-nodef", "-nopre", "game.t");
        assertThat(result.diagnostics()).isEmpty();
        if (NOT_IN_THE_VM.contains(header)) {
            return;
        }

        var program = new LoadedGame(Player.imageOf(result)).program();
        for (Definition definition : parse(source)) {
            if (definition instanceof Definition.IntrinsicFunctions set) {
                assertThat(implemented(set, program)).containsExactlyElementsOf(declared(set.functions()));
            } else if (definition instanceof Definition.IntrinsicClass type) {
                assertThat(implemented(type, program))
                        .as(type.name().text())
                        .containsExactlyElementsOf(declared(type.methods()));
            }
        }
    }

    private static List<Definition> parse(String source) throws IOException {
        Map<String, SourceText> files = new HashMap<>();
        for (String header : headers()) {
            files.put(header, new SourceText(header, Files.readString(INCLUDE.resolve(header))));
        }
        var diagnostics = new Diagnostics();
        var module = new Preprocessor((name, includers) -> files.get(name), Map.of())
                .preprocess(new SourceText("game.t", source), diagnostics);
        List<Definition> definitions =
                Parser.parse(module.tokens(), diagnostics).definitions();
        assertThat(diagnostics.all()).isEmpty();
        return definitions;
    }

    private static List<Signature> declared(List<Definition.Prototype> prototypes) {
        List<Signature> signatures = new ArrayList<>();
        for (Definition.Prototype prototype : prototypes) {
            Parameters parameters = prototype.parameters();
            var arity = new Arity(parameters.requiredCount(), parameters.optionalCount(), parameters.varargs());
            String name = prototype.name().text();
            signatures.add(new Signature(name, WIDER_IN_THE_VM.getOrDefault(name, arity)));
        }
        return signatures;
    }

    private static List<Signature> implemented(Definition.IntrinsicFunctions set, Program program) {
        int setIndex = program.image().functionSets().indexOf(set.identifier());
        List<Signature> signatures = new ArrayList<>();
        for (int index = 0; index < set.functions().size(); index++) {
            FunctionTable.Entry function = program.builtin(setIndex << 16 | index);
            signatures.add(new Signature(function.name(), function.arity()));
        }
        return signatures;
    }

    private static List<Signature> implemented(Definition.IntrinsicClass declaration, Program program) {
        IntrinsicClass type = requireNonNull(IntrinsicClass.identifiedBy(declaration.identifier()));
        MethodTable table = program.bound(type).definition().methods().get();
        List<Signature> signatures = new ArrayList<>();
        for (MethodTable.Entry<?> method = table.get(0); method != null; method = table.get(signatures.size())) {
            signatures.add(new Signature(method.name(), method.arity()));
        }
        return signatures;
    }
}
