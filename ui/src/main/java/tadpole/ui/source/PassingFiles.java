package tadpole.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The files that the game has brought up, and the author has not asked for. Those of libraries share one tab. */
final class PassingFiles {
    /** A library's file is long, and a step back into one should not wait for it to be read and coloured again. */
    private static final int MOST_KEPT_READY = 8;

    /** The latest first. */
    private final List<SourceDocument> documents = new ArrayList<>();

    private final Consumer<SourceDocument> close;

    PassingFiles(Consumer<SourceDocument> close) {
        this.close = close;
    }

    /** Whose file it is cannot be told until it has been found. */
    void add(SourceDocument document) {
        documents.add(0, document);
        document.content().subscribe((was, now) -> tidy());
    }

    /** To be called before a document is brought to the front, and followed by {@link #tidy}. */
    void show(SourceDocument document) {
        if (documents.remove(document)) {
            documents.add(0, document);
            if (!document.hasTab()) {
                document.standing().set(SourceDocument.Standing.PASSING);
            }
        }
    }

    /** Gives a document a tab of its own, until the author closes it. */
    void keep(SourceDocument document) {
        documents.remove(document);
        document.standing().set(SourceDocument.Standing.KEPT);
    }

    void forget(SourceDocument document) {
        documents.remove(document);
    }

    void tidy() {
        int place = 0;
        for (SourceDocument document : List.copyOf(documents)) {
            EditedFile file = document.loaded().orElse(null);
            if (file == null) {
                continue;
            }
            if (file.isUnsaved() || !file.lock().isOnlyForReading()) {
                keep(document);
            } else if (++place > MOST_KEPT_READY) {
                close.accept(document);
            } else if (place > 1) {
                document.standing().set(SourceDocument.Standing.PUT_AWAY);
            } else if (document.hasTab()) {
                document.standing().set(SourceDocument.Standing.PASSING);
            }
        }
    }
}
