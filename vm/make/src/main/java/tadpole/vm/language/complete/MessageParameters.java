package tadpole.vm.language.complete;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;
import tadpole.vm.make.project.StoryLibrary;

/** Offers what can stand between braces in a string, from the library's own table. */
final class MessageParameters {
    private static final Pattern OPEN_BRACE = Pattern.compile("\\{([^{}<>\"]*)$");

    private MessageParameters() {}

    static Completions complete(ProgramIndex program, Caret caret) {
        Skim.Piece textStart = Objects.requireNonNull(caret.previous(0));
        int from = Math.max(textStart.end(), caret.offset - caret.lineBefore().length());
        Matcher brace = OPEN_BRACE.matcher(caret.document.text().substring(from, caret.offset));
        if (!brace.find()) {
            return new Completions(caret.document.span(caret.offset, caret.offset), List.of());
        }
        String inside = brace.group(1);
        String typed = inside.substring(inside.lastIndexOf(' ') + 1);
        var offers = new Offers(typed);
        if (typed.equals(inside)) {
            parameters(program, offers, !typed.isEmpty() && Character.isUpperCase(typed.charAt(0)));
        } else {
            objects(program, offers);
        }
        return new Completions(caret.document.span(caret.offset - typed.length(), caret.offset), offers.ranked());
    }

    /** Each row of adv3's {@code paramList_} and of adv3Lite's {@code params} begins with the parameter's name. */
    private static void parameters(ProgramIndex program, Offers offers, boolean capital) {
        for (Entity table : Stream.of("paramList_", "params")
                .flatMap(name -> program.named(name).stream())
                .toList()) {
            for (Expression row :
                    table.value() instanceof Expression.ListLiteral rows ? rows.elements() : List.<Expression>of()) {
                if (row instanceof Expression.ListLiteral cells
                        && cells.elements().size() > 1
                        && cells.elements().get(0) instanceof Expression.StringLiteral first
                        && !first.value().isEmpty()) {
                    String name = first.value();
                    boolean needsObject =
                            cells.elements().size() > 2 && cells.elements().get(2) instanceof Expression.NilLiteral;
                    String marked = (capital ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name)
                            .replace("'", "\\'");
                    Snippet snippet = Snippet.marked(needsObject ? marked.replaceFirst("(?=/)|$", " «dobj»") : marked);
                    String gives = cells.elements().get(1) instanceof Expression.AddressOf property
                            ? "gives " + property.name().text()
                            : "";
                    String label = snippet.text().replace("\\'", "'");
                    offers.add(
                            label,
                            () -> new Completion(
                                    label,
                                    Completion.Kind.MESSAGE_PARAMETER,
                                    gives,
                                    table.document().commentAbove(row.range().line()),
                                    snippet));
                }
            }
        }
    }

    private static void objects(ProgramIndex program, Offers offers) {
        offers.add("dobj", Completion.Kind.MESSAGE_PARAMETER, "the direct object");
        offers.add("iobj", Completion.Kind.MESSAGE_PARAMETER, "the indirect object");
        offers.add("actor", Completion.Kind.MESSAGE_PARAMETER, "whoever is acting");
        if (program.library().equals(Optional.of(StoryLibrary.ADV3_LITE))) {
            offers.add("subj", Completion.Kind.MESSAGE_PARAMETER, "makes what follows the subject of the verb");
            offers.add("cobj", Completion.Kind.MESSAGE_PARAMETER, "the object being handled");
        }
        offers.next();
        for (Entity named : program.named("globalParamName")) {
            Entity owner = named.owner();
            if (owner != null && named.value() instanceof Expression.StringLiteral name) {
                offers.add(name.value(), Completion.Kind.MESSAGE_PARAMETER, owner.signature());
            }
        }
    }
}
