package tadpole.ui.source;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.ui.document.DiskFile.Access;

/** Whether an open file may be changed. A stop brings library files to the front unasked, so they start out locked. */
final class WriteLock {
    /** What keeps the file as it is, if anything does. */
    enum State {
        OPEN,
        LOCKED,
        READ_ONLY,
        BUNDLED
    }

    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.OPEN);
    private final BooleanProperty hasRefused = new SimpleBooleanProperty();
    private Access access = Access.WRITABLE;
    private boolean isLibraryFile;
    private boolean isUnlocked;

    ObservableValue<State> state() {
        return state;
    }

    boolean isLocked() {
        return state.get() == State.LOCKED;
    }

    /** Whether it is a library's file that the author has not unlocked. */
    boolean isOnlyForReading() {
        return (isLibraryFile || access == Access.BUNDLED) && !isUnlocked;
    }

    /** Whether the author has tried to change the file, and is owed the reason why nothing happened. */
    ObservableValue<Boolean> hasRefused() {
        return hasRefused;
    }

    void setAccess(Access now) {
        access = now;
        update();
    }

    void setLibraryFile(boolean now) {
        isLibraryFile = now;
        update();
    }

    /** Lasts for as long as the file is open. */
    void unlock() {
        isUnlocked = true;
        update();
    }

    /** Notes an attempt to change the file. */
    void refuse() {
        hasRefused.set(state.get() != State.OPEN);
    }

    private void update() {
        State now =
                switch (access) {
                    case BUNDLED -> State.BUNDLED;
                    case READ_ONLY -> State.READ_ONLY;
                    case WRITABLE, DELETED -> isLibraryFile && !isUnlocked ? State.LOCKED : State.OPEN;
                };
        if (now != state.get()) {
            hasRefused.set(false);
            state.set(now);
        }
    }
}
