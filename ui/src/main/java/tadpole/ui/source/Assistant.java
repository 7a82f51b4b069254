package tadpole.ui.source;

import java.util.Optional;
import java.util.function.Consumer;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Completions;

/** What knows the program, and helps with typing. It is given the file's text, and answers later. */
public interface Assistant {
    default void complete(SourcePoint caret, String text, Consumer<Completions> then) {}

    default void explainCall(SourcePoint caret, String text, Consumer<Optional<CallHelp>> then) {}
}
