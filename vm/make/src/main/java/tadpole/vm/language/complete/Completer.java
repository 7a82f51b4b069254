package tadpole.vm.language.complete;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.image.Macro;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Actions;
import tadpole.vm.language.index.Classes;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Fragment;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skeleton;
import tadpole.vm.language.index.Skim;

/** Works out what kind of place the caret is in, and offers what belongs there. */
public final class Completer {
    private static final Pattern HANDLER_MACRO = Pattern.compile("(?i)(?:as)?([dia])objFor");
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w*)(.*)");
    private static final List<String> DIRECTIVES = List.of(
            "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "charset", "pragma",
            "error");
    private static final List<String> DEFINITION_WORDS = List.of(
            "class", "modify", "replace", "enum", "grammar", "property", "transient", "export", "dictionary", "object");
    private static final List<String> VALUE_WORDS =
            List.of("nil", "true", "self", "inherited", "new", "delegated", "function", "static");
    private static final List<String> STATEMENT_WORDS = List.of(
            "local",
            "if",
            "else",
            "for",
            "foreach",
            "while",
            "do",
            "switch",
            "case",
            "default",
            "break",
            "continue",
            "return",
            "try",
            "catch",
            "finally",
            "throw");

    private final ProgramIndex program;
    private final Caret caret;
    private final Offers offers;

    private Completer(ProgramIndex program, Caret caret) {
        this.program = program;
        this.caret = caret;
        offers = new Offers(caret.word());
    }

    public static Completions complete(ProgramIndex program, Document document, int offset) {
        Completions paths = PathCompleter.complete(program.scope(), document, offset);
        if (paths != null) {
            return paths;
        }
        var caret = new Caret(document, offset);
        if (caret.inString()) {
            return MessageParameters.complete(program, caret);
        }
        var completer = new Completer(program, caret);
        if (!caret.inComment() && !caret.word().matches("\\d.*")) {
            completer.offer();
        }
        return new Completions(document.span(caret.wordStart, offset), completer.offers.ranked());
    }

    private void offer() {
        Matcher directive = DIRECTIVE.matcher(caret.lineBefore());
        if (directive.matches()) {
            inDirective(directive.group(1), directive.group(2));
        } else if (caret.previousText(0).equals("(") && caret.previousText(1).startsWith("asExit")) {
            program.directions().forEach(direction -> offers.add(direction, Completion.Kind.PROPERTY, "a direction"));
        } else if (!offerActions()) {
            Fragment fragment = caret.probed(program);
            Mention probe = fragment.probe();
            if (probe != null && probe.local() == null) {
                at(probe, fragment);
            }
        }
    }

    private void inDirective(String name, String rest) {
        if (rest.isEmpty()) {
            DIRECTIVES.forEach(word -> offers.add(word, Completion.Kind.KEYWORD, ""));
        } else if (!name.equals("define")) {
            globals(entity -> entity.kind() == Declared.Kind.MACRO);
        } else if (!rest.strip().equals(caret.word())) {
            globals(entity -> true);
        }
    }

    /** Inside {@code dobjFor(}, and any other macro that takes an action's short name. */
    private boolean offerActions() {
        Caret.Opener call = caret.openers().stream()
                .findFirst()
                .filter(opener -> opener.piece.is("("))
                .orElse(null);
        if (call == null) {
            return false;
        }
        var actions = new Actions(program);
        Matcher handler = HANDLER_MACRO.matcher(call.leadText());
        Macro macro = program.macrosIn(caret.document.file()).get(call.leadText());
        Map<String, Entity> found = new TreeMap<>();
        if (handler.matches()) {
            found.putAll(actions.withRole(handler.group(1).toUpperCase(Locale.ROOT) + "obj"));
        } else if (macro != null
                && call.commas < macro.parameters().size()
                && macro.parameters().get(call.commas).equals("action")) {
            program.named("baseActionClass").stream()
                    .flatMap(member -> Stream.ofNullable(member.owner()))
                    .forEach(action -> actions.shortNameOf(action).ifPresent(name -> found.put(name, action)));
        }
        for (boolean inLibrary : List.of(false, true)) {
            found.forEach((name, action) -> {
                if (program.isLibrary(action.document()) == inLibrary) {
                    offers.add(
                            name,
                            () -> new Completion(
                                    name,
                                    Completion.Kind.ACTION,
                                    action.signature(),
                                    action.comment(),
                                    Snippet.plain(name)));
                }
            });
            offers.next();
        }
        return !found.isEmpty();
    }

    private void at(Mention probe, Fragment fragment) {
        Entity within = probe.within();
        Entity owner = within == null ? null : within.owner();
        String before = caret.previousText(0);
        boolean awaitsClass = before.equals("new")
                || (before.equals("(") && caret.previousText(1).equals("ofKind"));
        if (probe.access() == Mention.Access.DECLARE && owner != null) {
            new MemberCompleter(program, caret, offers).offer(owner, twinOf(owner), probe.name());
        } else if (probe.access() == Mention.Access.DECLARE) {
            globals(entity -> before.equals("modify") && entity.hasBody());
        } else if (probe.access() == Mention.Access.NAME
                && within != null
                && within.at().equals(probe.at())) {
            newDefinition();
        } else if (probe.access() == Mention.Access.NAME || awaitsClass) {
            globals(entity -> entity.kind() == Declared.Kind.CLASS);
            offers.add("object", Completion.Kind.KEYWORD, "");
        } else if (before.equals(".") || probe.access() == Mention.Access.POINTER) {
            afterDot(probe);
        } else {
            expression(probe, fragment.visible());
        }
    }

    private void newDefinition() {
        boolean isInside = caret.previousText(0).equals("+");
        program.library().ifPresent(library -> {
            for (Skeleton skeleton : Skeleton.values()) {
                String label = skeleton.name().toLowerCase(Locale.ROOT);
                if (!isInside
                        || !EnumSet.of(Skeleton.ROOM, Skeleton.DOOR, Skeleton.VERB)
                                .contains(skeleton)) {
                    Snippet snippet = skeleton.snippet(library);
                    offers.add(
                            label,
                            () -> new Completion(
                                    label, Completion.Kind.SNIPPET, "a new " + label, snippet.text(), snippet));
                }
            }
        });
        offers.next();
        if (!isInside) {
            DEFINITION_WORDS.forEach(word -> offers.add(word, Completion.Kind.KEYWORD, ""));
        }
        globals(entity -> entity.kind() == Declared.Kind.CLASS
                || (!isInside
                        && entity.kind() == Declared.Kind.MACRO
                        && entity.name().matches("Define\\w+|VerbRule")));
    }

    private void afterDot(Mention probe) {
        Classes classes = program.classes();
        boolean isOwn = probe.receiver().equals(Mention.SELF) || probe.access() == Mention.Access.POINTER;
        List<Entity> receiver = isOwn ? ownLineage(probe) : classes.receiverOf(probe);
        // Most of what an author handles is a Thing.
        members(receiver.isEmpty() ? classes.lineage(List.of("Thing")) : receiver);
        if (receiver.isEmpty() || probe.access() == Mention.Access.POINTER) {
            otherProperties();
        }
    }

    private void expression(Mention probe, List<LocalVariables.Variable> locals) {
        Entity within = probe.within();
        String before = caret.previousText(0);
        if (within != null
                && within.hasBody()
                && caret.openers().stream().noneMatch(opener -> opener.piece.kind() == Skim.Kind.OPEN_EMBEDDING)) {
            // A template's value, as in @hall.
            globals(entity -> entity.kind() == Declared.Kind.OBJECT);
        } else if (within != null && before.equals("=") && program.directions().contains(caret.previousText(1))) {
            globals(entity ->
                    entity.kind() == Declared.Kind.OBJECT && program.classes().isKindOf(entity, "TravelConnector"));
        }
        offers.next();
        locals.forEach(
                local -> offers.add(local.name(), Completion.Kind.LOCAL, local.isParameter() ? "parameter" : "local"));
        members(ownLineage(probe));
        offers.next();
        VALUE_WORDS.forEach(word -> offers.add(word, Completion.Kind.KEYWORD, ""));
        if (before.matches("[;{}):]|else")) {
            STATEMENT_WORDS.forEach(word -> offers.add(word, Completion.Kind.KEYWORD, ""));
        }
        globals(entity -> entity.kind() != Declared.Kind.PROPERTY);
        if (probe.self() != null) {
            otherProperties();
        }
    }

    private List<Entity> ownLineage(Mention probe) {
        Entity self = probe.self();
        return self == null
                ? List.of()
                : Stream.concat(Stream.ofNullable(twinOf(self)), program.classes().from(self).stream())
                        .toList();
    }

    /** The indexed object that is being edited, which has the members below the caret too. */
    private @Nullable Entity twinOf(Entity parsed) {
        int line = caret.document.lineAt(caret.offset);
        Entity twin = program.named(parsed.name()).stream()
                .filter(each -> each.hasBody()
                        && each.kind() == parsed.kind()
                        && each.document().file().equals(caret.document.file()))
                .min(Comparator.comparingInt(each -> Math.max(
                        each.extent().line() - line, line - each.extent().endLine())))
                .orElse(null);
        boolean isUnique = parsed.kind() == Declared.Kind.OBJECT || parsed.kind() == Declared.Kind.CLASS;
        return twin != null
                        && (isUnique
                                || (twin.extent().line() <= line
                                        && line <= twin.extent().endLine() + 1))
                ? twin
                : null;
    }

    private void members(List<Entity> lineage) {
        for (Entity body : lineage) {
            offers.next();
            body.members().forEach(offers::add);
            program.templateMembers(body).forEach(member -> {
                String name = member.name().text();
                if (Classes.first(lineage, name) == null) {
                    offers.add(name, Completion.Kind.PROPERTY, body.path() + "." + name);
                }
            });
        }
    }

    private void otherProperties() {
        offers.next();
        for (String name : program.names()) {
            if (offers.wants(name) && program.symbols().find(name) instanceof Symbol.Property) {
                program.named(name).stream()
                        .min(program.classes().mostBasicFirst())
                        .ifPresent(offers::add);
            }
        }
    }

    /** The author's, and then the libraries'. */
    private void globals(Predicate<Entity> wanted) {
        Map<String, Macro> macros = program.macrosIn(caret.document.file());
        for (boolean inLibrary : List.of(false, true)) {
            offers.next();
            for (FileIndex file : program.files()) {
                for (Entity entity :
                        program.isLibrary(file.document()) == inLibrary ? file.entities() : List.<Entity>of()) {
                    boolean isUsable = entity.kind() == Declared.Kind.MACRO
                            ? macros.containsKey(entity.name())
                            : entity.kind() != Declared.Kind.MODIFICATION;
                    if (isUsable && offers.wants(entity.name()) && wanted.test(entity)) {
                        offers.add(entity);
                    }
                }
            }
        }
    }
}
