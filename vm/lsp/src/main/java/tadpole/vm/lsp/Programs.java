package tadpole.vm.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.LanguageService;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** Finds the project that each file belongs to, and keeps a language service for each. For one thread at a time. */
final class Programs {
    private final List<Path> roots;
    private final List<Path> named;
    private final Environment environment;

    /** By the project's file, or by the source itself where there is no project. */
    private final Map<Path, LanguageService> services = new HashMap<>();

    private final Map<Path, Analysis> latest = new LinkedHashMap<>();

    /** @param named the projects that the editor's settings name, which are tried first */
    Programs(List<Path> roots, List<Path> named, Environment environment) {
        this.roots = roots;
        this.named = named;
        this.environment = environment;
    }

    private static boolean isProject(Path file) {
        return FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".t3m");
    }

    /** The project that has a file. Failing that, the file itself, or for a header the nearest project. */
    Path homeOf(Path file) {
        if (isProject(file)) {
            return file;
        }
        // This is how a header or a library's file is known.
        for (Map.Entry<Path, Analysis> known : latest.entrySet()) {
            if (isProject(known.getKey()) && known.getValue().text(file).isPresent()) {
                return known.getKey();
            }
        }
        List<Path> candidates = projectsNear(file);
        return candidates.stream()
                .filter(project -> Project.read(project, environment).sources().contains(file))
                .findFirst()
                .orElse(
                        candidates.isEmpty()
                                        || FileNames.nameOf(file)
                                                .toLowerCase(Locale.ROOT)
                                                .endsWith(".t")
                                ? file
                                : candidates.get(0));
    }

    /** For a search of the whole workspace. */
    List<Path> all() {
        List<Path> open = latest.keySet().stream().toList();
        return open.isEmpty()
                ? roots.stream()
                        .flatMap(root ->
                                projectsNear(root.resolve("any")).stream().limit(1))
                        .toList()
                : open;
    }

    private List<Path> projectsNear(Path file) {
        Set<Path> folders = new LinkedHashSet<>();
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            folders.add(folder);
        }
        for (Path root : roots) {
            folders.add(root);
            entriesOf(root).stream().filter(Files::isDirectory).forEach(folders::add);
        }
        return Stream.concat(named.stream(), folders.stream().flatMap(folder -> entriesOf(folder).stream()
                        .filter(Programs::isProject)))
                .distinct()
                .toList();
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    Analysis analyze(Path home, Map<Path, String> texts, BooleanSupplier cancelled) {
        ProgramScope scope = isProject(home)
                ? ProgramScope.of(Project.read(home, environment))
                : ProgramScope.ofFiles(List.of(home), Set.of(home));
        Analysis analysis =
                services.computeIfAbsent(home, key -> new LanguageService()).analyze(scope, texts, cancelled);
        latest.put(home, analysis);
        return analysis;
    }

    void keepOnly(Set<Path> homes) {
        services.keySet().retainAll(homes);
        latest.keySet().retainAll(homes);
    }
}
