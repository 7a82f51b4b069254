package tadpole.vm.language.index;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.parse.Parser;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.image.Macro;
import tadpole.vm.make.incremental.Workers;

/**
 * A piece of source that was parsed alone, with its module's macros, to learn what surrounds a probe: a made-up name at the caret.
 *
 * @param visible the local variables in scope at the probe
 */
public record Fragment(FileIndex index, List<LocalVariables.Variable> visible) {
    public static final String PROBE = "tadpoleCaret__";

    public static Fragment parse(Path file, String text, Map<String, Macro> macros) {
        var document = new Document(file, text);
        var collector = new EntityCollector(List.of(document), PROBE);
        // The worker is for its deep stack.
        Workers.forEach(List.of(document), each -> {
            var ignored = new Diagnostics();
            collector.collect(Parser.parse(
                    new Preprocessor(macros::get)
                            .preprocess(each.source(), ignored)
                            .tokens(),
                    ignored));
        });
        return new Fragment(collector.files().get(0), collector.visibleAtProbe());
    }

    /** A {@code propertyset} may have put more around its name. */
    public @Nullable Mention probe() {
        return index.mentions().stream()
                .filter(mention ->
                        mention.name().contains(PROBE) && mention.at().macro() == null)
                .findFirst()
                .orElse(null);
    }
}
