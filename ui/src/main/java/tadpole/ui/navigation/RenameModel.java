package tadpole.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.ui.source.FileEdits;
import tadpole.ui.source.SourcePoint;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Renaming;

/** What giving a new name to the one at a point would change. It follows the name as it is typed. */
final class RenameModel {
    private final CodeModel code;
    private final SourcePoint point;
    private final ObjectProperty<Preview> preview =
            new SimpleObjectProperty<>(new Preview("", List.of(), List.of(), ""));
    private volatile String wanted = "";
    private Optional<Consumer<List<FileEdits>>> confirmation = Optional.empty();

    /** The changes for a name, or else the reason why there can be none. */
    record Preview(String name, List<Spans> files, List<Finding> rows, String refusal) {}

    RenameModel(CodeModel code, SourcePoint point) {
        this.code = code;
        this.point = point;
    }

    ObservableValue<Preview> preview() {
        return preview;
    }

    /** Finds out whether the name may be changed at all, and where it is. */
    void begin(String old) {
        wanted = old;
        code.ask(
                point,
                (analysis, at) -> analysis.prepareRename(at) instanceof Renaming.Refused refused
                        ? new Preview(old, List.of(), List.of(), refused.reason())
                        : new Preview(
                                old, List.of(), Relations.usagesAt(analysis, at).rows(), ""),
                found -> {
                    if (old.equals(wanted)) {
                        preview.set(found);
                    }
                });
    }

    void propose(String name) {
        wanted = name;
        confirmation = Optional.empty();
        code.ask(
                point,
                (analysis, at) -> name.equals(wanted)
                        ? Optional.of(previewOf(name, analysis, analysis.rename(at, name)))
                        : Optional.<Preview>empty(),
                answer -> answer.filter(found -> name.equals(wanted)).ifPresent(found -> {
                    preview.set(found);
                    confirmation.ifPresent(this::confirm);
                }));
    }

    /** Hands over the changes for the name that was last proposed, once they are known, unless it is refused. */
    void confirm(Consumer<List<FileEdits>> then) {
        Preview now = preview.get();
        confirmation = now.name().equals(wanted) ? Optional.empty() : Optional.of(then);
        if (confirmation.isEmpty() && !now.files().isEmpty()) {
            then.accept(now.files().stream().map(file -> file.asChange(code)).toList());
        }
    }

    void cancel() {
        confirmation = Optional.empty();
    }

    private static Preview previewOf(String name, Analysis analysis, Renaming renaming) {
        if (renaming instanceof Renaming.Edits edits) {
            List<Spans> files = Spans.of(analysis, edits.edits());
            return new Preview(
                    name,
                    files,
                    files.stream().map(file -> file.asFinding(true)).toList(),
                    "");
        }
        return new Preview(name, List.of(), List.of(), ((Renaming.Refused) renaming).reason());
    }
}
