package tadpole.ui.common;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The notices on show, oldest first. */
public final class Notices {
    /** More would crowd out the panes. */
    private static final int LIMIT = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final ObservableList<Notice> view = FXCollections.unmodifiableObservableList(shown);

    public ObservableList<Notice> shown() {
        return view;
    }

    public void show(Notice notice) {
        if (shown.contains(notice)) {
            return;
        }
        if (shown.size() == LIMIT) {
            shown.remove(0);
        }
        shown.add(notice);
    }

    public void dismiss(Notice notice) {
        shown.remove(notice);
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
            Notices.this.show(notice);
        }

        public void clear() {
            if (current != null) {
                dismiss(current);
                current = null;
            }
        }
    }
}
