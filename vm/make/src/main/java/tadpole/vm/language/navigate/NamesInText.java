package tadpole.vm.language.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.language.answer.Span;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.FileIndex;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.Skim;
import tadpole.vm.make.project.StoryLibrary;

/** Finds the strings in which adv3Lite looks up an object by its name in the source: a Doer's command, and a few tags. */
final class NamesInText {
    private NamesInText() {}

    static List<Span> in(ProgramIndex program, FileIndex file, String name) {
        Document document = file.document();
        if (!document.text().contains(name)
                || program.classes().definitionOf(name) == null
                || !program.library().equals(Optional.of(StoryLibrary.ADV3_LITE))) {
            return List.of();
        }
        String word = "(" + Pattern.quote(name) + ")(?![\\p{L}\\d_])";
        List<Span> spans = new ArrayList<>();
        Matcher tag = Pattern.compile("<\\.(?i:known|n?pcknow|agenda|remove|state)\\s+" + word)
                .matcher(document.text());
        while (tag.find()) {
            Skim.Piece before = document.pieces().get(Math.max(0, document.pieceIndexAt(tag.start())));
            if (before.kind() == Skim.Kind.OPEN_QUOTE || before.kind() == Skim.Kind.CLOSE_EMBEDDING) {
                spans.add(document.span(tag.start(1), tag.end(1)));
            }
        }
        // A phrase's first word is its verb.
        Pattern noun = Pattern.compile("(?<=[\\p{L}\\d_,])[\\s|]+" + word);
        file.allEntities()
                .filter(entity -> entity.hasBody() && program.classes().isKindOf(entity, "Doer"))
                .flatMap(doer -> commandOf(program, doer))
                .forEach(command -> {
                    int start = document.offset(command.range());
                    int index = document.pieceIndexAt(start);
                    int end = index + 1 < document.pieces().size()
                            ? document.pieces().get(index + 1).start()
                            : start;
                    noun.matcher(document.text())
                            .region(start, Math.max(start, end))
                            .results()
                            .forEach(found -> spans.add(document.span(found.start(1), found.end(1))));
                });
        return spans;
    }

    private static Stream<Expression> commandOf(ProgramIndex program, Entity doer) {
        return Stream.concat(
                        Stream.ofNullable(doer.member("cmd")).flatMap(member -> Stream.ofNullable(member.value())),
                        program.templateMembers(doer).stream()
                                .flatMap(member -> member instanceof Member.Value filled
                                                && member.name().text().equals("cmd")
                                        ? Stream.of(filled.value())
                                        : Stream.empty()))
                .filter(value -> value instanceof Expression.StringLiteral
                        && value.range().macro() == null);
    }
}
