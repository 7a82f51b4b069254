package tadpole.ui.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks with the system's file choosers. */
record SystemDialogs(Window owner) implements Dialogs {
    @Override
    public Optional<Path> chooseGame(Optional<Path> lastGame) {
        var chooser = new FileChooser();
        chooser.setTitle("Open Game");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("TADS 3 games", "*.t3", "*.T3"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        lastGame.map(Path::getParent)
                .map(Path::toFile)
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        var chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }
}
