package tadpole.vm.make.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tadpole.vm.compiler.preprocess.PredefinedMacros;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/** The modules to index, and what the preprocessor needs in order to read them. */
public record IndexScope(List<Path> modules, List<Path> includeFolders, Map<String, String> macros, Charset charset) {
    public static IndexScope of(Project project) {
        Options options = project.options();
        Map<String, String> macros = usualMacros();
        macros.keySet().removeAll(options.undefines());
        macros.putAll(options.defines());
        String name = options.characterSet();
        Charset named = name == null ? null : SourceDecoder.charsetNamed(name);
        return new IndexScope(project.sources(), project.includeFolders(), macros, named == null ? UTF_8 : named);
    }

    /** For the sources of an image without its project, which tell no more than where headers may be. */
    public static IndexScope ofFiles(List<Path> files) {
        return new IndexScope(
                files.stream()
                        .filter(file ->
                                FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".t"))
                        .toList(),
                files.stream().map(FileNames::folderOf).distinct().toList(),
                usualMacros(),
                UTF_8);
    }

    /** With a fixed date, so that the scope of an unchanged project stays equal. */
    private static Map<String, String> usualMacros() {
        return PredefinedMacros.of(true, LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC));
    }
}
