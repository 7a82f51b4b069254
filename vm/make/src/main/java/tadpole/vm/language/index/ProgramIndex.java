package tadpole.vm.language.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.TemplateLookup;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.image.Macro;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.make.project.StoryLibrary;

/** What all of a program's modules declare and use. Immutable and thread-safe. */
public final class ProgramIndex {
    private final ProgramScope scope;
    private final List<ModuleIndex> modules;
    private final Map<Path, FileIndex> files = new LinkedHashMap<>();
    private final Map<Path, ModuleIndex> readers = new HashMap<>();
    private final Set<Path> libraryFiles = new HashSet<>();
    private final Map<String, List<Entity>> byName = new HashMap<>();
    private final Map<Path, TemplateLookup> templates = new ConcurrentHashMap<>();
    private final Diagnostics clashes = new Diagnostics();
    private final GlobalSymbols symbols;
    private final Classes classes;

    public ProgramIndex(ProgramScope scope, List<ModuleIndex> modules) {
        this.scope = scope;
        this.modules = modules;
        for (ModuleIndex module : modules) {
            for (FileIndex file : module.files()) {
                // Modules may see different parts of a header.
                FileIndex known = files.get(file.document.file());
                if (known == null || file.entities.size() > known.entities.size()) {
                    files.put(file.document.file(), file);
                    readers.put(file.document.file(), module);
                }
            }
        }
        files.forEach((path, file) -> {
            if (scope.isLibrary().test(path)) {
                libraryFiles.add(path);
            }
            file.allEntities().forEach(entity -> byName.computeIfAbsent(entity.name, name -> new ArrayList<>(2))
                    .add(entity));
        });
        symbols = GlobalSymbols.merge(
                modules.stream().map(ModuleIndex::declarations).toList(), clashes);
        classes = new Classes(byName);
    }

    public ProgramScope scope() {
        return scope;
    }

    /** In the order of linking. */
    public List<ModuleIndex> modules() {
        return modules;
    }

    public Collection<FileIndex> files() {
        return Collections.unmodifiableCollection(files.values());
    }

    public List<FileIndex> ownFiles() {
        return files.values().stream().filter(file -> !isLibrary(file.document)).toList();
    }

    public @Nullable FileIndex file(Path path) {
        return files.get(path);
    }

    public boolean isLibrary(Document document) {
        return libraryFiles.contains(document.file());
    }

    public GlobalSymbols symbols() {
        return symbols;
    }

    /** What the compiler says of names that are defined twice, or modified without being defined. */
    public List<Diagnostic> clashes() {
        return clashes.all();
    }

    public Optional<StoryLibrary> library() {
        return StoryLibrary.among(files.keySet());
    }

    /** The properties that hold a room's exits. In both libraries, each direction points to its own. */
    public Set<String> directions() {
        return named("dirProp").stream()
                .flatMap(pointer -> pointer.value instanceof Expression.AddressOf exit
                        ? Stream.of(exit.name().text())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    public Classes classes() {
        return classes;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** Members included, in the order of linking. */
    public List<Entity> named(String name) {
        return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
    }

    /** Without the local variables of that name. */
    public List<Mention> mentionsOf(String name) {
        List<Mention> all = new ArrayList<>();
        files.values().forEach(file -> all.addAll(file.mentionsOf(name)));
        return all;
    }

    /** For a file that is not in the program yet, those of the last module, which is most like it. */
    public Map<String, Macro> macrosIn(Path file) {
        return modules.isEmpty() ? Map.of() : readerOf(file).macros();
    }

    public TemplateLookup templatesIn(Path file) {
        if (modules.isEmpty()) {
            return new TemplateLookup(List.of(), symbols);
        }
        ModuleIndex module = readerOf(file);
        return templates.computeIfAbsent(
                module.document().file(), key -> new TemplateLookup(module.templates(), symbols));
    }

    /** The module through which a file was indexed. */
    public ModuleIndex readerOf(Path file) {
        return readers.getOrDefault(file, modules.get(modules.size() - 1));
    }

    /** The properties that an object's template values stand for. Each has its value's place for its name's. */
    public List<Member> templateMembers(Entity object) {
        return object.templateValues.isEmpty()
                ? List.of()
                : templatesIn(object.document.file()).members(object.bases(), object.templateValues);
    }

    public Declared describe(Entity entity) {
        Entity owner = entity.owner;
        return new Declared(
                entity.name,
                entity.kind,
                owner == null ? "" : owner.path(),
                entity.superclasses,
                entity.signature,
                entity.span(),
                entity.extent(),
                entity.comment(),
                isLibrary(entity.document));
    }

    /** The reverse of {@link #describe}. Null if the text has changed since. */
    public @Nullable Entity entityOf(Declared declared) {
        return named(declared.name()).stream()
                .filter(entity -> entity.span().equals(declared.span()))
                .findFirst()
                .orElse(null);
    }
}
