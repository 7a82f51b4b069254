package tadpole.ui.source;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

/** Guesses which source file an author would want to see first. */
final class MainSource {
    private MainSource() {}

    /** The file that is named as the image is, or else the last module, since projects list their libraries first. */
    static Optional<SourceFile> of(GameInfo game) {
        String namesake = String.valueOf(game.image().getFileName()).replaceFirst("(?i)\\.t3$", "") + ".t";
        return last(game, namesake::equalsIgnoreCase)
                .or(() -> last(game, name -> name.toLowerCase(Locale.ROOT).endsWith(".t")));
    }

    private static Optional<SourceFile> last(GameInfo game, Predicate<String> named) {
        return game.sources().stream()
                .filter(file -> named.test(file.fileName()))
                .reduce((earlier, later) -> later);
    }
}
