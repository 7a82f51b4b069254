package tadpole.ui.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.ui.syntax.Context;
import tadpole.ui.syntax.Word;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Completion.Kind;
import tadpole.vm.language.answer.Completions;

/** When the list of completions opens, and what it holds while the next answer is on its way. It needs no window. */
final class CompletionModel {
    private static final int LETTERS_TO_OPEN = 3;
    private static final Set<Kind> ANY = Set.of(Kind.values());
    private static final Set<Kind> PATHS = Set.of(Kind.FILE, Kind.FOLDER);

    private final SourceHooks hooks;
    private final Supplier<String> text;
    private final ObservableList<Completion> items = FXCollections.observableArrayList();
    private final BooleanProperty isOpen = new SimpleBooleanProperty();

    /** What the latest question must be answered with for the list to open; empty if none is awaited. */
    private Set<Kind> awaited = Set.of();

    private int request;
    private int column;
    private boolean wasAskedFor;

    CompletionModel(SourceHooks hooks, Supplier<String> text) {
        this.text = text;
        this.hooks = hooks;
    }

    ObservableList<Completion> items() {
        return items;
    }

    ObservableValue<Boolean> isOpen() {
        return isOpen;
    }

    boolean wasAskedFor() {
        return wasAskedFor;
    }

    /** Where on the caret's line the text that an item replaces begins, from 0. */
    int column() {
        return column;
    }

    void open(SourcePoint caret) {
        wasAskedFor = true;
        ask(caret, ANY);
    }

    void close() {
        request++;
        awaited = Set.of();
        wasAskedFor = false;
        isOpen.set(false);
    }

    /** After a character has gone in. Unless it {@code mayOpen}, only a list that is there already follows. */
    void typed(SourcePoint caret, Context context, boolean mayOpen) {
        String before = caret.lineText().substring(0, caret.column());
        Word word = Word.at(before, before.length());
        boolean isName =
                !word.text().isEmpty() && !Character.isDigit(word.text().charAt(0));
        if (isName && isOpen.get()) {
            narrow(word.text());
            ask(caret, ANY);
        } else if (isName && !awaited.isEmpty()) {
            ask(caret, context.kind() == Context.Kind.CODE && word.text().length() >= LETTERS_TO_OPEN ? ANY : awaited);
        } else {
            close();
            Set<Kind> wanted = mayOpen ? wantedAfter(before, isName ? word.text() : "", context) : Set.of();
            if (!wanted.isEmpty()) {
                ask(caret, wanted);
            }
        }
    }

    void erased(SourcePoint caret) {
        if (isOpen.get() && caret.column() > column) {
            ask(caret, ANY);
        } else {
            close();
        }
    }

    /** Punctuation opens the list only where the place allows few things, and prose never does. */
    private static Set<Kind> wantedAfter(String before, String name, Context context) {
        if (before.matches("\\s*#\\s*include\\s*[<\"][^>\"]*|\\s*-(?:source|lib)\\s+\\S*")) {
            return PATHS;
        } else if (context.kind() == Context.Kind.STRING) {
            return before.endsWith("{") ? Set.of(Kind.MESSAGE_PARAMETER) : Set.of();
        } else if (context.kind() != Context.Kind.CODE) {
            return Set.of();
        } else if (name.length() >= LETTERS_TO_OPEN || before.matches(".*[A-Za-z_)\\]]\\.")) {
            return ANY;
        }
        return before.endsWith("(") ? Set.of(Kind.ACTION) : before.endsWith(": ") ? Set.of(Kind.CLASS) : Set.of();
    }

    /** So that a quick Tab takes something that fits what has been typed. */
    private void narrow(String typed) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        items.removeIf(item -> !item.label().toLowerCase(Locale.ROOT).contains(wanted));
        isOpen.set(!items.isEmpty());
    }

    private void ask(SourcePoint caret, Set<Kind> wanted) {
        int number = ++request;
        awaited = wanted;
        hooks.assistant.complete(caret, text.get(), answer -> {
            if (number == request) {
                show(caret, answer, wanted);
            }
        });
    }

    private void show(SourcePoint caret, Completions answer, Set<Kind> wanted) {
        awaited = Set.of();
        column = Math.min(answer.replaced().column() - 1, caret.column());
        String typed = caret.lineText().substring(column, caret.column());
        List<Completion> found = answer.items();
        Optional<Completion> first = found.stream().findFirst();
        boolean isWhole =
                first.filter(item -> item.insertion().text().equals(typed)).isPresent();
        items.setAll(found);
        isOpen.set(wasAskedFor
                || (!isWhole
                        && first.filter(item -> wanted.contains(item.kind())).isPresent()));
    }
}
