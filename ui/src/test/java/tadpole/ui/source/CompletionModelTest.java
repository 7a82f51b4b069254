package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Position;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completion.Kind;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.answer.Span;

class CompletionModelTest {
    private final SourceHooks hooks = new SourceHooks();
    private final CompletionModel model = new CompletionModel(hooks, () -> "");
    private final List<Consumer<Completions>> questions = new ArrayList<>();

    @BeforeEach
    void listen() {
        hooks.assistWith(new Assistant() {
            @Override
            public void complete(SourcePoint caret, String text, Consumer<Completions> then) {
                questions.add(then);
            }
        });
    }

    @Test
    void proseCommentsNumbersAndShortWordsAskNothing() {
        Stream.of("\"The lamp", "// the lamp.", "x = 1000", "x = 1.", "la").forEach(this::type);
        assertThat(questions).isEmpty();
    }

    @Test
    void aBracketOpensTheListOnlyForActions() {
        type("say(");
        answer(5, Kind.OBJECT, "lamp");
        assertThat(model.isOpen().getValue()).isFalse();
        type("dobjFor(");
        answer(9, Kind.ACTION, "Take");
        assertThat(model.isOpen().getValue()).isTrue();
    }

    @Test
    void theListNarrowsWhileItWaitsAndALateAnswerDoesNotReopenIt() {
        type("lam");
        answer(1, Kind.OBJECT, "lamb", "lamp", "oldLamp");
        type("lamp");
        assertThat(model.items()).extracting(Completion::label).containsExactly("lamp", "oldLamp");
        type("lamp ");
        answer(1, Kind.OBJECT, "lampPost");
        assertThat(model.isOpen().getValue()).isFalse();
    }

    @Test
    void aWordThatIsWholeNeedsNoList() {
        type("nil");
        answer(1, Kind.KEYWORD, "nil", "nilToList");
        assertThat(model.isOpen().getValue()).isFalse();
    }

    private void type(String line) {
        model.typed(
                new SourcePoint(new SourceLocation(new SourceFile("a.t"), 1), line, line.length(), ""),
                new Colouring(line).contextAt(new Position(0, line.length())),
                true);
    }

    private void answer(int column, Kind kind, String... labels) {
        questions
                .get(questions.size() - 1)
                .accept(new Completions(
                        Span.at(Path.of("a.t"), 1, column),
                        Stream.of(labels)
                                .map(label -> new Completion(label, kind, "", "", Snippet.plain(label)))
                                .toList()));
    }
}
