package tadpole.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.source.EditHistory.Direction;

/** A change to several files, which is made in all or in none, and which Undo in any of them takes back in all. */
public final class JointEdit {
    private final List<EditedFile> files = new ArrayList<>();
    private final Notices.Slot notice;

    JointEdit(Notices.Slot notice) {
        this.notice = notice;
    }

    /** Says why not, and gives false, unless every file can be changed as was meant. */
    boolean make(List<SourceDocument> documents, List<FileEdits> changes) {
        for (int i = 0; i < changes.size(); i++) {
            Optional<String> obstacle = obstacle(documents.get(i), changes.get(i));
            if (obstacle.isPresent()) {
                notice.show(Notice.warning("Nothing was changed, because "
                                + changes.get(i).file().fileName() + " " + obstacle.get() + ".")
                        .passing());
                return false;
            }
        }
        for (int i = 0; i < changes.size(); i++) {
            EditedFile file = documents.get(i).loaded().orElseThrow();
            if (file.edit(changes.get(i).edits(), Optional.of(this))) {
                files.add(file);
            }
        }
        return true;
    }

    private Optional<String> obstacle(SourceDocument document, FileEdits change) {
        EditedFile file = document.loaded().filter(EditedFile::isOpen).orElse(null);
        if (file == null) {
            return Optional.of("could not be read");
        }
        if (file.lock().state().getValue() != WriteLock.State.OPEN) {
            return Optional.of(file.lock().isLocked() ? "is a library file" : "is read-only");
        }
        return file.text().equals(change.before()) ? Optional.empty() : Optional.of("has just changed. Try again");
    }

    public void undo() {
        move(Direction.UNDO);
    }

    void move(Direction direction) {
        notice.clear();
        List<EditedFile> ready = readyFor(direction);
        if (ready.size() == files.size()) {
            ready.forEach(file -> file.moveAlone(direction));
            return;
        }
        String verb = direction == Direction.UNDO ? "Undo" : "Redo";
        String names = files.stream()
                .filter(file -> !ready.contains(file))
                .map(file -> file.file().fileName())
                .collect(Collectors.joining(", "));
        Notice refusal = Notice.warning(
                verb + " did nothing: this step also changed " + names + ", which you have since edited or closed.");
        notice.show(
                ready.isEmpty()
                        ? refusal.passing()
                        : refusal.offering(verb + " in the Other Files", () -> {
                            files.retainAll(readyFor(direction));
                            move(direction);
                        }));
    }

    /** Whether Undo in a file still has to bring others along. */
    boolean includes(EditedFile file) {
        return files.contains(file);
    }

    private List<EditedFile> readyFor(Direction direction) {
        return files.stream()
                .filter(file -> file.isOpen() && file.jointStep(direction).equals(Optional.of(this)))
                .toList();
    }
}
