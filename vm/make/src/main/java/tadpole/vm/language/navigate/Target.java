package tadpole.vm.language.navigate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Actions;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;

/**
 * What the word at a place means.
 *
 * @param name the compiler's name for it, which is not always what is written there
 * @param mention absent for a macro, and for a word that the compiler never sees as it is written
 */
record Target(
        String name, Span span, FileIndex file, @Nullable Mention mention, boolean isMacro) {
    static @Nullable Target at(ProgramIndex program, Position position) {
        FileIndex file = program.file(position.file());
        if (file == null) {
            return null;
        }
        Document document = file.document();
        Skim.Piece word = document.nameAt(document.offset(position));
        Span span = word == null ? null : document.span(word);
        Mention mention = file.mentions().stream()
                .filter(each -> each.at().line() == position.line() && each.at().macro() == null)
                .filter(each -> span == null
                        ? document.span(each.at()).holds(position)
                        : document.span(each.at()).equals(span))
                .findFirst()
                .orElse(null);
        if (mention != null) {
            return new Target(mention.name(), document.span(mention.at()), file, mention, false);
        } else if (word == null || span == null) {
            return null;
        }
        String name = word.text();
        if (program.named(name).stream().anyMatch(entity -> entity.kind() == Declared.Kind.MACRO)) {
            return new Target(name, span, file, null, true);
        }
        Entity action = MacroArguments.isArgument(program, document, word) ? new Actions(program).named(name) : null;
        if (action != null) {
            return new Target(action.name(), span, file, null, false);
        }
        return file.isUncompiled(word) && program.symbols().find(name) != null
                ? new Target(name, span, file, null, false)
                : null;
    }

    LocalVariables.@Nullable Variable local() {
        return mention == null ? null : mention.local();
    }

    /** Those of the variable if it is local, and otherwise all of the name. */
    List<Mention> mentions(ProgramIndex program) {
        LocalVariables.Variable local = local();
        return local == null
                ? program.mentionsOf(name)
                : file.mentions().stream()
                        .filter(each -> local.equals(each.local()))
                        .toList();
    }
}
