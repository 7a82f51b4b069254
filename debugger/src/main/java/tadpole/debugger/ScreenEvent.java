package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;

/** Something that happens on the game's screen. Which kinds occur depends on the {@link Launch.Display}. */
public sealed interface ScreenEvent
        permits ScreenEvent.Text,
                ScreenEvent.Html,
                ScreenEvent.Typed,
                ScreenEvent.Cleared,
                ScreenEvent.Status,
                ScreenEvent.Question,
                ScreenEvent.FileQuestion,
                BannerEvent {
    /** The number of the window that is no banner. */
    int MAIN_WINDOW = 0;

    /** What this adds to a plain transcript of the game's output. */
    default String plainText() {
        return "";
    }

    /** Roughly how many characters' worth of memory this holds. */
    default int weight() {
        return plainText().length();
    }

    /** The game's text, formatted but not wrapped. */
    record Text(String text) implements ScreenEvent {
        @Override
        public String plainText() {
            return text;
        }
    }

    /** Output to the main window or a text banner. Its plain text is no addition to the markup, but the same again. */
    record Html(int window, List<Markup> markup, String plainText) implements ScreenEvent {
        public Html {
            markup = List.copyOf(markup);
        }

        @Override
        public int weight() {
            int weight = plainText.length();
            for (Markup piece : markup) {
                weight += piece.weight();
            }
            return weight;
        }
    }

    /** Input that the game has taken, whether typed, scripted or replayed. A line begins a turn. */
    record Typed(InputKind kind, String text) implements ScreenEvent {}

    /** The main window is cleared. */
    record Cleared() implements ScreenEvent {}

    /** One half of the status line of a game that uses no banner for it. */
    record Status(boolean right, String text) implements ScreenEvent {
        @Override
        public int weight() {
            return text.length();
        }
    }

    /**
     * Comes before a request for {@link InputKind#BUTTON}. Buttons count from 1, with 0 for none.
     *
     * @param labels in which an ampersand marks the shortcut
     */
    record Question(String prompt, List<String> labels, int defaultButton, int cancelButton) implements ScreenEvent {
        public Question {
            labels = List.copyOf(labels);
        }
    }

    /** Comes before a request for {@link InputKind#FILE}. A relative name starts at the folder. */
    record FileQuestion(String prompt, boolean saving, Path folder) implements ScreenEvent {}
}
