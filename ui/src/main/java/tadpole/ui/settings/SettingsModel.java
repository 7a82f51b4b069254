package tadpole.ui.settings;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** The settings in force. Each change is written in the background. */
public final class SettingsModel {
    private final SettingsFile file;
    private final Threads threads;
    private final Notices.Slot unread;
    private final Notices.Slot unsaved;
    private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.defaults());

    public SettingsModel(SettingsFile file, Threads threads, Notices notices) {
        this.file = file;
        this.threads = threads;
        unread = notices.newSlot();
        unsaved = notices.newSlot();
    }

    public ObservableValue<Settings> settings() {
        return settings;
    }

    /** Reads the file, and then runs {@code next} whether or not that worked. */
    public void load(Runnable next) {
        threads.inBackground(
                file::load,
                loaded -> {
                    settings.set(loaded);
                    next.run();
                },
                failure -> {
                    unread.show(warning("read", failure));
                    next.run();
                });
    }

    public void rememberGame(Path game) {
        change(settings.get().withRecentGame(game));
    }

    public void rememberSourceFolder(Path folder) {
        change(settings.get().withSourceFolder(folder));
    }

    public void rememberLibraryFolder(Path folder) {
        change(settings.get().withLibraryFolder(folder));
    }

    public void setLibraryFolders(List<Path> folders) {
        change(settings.get().withLibraryFolders(folders));
    }

    public void setAppearance(Appearance appearance) {
        change(settings.get().withAppearance(appearance));
    }

    public void rememberWindow(WindowSize size) {
        change(settings.get().withWindow(size));
    }

    private void change(Settings changed) {
        if (changed.equals(settings.get())) {
            return;
        }
        settings.set(changed);
        threads.inBackground(
                () -> {
                    file.save(changed);
                    return changed;
                },
                saved -> unsaved.clear(),
                failure -> unsaved.show(warning("saved", failure)));
    }

    private Notice warning(String verb, Throwable failure) {
        return Notice.warning(
                "The settings in " + file.path() + " could not be " + verb + ": " + Failures.describe(failure) + ".");
    }
}
