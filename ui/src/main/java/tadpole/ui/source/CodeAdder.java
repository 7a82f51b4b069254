package tadpole.ui.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceSpan;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.controls.Controls;

/** Adds code to the author's files, as an edit that can be undone, and leaves its wording selected. */
public record CodeAdder(SourcesViewModel sources, Notices notices) {
    /** Within an object of the game, or if none is given, at the end of its main file. */
    public void add(GameInfo game, @Nullable SourceSpan object, String code) {
        Optional<SourceFile> target = object != null ? Optional.of(object.file()) : MainSource.of(game);
        target.map(sources::opened)
                .ifPresent(document -> document.whenSettled(() -> {
                    EditedFile file = document.loaded()
                            .filter(loaded -> !loaded.lock().isLocked())
                            .orElse(null);
                    CodeInsertion insertion = file == null
                            ? null
                            : object == null
                                    ? CodeInsertion.atEnd(file.text(), code)
                                    : CodeInsertion.inObject(file.text(), document.lineNow(object.last()), code);
                    if (file == null || insertion == null) {
                        notices.show(Notice.warning("Tadpole could not add the code to "
                                        + document.file().fileName()
                                        + (file == null
                                                ? ", which is missing or locked."
                                                : ": the object no longer ends where it did."))
                                .offering("Copy the Code", () -> Controls.copyToClipboard(code)));
                        return;
                    }
                    file.edit(insertion.edit());
                    document.show(insertion.wording());
                }));
    }
}
