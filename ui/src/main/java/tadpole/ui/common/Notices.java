package tadpole.ui.common;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The notices that wait to be read or dealt with, and those that there have been lately. */
public final class Notices {
    private static final int MOST_KEPT = 50;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final ObservableList<Notice> shownView = FXCollections.unmodifiableObservableList(shown);
    private final ObservableList<Told> recent = FXCollections.observableArrayList();
    private final ObservableList<Told> recentView = FXCollections.unmodifiableObservableList(recent);

    /** Those that their slots will take back. */
    private final Set<Notice> slotted = new HashSet<>();

    /** A notice, and when it was last given. */
    public record Told(Notice notice, LocalTime time) {}

    /** Oldest first. The window shows the last, and the one before it when that has gone. */
    public ObservableList<Notice> shown() {
        return shownView;
    }

    /** Newest first, whether or not they are still shown. */
    public ObservableList<Told> recent() {
        return recentView;
    }

    public void show(Notice notice) {
        recent.removeIf(told -> told.notice().text().equals(notice.text()));
        recent.add(0, new Told(notice, LocalTime.now(ZoneId.systemDefault())));
        // Information that waited its turn would be stale when that came.
        shown.removeIf(
                old -> old.text().equals(notice.text()) || (old.passes() && old.severity() == Notice.Severity.INFO));
        shown.add(notice);
        if (recent.size() > MOST_KEPT) {
            // The oldest that no longer waits makes room, if there is one.
            Told oldest = recent.stream()
                    .filter(told -> !shown.contains(told.notice()))
                    .reduce((newer, older) -> older)
                    .orElse(recent.get(MOST_KEPT));
            recent.remove(oldest);
            shown.remove(oldest.notice());
        }
    }

    public void dismiss(Notice notice) {
        shown.remove(notice);
    }

    /** Presses a notice's button. That deals with it, unless it has a slot, whose owner knows whether it did. */
    public void remedy(Notice notice) {
        if (!slotted.contains(notice)) {
            dismiss(notice);
        }
        notice.remedy().ifPresent(remedy -> remedy.action().run());
    }

    /** A place for the notices of one subject, where each replaces the one before. */
    public Slot newSlot() {
        return new Slot();
    }

    /** See {@link #newSlot}. */
    public final class Slot {
        private @Nullable Notice current;

        private Slot() {}

        public void show(Notice notice) {
            clear();
            current = notice;
            slotted.add(notice);
            Notices.this.show(notice);
        }

        public void clear() {
            if (current != null) {
                slotted.remove(current);
                dismiss(current);
                current = null;
            }
        }
    }
}
