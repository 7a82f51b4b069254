package tadpole.vm.language.navigate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Indexer;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ModuleIndex;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.make.project.FileNames;

/**
 * Compares a program with what some edits would make of it.
 *
 * @param names the global names that are meant to change, and to what
 * @param oldName what the author calls the thing
 */
record RenameProof(ProgramIndex program, Map<String, String> names, List<TextEdit> edits, String oldName) {
    /** A sentence about the first thing that would change besides the names. Null if there is none. */
    @Nullable
    String difference() {
        Map<Path, String> texts = new HashMap<>();
        edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file()))
                .forEach((file, inFile) -> texts.put(
                        file,
                        TextEdit.apply(
                                Objects.requireNonNull(program.file(file))
                                        .document()
                                        .text(),
                                inFile)));
        List<ModuleIndex> edited = Indexer.whatIf(program, texts).modules();
        for (int i = 0; i < edited.size(); i++) {
            String difference = difference(program.modules().get(i), edited.get(i));
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    private @Nullable String difference(ModuleIndex before, ModuleIndex after) {
        String module = FileNames.nameOf(before.document().file());
        List<Mention> old = mentions(before);
        List<Mention> renamed = mentions(after);
        if (old.size() != renamed.size() || (after.hasErrors() && !before.hasErrors())) {
            return "With that name, " + module + " would no longer mean the same.";
        }
        Map<LocalVariables.Variable, LocalVariables.Variable> variables = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            Mention was = old.get(i);
            LocalVariables.Variable local = was.local();
            LocalVariables.Variable now = renamed.get(i).local();
            String place =
                    FileNames.nameOf(was.document().file()) + ":" + was.at().line();
            if ((local == null) != (now == null)
                    || (local != null && now != null && !now.equals(variables.computeIfAbsent(local, key -> now)))) {
                return "At " + place + ", '" + renamed.get(i).name() + "' would be taken for another variable or name.";
            } else if (local == null && !renamed.get(i).name().equals(names.getOrDefault(was.name(), was.name()))) {
                return "At " + place + ", a macro or propertyset puts the name '" + was.name()
                        + "' together from parts, which renaming cannot follow.";
            }
        }
        if (variables.size() != Set.copyOf(variables.values()).size()
                || (after.redeclaresVariable() && !before.redeclaresVariable())) {
            return "Another variable there has that name already.";
        }
        return before.constants() == after.constants()
                ? null
                : "In " + module + ", the game also uses '" + oldName
                        + "' as text, through a macro such as gMessageParams, an export or a named argument.";
    }

    private static List<Mention> mentions(ModuleIndex module) {
        return module.files().stream().flatMap(file -> file.mentions().stream()).toList();
    }
}
