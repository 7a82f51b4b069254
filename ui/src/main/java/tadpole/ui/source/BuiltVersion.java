package tadpole.ui.source;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import tadpole.ui.document.DiskFile;
import tadpole.ui.document.LineShift;

/** How a file's text stands to the text that the loaded game was built from. */
final class BuiltVersion {
    /** Unpacking or copying a game gives its files times this close, in any order. */
    private static final Duration SAME_TIME = Duration.ofSeconds(2);

    private final BooleanProperty outdated = new SimpleBooleanProperty();
    private final List<LineShift> shifts = new ArrayList<>();
    private boolean hasGame;

    /** Empty if the file was already newer than the image. */
    private Optional<String> text = Optional.empty();

    void reset(Optional<Instant> imageWritten, DiskFile.Snapshot saved, List<LineShift> sinceSave) {
        hasGame = imageWritten.isPresent();
        text = imageWritten
                .filter(time -> !saved.modified().isAfter(time.plus(SAME_TIME)))
                .map(time -> saved.text());
        shifts.clear();
        shifts.addAll(sinceSave);
    }

    void moved(LineShift shift) {
        shifts.add(shift);
    }

    void compare(CharSequence edited) {
        outdated.set(
                hasGame && text.filter(known -> known.contentEquals(edited)).isEmpty());
    }

    /** Whether the text is newer than the game. */
    ObservableValue<Boolean> outdated() {
        return outdated;
    }

    /** Where a line of the game is in the edited text. */
    int lineNow(int line) {
        return LineShift.follow(shifts, line);
    }
}
