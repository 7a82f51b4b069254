package tadpole.vm.language.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.preprocess.PredefinedMacros;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.make.project.BundledLibrary;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Options;
import tadpole.vm.make.project.Project;

/**
 * The modules of a program, and what the preprocessor needs in order to read them as a debug build would.
 *
 * @param isLibrary tells the files that are not the author's
 * @param project absent for loose files, about which the compiler and the checks are not asked
 */
public record ProgramScope(
        List<Path> modules,
        List<Path> includeFolders,
        Map<String, String> macros,
        Charset charset,
        Predicate<Path> isLibrary,
        @Nullable Project project) {

    public static ProgramScope of(Project project) {
        Options options = project.options();
        Map<String, String> macros = usualMacros();
        macros.keySet().removeAll(options.undefines());
        macros.putAll(options.defines());
        String name = options.characterSet();
        Charset named = name == null ? null : SourceDecoder.charsetNamed(name);
        return new ProgramScope(
                project.sources(),
                project.includeFolders(),
                macros,
                named == null ? UTF_8 : named,
                file -> project.ownership().isLibraryFile(file) || BundledLibrary.holds(file),
                project);
    }

    /** For the sources of an image without its project, which tell no more than where headers may be. */
    public static ProgramScope ofFiles(List<Path> files, Set<Path> own) {
        Set<Path> authors = Set.copyOf(own);
        return new ProgramScope(
                files.stream()
                        .filter(file ->
                                FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".t"))
                        .toList(),
                files.stream().map(FileNames::folderOf).distinct().toList(),
                usualMacros(),
                UTF_8,
                file -> !authors.contains(file),
                null);
    }

    /** Whether a module comes out the same under both. */
    boolean readsLike(ProgramScope other) {
        return includeFolders.equals(other.includeFolders)
                && macros.equals(other.macros)
                && charset.equals(other.charset);
    }

    /** With a fixed date, so that an unchanged project reads the same. */
    private static Map<String, String> usualMacros() {
        return PredefinedMacros.of(true, LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC));
    }
}
