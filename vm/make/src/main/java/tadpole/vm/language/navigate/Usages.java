package tadpole.vm.language.navigate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.language.answer.Call;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.Usage;
import tadpole.vm.language.index.Actions;
import tadpole.vm.language.index.Classes;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;
import tadpole.vm.language.index.UncompiledNames;

/** Finds where names are used, and who calls whom. */
public record Usages(ProgramIndex program) {
    /** Declarations included. The author's come first. */
    public List<Usage> at(Position position) {
        Target target = Target.at(program, position);
        if (target == null) {
            return List.of();
        }
        Map<Span, Usage> found = new LinkedHashMap<>();
        Consumer<Usage> add = usage -> found.putIfAbsent(usage.span(), usage);
        Entity definition = target.local() == null ? program.classes().definitionOf(target.name()) : null;
        Optional<String> action = Optional.ofNullable(definition).flatMap(new Actions(program)::shortNameOf);
        for (Mention mention : target.mentions(program)) {
            // What a macro makes of an action's name is listed once, at that name.
            if (action.isEmpty() || mention.at().macro() == null) {
                add.accept(usage(
                        mention.document(),
                        mention.document().span(mention.at()),
                        role(mention.access()),
                        mention.within()));
            }
        }
        if (target.local() == null) {
            for (FileIndex file : program.files()) {
                unseenUses(file, target).forEach(add);
                for (Skim.Piece word : action.map(name -> MacroArguments.naming(program, file, name))
                        .orElse(List.of())) {
                    Span span = file.document().span(word);
                    boolean defines = definition != null
                            && definition.document() == file.document()
                            && definition.at().line() == span.line();
                    add.accept(usage(
                            file.document(),
                            span,
                            defines ? Usage.Role.DECLARATION : Usage.Role.READ,
                            enclosing(file, span)));
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparing(Usage::inLibrary).thenComparing(Usage::span, Span.ORDER))
                .toList();
    }

    /** Where the name is no token of the compiler's: a macro's uses, a name in a macro's text or a string, and a template's values. */
    private List<Usage> unseenUses(FileIndex file, Target target) {
        Document document = file.document();
        List<Usage> uses = new ArrayList<>();
        if (target.isMacro() || !program.isLibrary(document)) {
            for (Skim.Piece word :
                    target.isMacro() ? document.names(target.name()) : UncompiledNames.in(file, target.name())) {
                Span span = document.span(word);
                boolean defines = target.isMacro()
                        && word.inDirective()
                        && document.pieces()
                                .get(document.pieceIndexAt(word.start()) - 1)
                                .is("define");
                uses.add(usage(
                        document, span, defines ? Usage.Role.DECLARATION : Usage.Role.READ, enclosing(file, span)));
            }
        }
        NamesInText.in(program, file, target.name())
                .forEach(span -> uses.add(usage(document, span, Usage.Role.READ, enclosing(file, span))));
        if (program.symbols().find(target.name()) instanceof Symbol.Property) {
            file.allEntities().forEach(object -> program.templateMembers(object).stream()
                    .filter(member -> member.name().text().equals(target.name()))
                    .forEach(member ->
                            uses.add(usage(document, document.span(member.range()), Usage.Role.DECLARATION, object))));
        }
        return uses;
    }

    private static @Nullable Entity enclosing(FileIndex file, Span span) {
        return file.entities().stream()
                .filter(entity -> entity.extent().holds(span.start()))
                .findFirst()
                .orElse(null);
    }

    private Usage usage(Document document, Span span, Usage.Role role, @Nullable Entity within) {
        return new Usage(
                span,
                role,
                within == null ? "" : within.path(),
                document.line(span.line()),
                program.isLibrary(document));
    }

    private static Usage.Role role(Mention.Access access) {
        return switch (access) {
            case DECLARE -> Usage.Role.DECLARATION;
            case WRITE -> Usage.Role.WRITE;
            case NEST -> Usage.Role.CONTAINS;
            default -> Usage.Role.READ;
        };
    }

    /** What evaluates a function or member, or takes a pointer to it. Calls that can only reach another object's are left out. */
    public List<Call> callersOf(Declared declared) {
        Entity callee = program.entityOf(declared);
        return callee == null
                ? List.of()
                : calls(
                        program.mentionsOf(callee.name()).stream()
                                .filter(mention -> isCall(mention) && mayReach(mention, callee)),
                        Mention::within);
    }

    /** The functions and methods that a function's or member's code names. */
    public List<Call> calleesOf(Declared declared) {
        Entity caller = program.entityOf(declared);
        FileIndex file = program.file(declared.span().file());
        if (caller == null || file == null) {
            return List.of();
        }
        var definitions = new Definitions(program);
        return calls(
                file.mentions().stream().filter(mention -> mention.within() == caller && isCall(mention)),
                mention -> definitions.meanings(mention.name(), mention).stream()
                        .limit(1)
                        .filter(entity -> entity.parameters() != null)
                        .findFirst()
                        .orElse(null));
    }

    private static boolean isCall(Mention mention) {
        return mention.local() == null
                && (mention.access().evaluates()
                        || mention.access() == Mention.Access.INHERIT
                        || mention.access() == Mention.Access.POINTER);
    }

    private boolean mayReach(Mention mention, Entity callee) {
        Entity owner = callee.owner();
        Classes classes = program.classes();
        List<Entity> receiver = classes.receiverOf(mention);
        if (owner == null || receiver.isEmpty() || Classes.first(receiver, callee.name()) == callee) {
            return owner == null || mention.access() != Mention.Access.INHERIT || !receiver.isEmpty();
        }
        // A class's own code runs for its heirs too, which may override what it calls, or mix in a class that does.
        Entity self = receiver.get(0);
        boolean isOpen = mention.access() != Mention.Access.INHERIT
                && (self.kind() == Declared.Kind.CLASS || self.kind() == Declared.Kind.MODIFICATION);
        return isOpen && (classes.isKindOf(owner, self.name()) || Classes.first(receiver, callee.name()) == null);
    }

    private List<Call> calls(Stream<Mention> mentions, Function<Mention, @Nullable Entity> otherEnd) {
        Map<Entity, Set<Span>> sites = new LinkedHashMap<>();
        mentions.forEach(mention -> {
            Entity other = otherEnd.apply(mention);
            if (other != null) {
                sites.computeIfAbsent(other, key -> new LinkedHashSet<>())
                        .add(mention.document().span(mention.at()));
            }
        });
        return sites.entrySet().stream()
                .map(entry -> new Call(program.describe(entry.getKey()), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparing(call -> call.other().inLibrary()))
                .toList();
    }
}
