package tadpole.vm.language.navigate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.token.TokenKind;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Renaming;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Actions;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ModuleIndex;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;
import tadpole.vm.language.index.UncompiledNames;
import tadpole.vm.make.project.FileNames;

/**
 * Renames a variable or one of the author's global names. Macros can make names and strings out of other names, so the edited
 * program is indexed before any edit is offered, and has to be the old one in all but that name.
 */
public final class Renamer {
    private final ProgramIndex program;
    private final Target target;

    /** For an action, what its macros call it; otherwise the name. */
    private final String stem;

    private final boolean isAction;

    private Renamer(ProgramIndex program, Target target) {
        this.program = program;
        this.target = target;
        Optional<String> action = Optional.ofNullable(
                        target.local() == null ? program.classes().definitionOf(target.name()) : null)
                .flatMap(new Actions(program)::shortNameOf);
        isAction = action.isPresent();
        stem = action.orElse(target.name());
    }

    /** With no new name, it says only whether the old one is free to change, and gives no edits. */
    public static Renaming rename(ProgramIndex program, Position position, @Nullable String newName) {
        Target target = Target.at(program, position);
        if (target == null) {
            return new Renaming.Refused("There is no name here that could be renamed.");
        }
        var renamer = new Renamer(program, target);
        String objection = renamer.objection();
        if (objection != null) {
            return new Renaming.Refused(objection);
        }
        return newName == null
                ? new Renaming.Edits(renamer.written(), target.span(), List.of())
                : renamer.to(newName.strip());
    }

    private String written() {
        return target.file().document().text(target.span());
    }

    /** The global names that change together: an action's handlers go with it. */
    private List<String> family() {
        Stream<String> handlers = !isAction
                ? Stream.empty()
                : program.symbols().all().stream().map(Symbol::name).filter(name -> {
                    Entity.Handler handler = Entity.Handler.of(name);
                    return handler != null && handler.action().equals(stem);
                });
        return Stream.concat(Stream.of(target.name()), handlers).toList();
    }

    private @Nullable String objection() {
        String name = target.name();
        GlobalSymbols.Entry entry = program.symbols().entry(name);
        if (target.local() != null
                ? program.isLibrary(target.file().document())
                : (entry != null && entry.module() < 0) || family().stream().anyMatch(this::isLibrarys)) {
            return "'" + name + "' is a name that the library uses, so it cannot be renamed.";
        }
        Entity.Handler handler = target.local() == null ? Entity.Handler.of(name) : null;
        if (handler != null && new Actions(program).named(handler.action()) != null) {
            return "'" + name + "' takes its name from the action " + handler.action() + ". Rename that instead.";
        } else if (!written().equals(name) && !written().equals(stem)) {
            return "'" + written() + "' stands for '" + name + "' here. Rename that where it is written out.";
        }
        for (ModuleIndex module : program.modules()) {
            boolean isConcerned = module.files().stream()
                    .anyMatch(file -> target.local() == null
                            ? file.document().text().contains(stem)
                            : file.document() == target.file().document());
            if (module.hasErrors() && isConcerned) {
                return FileNames.nameOf(module.document().file()) + " has an error that could hide a use of '" + name
                        + "'. Mend that first.";
            }
        }
        return null;
    }

    private boolean isLibrarys(String name) {
        return program.named(name).stream().anyMatch(entity -> program.isLibrary(entity.document()))
                || program.mentionsOf(name).stream().anyMatch(mention -> program.isLibrary(mention.document()))
                || (target.isMacro()
                        && program.files().stream()
                                .anyMatch(file -> program.isLibrary(file.document())
                                        && !file.document().names(name).isEmpty()));
    }

    private Renaming to(String typed) {
        String suffix = target.name().substring(stem.length());
        String newStem = written().equals(stem) || !typed.endsWith(suffix)
                ? typed
                : typed.substring(0, typed.length() - suffix.length());
        if (newStem.isEmpty()
                || Character.isDigit(newStem.charAt(0))
                || !newStem.chars().allMatch(c -> Skim.isNamePart((char) c))) {
            return new Renaming.Refused("A name is made of letters, digits and '_', and does not start with a digit.");
        } else if (Stream.of(TokenKind.values())
                .anyMatch(kind -> kind.isKeyword() && kind.spelling().equals(newStem))) {
            return new Renaming.Refused("'" + newStem + "' is a reserved word.");
        } else if (isAction && !Character.isUpperCase(newStem.charAt(0))) {
            return new Renaming.Refused("An action's name starts with a capital letter.");
        } else if (newStem.equals(stem)) {
            return new Renaming.Edits(written(), target.span(), List.of());
        }
        Map<String, String> names = new HashMap<>();
        for (String name : target.local() == null ? family() : List.<String>of()) {
            String renamed = name.equals(target.name())
                    ? newStem + suffix
                    : name.substring(0, name.length() - stem.length()) + newStem;
            if (program.symbols().find(renamed) != null
                    || !program.named(renamed).isEmpty()
                    || !program.mentionsOf(renamed).isEmpty()) {
                return new Renaming.Refused("The name '" + renamed + "' is already in use" + placeOf(renamed) + ".");
            }
            names.put(name, renamed);
        }
        List<TextEdit> edits = edits(names, newStem);
        String difference = new RenameProof(program, names, edits, stem).difference();
        if (difference != null) {
            return new Renaming.Refused(difference);
        }
        // These change strings on purpose, and so come after the proof that no others change.
        Stream<TextEdit> inText = program.ownFiles().stream()
                .filter(file -> target.local() == null && !isAction)
                .flatMap(file -> NamesInText.in(program, file, stem).stream())
                .map(span -> new TextEdit(span, newStem));
        return new Renaming.Edits(
                written(),
                target.span(),
                Stream.concat(edits.stream(), inText)
                        .sorted(Comparator.comparing(TextEdit::span, Span.ORDER))
                        .toList());
    }

    private String placeOf(String name) {
        return program.named(name).stream()
                .findFirst()
                .map(entity -> ", at " + FileNames.nameOf(entity.document().file()) + ":"
                        + entity.at().line())
                .orElse("");
    }

    private List<TextEdit> edits(Map<String, String> names, String newStem) {
        Map<Span, String> edits = new TreeMap<>(Span.ORDER);
        if (target.local() != null) {
            target.mentions(program).stream()
                    .filter(Mention::isWritten)
                    .forEach(mention -> edits.put(mention.document().span(mention.at()), newStem));
        }
        for (FileIndex file : program.ownFiles()) {
            Document document = file.document();
            names.forEach((name, renamed) -> {
                file.mentionsOf(name).stream()
                        .filter(Mention::isWritten)
                        .forEach(mention -> edits.put(document.span(mention.at()), renamed));
                (target.isMacro() ? document.names(name) : UncompiledNames.in(file, name))
                        .forEach(word -> edits.put(document.span(word), renamed));
            });
            if (isAction) {
                MacroArguments.naming(program, file, stem).forEach(word -> edits.put(document.span(word), newStem));
            }
        }
        return edits.entrySet().stream()
                .map(edit -> new TextEdit(edit.getKey(), edit.getValue()))
                .toList();
    }
}
