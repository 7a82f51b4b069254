package tadpole.ui.workbench;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.HostServices;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;

/** Asks with the system's file choosers. */
record SystemDialogs(DialogOwner owner, HostServices host) implements Dialogs {
    @Override
    public Optional<Path> chooseGame(Optional<Path> lastGame) {
        var chooser = new FileChooser();
        chooser.setTitle("Open a Project or Game");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("TADS 3 projects and games", "*.t3m", "*.T3M", "*.t3", "*.T3"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        lastGame.map(Path::getParent)
                .map(Path::toFile)
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(owner.show(chooser::showOpenDialog)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseScriptToOpen(Path folder) {
        var chooser = new FileChooser();
        chooser.setTitle("Open a Script or Transcript");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Scripts and transcripts", "*.cmd", "*.commands", "*.txt", "*.log", "*.CMD", "*.TXT"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        Optional.of(folder.toFile()).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(owner.show(chooser::showOpenDialog)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseScriptToSave(Path suggestion) {
        var chooser = new FileChooser();
        chooser.setTitle("Save This Path as a Script");
        chooser.setInitialFileName(suggestion.toFile().getName());
        Optional.ofNullable(suggestion.toFile().getParentFile())
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(owner.show(chooser::showSaveDialog)).map(File::toPath);
    }

    @Override
    public List<Path> chooseSources(Path folder) {
        var chooser = new FileChooser();
        chooser.setTitle("Add Files to the Project");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("TADS 3 sources", "*.t", "*.T"));
        Optional.of(folder.toFile()).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        List<File> chosen = owner.show(chooser::showOpenMultipleDialog);
        return chosen == null ? List.of() : chosen.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        var chooser = new DirectoryChooser();
        chooser.setTitle(title);
        // GTK would start in its list of recent files, where a typed path cannot be accepted.
        Optional.of(new File(System.getProperty("user.home", "")))
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(owner.show(chooser::showDialog)).map(File::toPath);
    }

    @Override
    public void browse(URI address) {
        host.showDocument(address.toString());
    }
}
