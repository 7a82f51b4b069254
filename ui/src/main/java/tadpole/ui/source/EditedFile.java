package tadpole.ui.source;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notice.Remedy;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.document.DiskFile;
import tadpole.ui.document.DiskFile.Snapshot;
import tadpole.ui.document.Draft;
import tadpole.ui.document.LineShift;
import tadpole.ui.document.RecoveryFolder;
import tadpole.ui.document.TextDiff;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextFile;
import tadpole.ui.document.UnwritableCharacter;

/** The text of an open file, and how it stands to the disk. Confined to the UI thread. */
final class EditedFile {
    /** No count of outside changes equals this, so a draft of some other version of the file is in conflict. */
    private static final int UNKNOWN_VERSION = -1;

    /** An editor takes a few milliseconds over each edit, so more than these are made as one. */
    private static final int MOST_SEPARATE_EDITS = 200;

    private final SourceFile file;
    private final DiskFile disk;
    private final Context context;
    private final StringBuilder text;
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Prompt>> prompt = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Snapshot> latest;
    private final BuiltVersion built = new BuiltVersion();
    private final WriteLock lock = new WriteLock();
    private final List<LineShift> sinceSave = new ArrayList<>();
    private final List<Consumer<Change>> views = new ArrayList<>();
    private final EditHistory history = new EditHistory();
    private final BooleanProperty isOpen = new SimpleBooleanProperty(true);
    private Optional<Prompt> saveFailure = Optional.empty();
    private boolean recovered;
    private boolean draftIsStale;

    /** The version of the file that the text was edited from. */
    private String savedText;

    private int knownOutsideChanges;

    /** What all open files share. */
    record Context(Threads threads, RecoveryFolder recovery, SourceHooks hooks, Notices.Slot notice) {}

    /** What an edit did: the lines from {@code shift.line()} on that it touched now read {@code lines}. */
    record Change(TextEdit edit, LineShift shift, List<String> lines) {}

    EditedFile(SourceFile file, DiskFile disk, Snapshot read, Optional<Draft> draft, Context context) {
        this.file = file;
        this.disk = disk;
        this.context = context;
        latest = new SimpleObjectProperty<>(read);
        savedText = read.text();
        text = new StringBuilder(draft.map(Draft::text).orElse(savedText));
        recovered = !savedText.contentEquals(text);
        boolean isOutdated = recovered
                && read.access() != DiskFile.Access.DELETED
                && !draft.orElseThrow().base().equals(Draft.fingerprint(savedText));
        knownOutsideChanges = isOutdated ? UNKNOWN_VERSION : read.outsideChanges();
        draftIsStale = draft.isPresent();
        latest.subscribe(now -> lock.setAccess(now.access()));
        lock.state().subscribe(state -> update());
    }

    SourceFile file() {
        return file;
    }

    Path path() {
        return disk.path();
    }

    String text() {
        return text.toString();
    }

    boolean isUnsaved() {
        return unsaved.get();
    }

    ObservableValue<Boolean> unsaved() {
        return unsaved;
    }

    ObservableValue<Snapshot> onDisk() {
        return latest;
    }

    /** What keeps the file from being saved, or anything else about it that the author should settle. */
    ObservableValue<Optional<Prompt>> prompt() {
        return prompt;
    }

    WriteLock lock() {
        return lock;
    }

    BuiltVersion built() {
        return built;
    }

    List<LineMark> marks() {
        return context.hooks().marksIn(file, sinceSave);
    }

    /** Notes when the image of a newly loaded game was written. */
    void imageWritten(Optional<Instant> time) {
        built.reset(time, latest.get(), sinceSave);
        built.compare(text);
    }

    /** Whether a tab still has it. */
    boolean isOpen() {
        return isOpen.get();
    }

    void whenClosed(Runnable observer) {
        isOpen.subscribe(observer);
    }

    void close() {
        isOpen.set(false);
    }

    /** Tells an editor of each edit, its own included. */
    Subscription showIn(Consumer<Change> view) {
        views.add(view);
        return () -> views.remove(view);
    }

    /** Makes an edit that Undo may take back along with its neighbours. */
    void type(TextEdit edit) {
        if (changesText(edit)) {
            history.addTyped(edit, apply(edit));
        }
    }

    /** Makes an edit as a step that the author can undo. */
    void edit(TextEdit edit) {
        edit(List.of(edit));
    }

    /** Makes edits, which are in order, as one step. */
    void edit(List<TextEdit> edits) {
        edit(edits, Optional.empty());
    }

    /** Returns whether anything changed. */
    boolean edit(List<TextEdit> edits, Optional<JointEdit> joint) {
        List<TextEdit> made =
                new ArrayList<>(edits.size() > MOST_SEPARATE_EDITS ? List.of(TextEdit.merge(edits, text())) : edits);
        made.removeIf(edit -> !changesText(edit));
        Collections.reverse(made);
        if (!made.isEmpty()) {
            history.add(new EditHistory.Step(applyAll(made), joint));
        }
        return !made.isEmpty();
    }

    private boolean changesText(TextEdit edit) {
        return !text.substring(edit.start(), edit.end()).equals(edit.text());
    }

    /** Undoes or redoes a step, in every file that it changed. Gives a place for the caret, if that was done. */
    OptionalInt move(EditHistory.Direction direction) {
        EditHistory.Step step = history.next(direction).orElse(null);
        if (step == null) {
            return OptionalInt.empty();
        }
        String before = text();
        jointStep(direction).ifPresentOrElse(joint -> joint.move(direction), () -> moveAlone(direction));
        TextEdit last = step.edits().get(step.edits().size() - 1);
        return before.contentEquals(text) ? OptionalInt.empty() : OptionalInt.of(last.follow(last.end()));
    }

    Optional<JointEdit> jointStep(EditHistory.Direction direction) {
        return history.next(direction).flatMap(EditHistory.Step::joint).filter(joint -> joint.includes(this));
    }

    void moveAlone(EditHistory.Direction direction) {
        history.move(direction, this::applyAll);
    }

    /** Returns the edit that reverses it. */
    private TextEdit apply(TextEdit edit) {
        int lineStart = text.lastIndexOf("\n", edit.start() - 1) + 1;
        String old = text.substring(edit.start(), edit.end());
        LineShift shift = LineShift.of(
                1 + lineEnds(text, 0, lineStart),
                text.substring(lineStart, edit.start()).isBlank(),
                old,
                edit.text());
        text.replace(edit.start(), edit.end(), edit.text());
        int lineEnd = text.indexOf("\n", edit.start() + edit.text().length());
        List<String> lines = List.of(
                text.substring(lineStart, lineEnd < 0 ? text.length() : lineEnd).split("\n", -1));
        if (shift.movesLines()) {
            sinceSave.add(shift);
            built.moved(shift);
            context.hooks().linesMoved(file, shift);
        }
        draftIsStale = true;
        update();
        var change = new Change(edit, shift, lines);
        views.forEach(view -> view.accept(change));
        context.hooks().textChanged();
        return new TextEdit(edit.start(), edit.follow(edit.end()), old);
    }

    private static int lineEnds(CharSequence characters, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += characters.charAt(i) == '\n' ? 1 : 0;
        }
        return count;
    }

    private List<TextEdit> applyAll(List<TextEdit> oneAfterAnother) {
        List<TextEdit> reversal = new ArrayList<>();
        oneAfterAnother.forEach(edit -> reversal.add(0, apply(edit)));
        return reversal;
    }

    /** Saves, and tells those who want to know. If that gives false, the {@link #prompt} says why. */
    CompletableFuture<Boolean> save() {
        return write().thenApply(written -> {
            if (written) {
                context.hooks().saved(path());
            }
            return written;
        });
    }

    /** Saves, and tells nobody. */
    CompletableFuture<Boolean> write() {
        if (lock.isLocked()) {
            lock.refuse();
            return CompletableFuture.completedFuture(!isUnsaved());
        }
        var done = new CompletableFuture<Boolean>();
        String wanted = text();
        int known = knownOutsideChanges;
        int shifts = sinceSave.size();
        context.threads()
                .inBackground(
                        () -> disk.save(wanted, known),
                        after -> {
                            saveFailure = Optional.empty();
                            boolean written = after.outsideChanges() == known;
                            if (written) {
                                recovered = false;
                                sinceSave
                                        .subList(0, Math.min(shifts, sinceSave.size()))
                                        .clear();
                            }
                            observe(after);
                            draftIsStale = true;
                            keepDraft();
                            done.complete(written || !isUnsaved());
                        },
                        failure -> {
                            saveFailure = Optional.of(explain(failure));
                            update();
                            done.complete(false);
                        });
        return done;
    }

    private Prompt explain(Throwable failure) {
        String sentence = "Not saved: " + Failures.describe(failure) + ".";
        if (failure instanceof UnwritableCharacter) {
            return new Prompt(sentence, List.of(new Remedy("Save as UTF-8", () -> {
                edit(TextFile.declareUtf8(text()));
                var unused = save();
            })));
        }
        return new Prompt(sentence + " Your text is still here.", List.of(saving("Try Again")));
    }

    private Remedy saving(String title) {
        return new Remedy(title, () -> {
            lock.unlock();
            var unused = save();
        });
    }

    /** Looks for changes by other programs. A file that cannot be read just now says so when it is saved. */
    void checkDisk() {
        context.threads().inBackground(disk::look, this::observe, unreadable -> {});
    }

    private void observe(Snapshot now) {
        latest.set(now);
        if (now.outsideChanges() == knownOutsideChanges || now.text().contentEquals(text)) {
            accept(now);
        } else if (!isUnsaved()) {
            revert(() -> {});
        } else {
            update();
        }
    }

    private void accept(Snapshot version) {
        draftIsStale |= !savedText.equals(version.text());
        savedText = version.text();
        knownOutsideChanges = version.outsideChanges();
        update();
    }

    /** Takes the disk's text, changing only the lines that differ, so that breakpoints follow and it can be undone. */
    void revert(Runnable then) {
        String before = text();
        Snapshot version = latest.get();
        context.threads()
                .inBackground(
                        () -> TextDiff.between(before, version.text()),
                        edits -> {
                            // What was typed meanwhile is not given up.
                            if (before.contentEquals(text)) {
                                edit(edits);
                                sinceSave.clear();
                                accept(version);
                                keepDraft();
                            }
                            then.run();
                        },
                        failure -> {
                            context.notice()
                                    .show(Notice.error(Failures.describe(failure))
                                            .passing());
                            then.run();
                        });
    }

    /** Brings the copy for recovery up to date, in the background. */
    void keepDraft() {
        if (!draftIsStale) {
            return;
        }
        draftIsStale = false;
        Optional<String> unsavedText = isUnsaved() ? Optional.of(text()) : Optional.empty();
        String base = knownOutsideChanges == UNKNOWN_VERSION ? "" : savedText;
        context.threads()
                .inBackground(
                        () -> {
                            if (unsavedText.isPresent()) {
                                context.recovery()
                                        .keep(new Draft(
                                                path(),
                                                file.recordedPath(),
                                                Draft.fingerprint(base),
                                                unsavedText.get()));
                            } else {
                                context.recovery().forget(path());
                            }
                            return path();
                        },
                        kept -> context.notice().clear(),
                        failure -> context.notice()
                                .show(Notice.warning("Tadpole cannot keep its safety copy of unsaved text: "
                                        + Failures.describe(failure) + ". Save often.")));
    }

    private void update() {
        unsaved.set(!savedText.contentEquals(text));
        if (!isUnsaved()) {
            recovered = false;
            saveFailure = Optional.empty();
        }
        built.compare(text);
        prompt.set(conflict().or(() -> saveFailure).or(this::remark));
    }

    private Optional<Prompt> conflict() {
        if (!isUnsaved() || latest.get().outsideChanges() == knownOutsideChanges) {
            return Optional.empty();
        }
        return Optional.of(new Prompt(
                "Another program changed this file, and you have unsaved changes too.",
                List.of(
                        new Remedy("Keep Mine", () -> accept(latest.get())),
                        new Remedy("Use Theirs", () -> revert(() -> {})))));
    }

    private Optional<Prompt> remark() {
        if (lock.isLocked() && isUnsaved()) {
            return Optional.of(new Prompt(
                    (recovered ? "Tadpole did not close properly, and left" : "You have")
                            + " unsaved changes to this library file. While it is locked, they are not saved or built.",
                    List.of(new Remedy("Unlock", lock::unlock), new Remedy("Discard", () -> revert(() -> {})))));
        }
        if (latest.get().access() == DiskFile.Access.DELETED) {
            return Optional.of(new Prompt("This file has been deleted or moved.", List.of(saving("Save It Again"))));
        }
        return recovered
                ? Optional.of(new Prompt(
                        "Tadpole did not close properly. This is your text from then, not yet saved.",
                        List.of(saving("Save"), new Remedy("Discard", () -> revert(() -> {})))))
                : Optional.empty();
    }
}
