package tadpole.vm.language.navigate;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Classes;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.make.project.FileNames;

/** Finds where things are declared. */
public record Definitions(ProgramIndex program) {
    /** What the name at a place may mean, the likeliest first. On its own declaration, a member means the one that it overrides. */
    public List<Declared> at(Position position) {
        Target target = Target.at(program, position);
        if (target == null) {
            return List.of();
        }
        LocalVariables.Variable local = target.local();
        if (local != null) {
            Document document = target.file().document();
            Span span = document.span(local.declaration());
            String signature = (local.isParameter() ? "parameter " : "local ") + local.name();
            return List.of(new Declared(
                    local.name(),
                    Declared.Kind.LOCAL,
                    "",
                    List.of(),
                    signature,
                    span,
                    span,
                    "",
                    program.isLibrary(document)));
        }
        return meanings(target.name(), target.mention()).stream()
                .map(program::describe)
                .toList();
    }

    List<Entity> meanings(String name, @Nullable Mention mention) {
        Classes classes = program.classes();
        Entity within = mention == null ? null : mention.within();
        if (mention != null && within != null && program.symbols().find(name) instanceof Symbol.Property) {
            Entity owner = within.owner();
            boolean isOwnName = mention.access() == Mention.Access.DECLARE && owner != null;
            Entity nearest = owner != null && isOwnName
                    ? classes.inherited(owner, name)
                    : Classes.first(classes.receiverOf(mention), name);
            if (nearest != null || isOwnName) {
                return List.of(nearest == null ? within : nearest);
            }
        }
        List<Entity> all =
                program.named(name).stream().sorted(classes.mostBasicFirst()).toList();
        List<Entity> originals = all.stream()
                .filter(each -> each.kind() != Declared.Kind.MODIFICATION)
                .toList();
        if (all.isEmpty()) {
            // A production is declared by its rules.
            return program.mentionsOf(name).stream()
                    .filter(each -> each.access() == Mention.Access.DECLARE)
                    .flatMap(each -> Stream.ofNullable(each.within()))
                    .toList();
        }
        return originals.isEmpty() ? all : originals;
    }

    /** The likeliest meaning that has a comment, or else the likeliest. An override without one has that of what it overrides. */
    public Optional<Declared> documentation(Position position) {
        List<Declared> meanings = at(position);
        Entity first = meanings.isEmpty() ? null : program.entityOf(meanings.get(0));
        Entity owner = first == null ? null : first.owner();
        Stream<Declared> overridden = first == null || owner == null
                ? Stream.empty()
                : program.classes().above(owner).stream()
                        .flatMap(body -> Stream.ofNullable(body.member(first.name())))
                        .map(program::describe);
        return Stream.concat(meanings.stream(), overridden)
                .filter(each -> !each.comment().isEmpty())
                .findFirst()
                .or(() -> meanings.stream().findFirst());
    }

    /** The declaration whose name is at a place, or else the likeliest meaning of the name there. */
    public Optional<Declared> subject(Position position) {
        Target target = Target.at(program, position);
        Mention mention = target == null ? null : target.mention();
        Entity within = mention == null ? null : mention.within();
        if (mention != null
                && within != null
                && mention.access() == Mention.Access.DECLARE
                && mention.local() == null) {
            return Optional.of(program.describe(within));
        }
        return at(position).stream().findFirst();
    }

    /** The file that the {@code #include} on a line reads. */
    public Optional<Path> includedAt(Position position) {
        FileIndex file = program.file(position.file());
        Matcher include = Pattern.compile("\\s*#\\s*include\\s*([<\"])([^>\"]+).*")
                .matcher(file == null ? "" : file.document().line(position.line()));
        if (!include.matches()) {
            return Optional.empty();
        }
        Stream<Path> beside =
                include.group(1).equals("<") ? Stream.empty() : Stream.of(FileNames.folderOf(position.file()));
        return Stream.concat(beside, program.scope().includeFolders().stream())
                .flatMap(folder -> Stream.ofNullable(FileNames.findFile(folder, include.group(2))))
                .findFirst();
    }

    /** Those whose names hold a text, in either case: first the exact names, then those that begin with it; the author's first. */
    public Stream<Declared> matching(String part) {
        String wanted = part.toLowerCase(Locale.ROOT);
        return program.names().stream()
                .map(name -> Map.entry(name.toLowerCase(Locale.ROOT), name))
                .filter(name -> name.getKey().contains(wanted))
                .sorted(Comparator.comparing((Map.Entry<String, String> name) ->
                                !name.getKey().equals(wanted))
                        .thenComparing(name -> !name.getKey().startsWith(wanted))
                        .thenComparing(name -> program.isLibrary(
                                program.named(name.getValue()).get(0).document()))
                        .thenComparing(Map.Entry::getKey)
                        .thenComparing(Map.Entry::getValue))
                .flatMap(name -> program.named(name.getValue()).stream()
                        .sorted(program.classes().mostBasicFirst()))
                .filter(entity -> !entity.isSentinel())
                .map(program::describe);
    }

    public List<Declared> superclassesOf(Declared declared) {
        List<String> names = declared.kind() == Declared.Kind.MODIFICATION
                ? program.classes().superclassesOf(declared.name())
                : declared.superclasses();
        return names.stream()
                .flatMap(name -> Stream.ofNullable(program.classes().definitionOf(name)))
                .map(program::describe)
                .toList();
    }

    /** Classes before objects, and the author's before the library's. */
    public List<Declared> subclassesOf(Declared declared) {
        return program.files().stream()
                .flatMap(FileIndex::allEntities)
                .filter(entity -> !declared.isMember() && entity.superclasses().contains(declared.name()))
                .map(program::describe)
                .sorted(Comparator.comparing((Declared each) -> each.kind() != Declared.Kind.CLASS)
                        .thenComparing(Declared::inLibrary)
                        .thenComparing(Declared::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
