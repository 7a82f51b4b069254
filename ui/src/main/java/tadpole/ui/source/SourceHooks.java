package tadpole.ui.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.MenuItem;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.document.LineShift;

/** What other features add to the source tabs. Everything is called on the UI thread. */
public final class SourceHooks {
    final List<Function<SourcePoint, CompletableFuture<Optional<Note>>>> hovers = new ArrayList<>();
    final List<Function<SourcePoint, List<MenuItem>>> textMenus = new ArrayList<>();
    final List<Function<SourceLocation, List<MenuItem>>> gutterMenus = new ArrayList<>();
    final List<Consumer<SourcePoint>> linkFollowers = new ArrayList<>();
    final IntegerProperty marksVersion = new SimpleIntegerProperty();

    Assistant assistant = new Assistant() {};

    private final List<BiConsumer<SourceFile, IntUnaryOperator>> lineFollowers = new ArrayList<>();
    private final List<Consumer<Path>> saveObservers = new ArrayList<>();
    private final List<Runnable> textObservers = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    /** A source of marks, and those that it has given, as edits have moved them. */
    private record Marker(
            Function<SourceFile, List<LineMark>> source, Map<SourceFile, List<LineMark>> given, boolean seesEdits) {}

    /** Adds a paragraph to the note that appears when the pointer rests on text. A future that fails adds nothing. */
    public void hover(Function<SourcePoint, CompletableFuture<Optional<String>>> note) {
        hoverWithDetail(point -> note.apply(point).thenApply(text -> text.map(Note::of)));
    }

    public void hoverWithDetail(Function<SourcePoint, CompletableFuture<Optional<Note>>> note) {
        hovers.add(note);
    }

    /** Adds a section to the text's context menu, each time that it opens. */
    public void textMenu(Function<SourcePoint, List<MenuItem>> items) {
        textMenus.add(items);
    }

    /** Adds a section to the gutter's context menu, each time that it opens. */
    public void gutterMenu(Function<SourceLocation, List<MenuItem>> items) {
        gutterMenus.add(items);
    }

    public void assistWith(Assistant helper) {
        assistant = helper;
    }

    /** Acts on a click with the shortcut key held. */
    public void whenFollowed(Consumer<SourcePoint> follower) {
        linkFollowers.add(follower);
    }

    /** After an edit moves a file's lines, gives the new number of each old line. A deleted line joins a neighbour. */
    public void whenLinesMove(BiConsumer<SourceFile, IntUnaryOperator> follower) {
        lineFollowers.add(follower);
    }

    /** Tells an observer of each file that the author saves, other than for a build. */
    public void whenSaved(Consumer<Path> observer) {
        saveObservers.add(observer);
    }

    /** Tells an observer of every edit, and of unsaved text that is recovered. */
    public void whenTextChanges(Runnable observer) {
        textObservers.add(observer);
    }

    /** Marks lines of saved files, asking again whenever {@code changes} is invalidated. The marks move with edits. */
    public void marks(Function<SourceFile, List<LineMark>> source, Observable changes) {
        add(new Marker(source, new HashMap<>(), false), changes);
    }

    /** Like {@link #marks}, for lines of the text as it stood when {@code changes} was last invalidated. */
    public void liveMarks(Function<SourceFile, List<LineMark>> source, Observable changes) {
        add(new Marker(source, new HashMap<>(), true), changes);
    }

    private void add(Marker marker, Observable changes) {
        markers.add(marker);
        changes.subscribe(() -> {
            marker.given().clear();
            marksVersion.set(marksVersion.get() + 1);
        });
    }

    List<LineMark> marksIn(SourceFile file, List<LineShift> sinceSave) {
        return markers.stream()
                .flatMap(marker -> marker
                        .given()
                        .computeIfAbsent(
                                file,
                                key -> moved(marker.source().apply(key), marker.seesEdits() ? List.of() : sinceSave))
                        .stream())
                .toList();
    }

    void linesMoved(SourceFile file, LineShift shift) {
        markers.forEach(marker -> marker.given().computeIfPresent(file, (key, marks) -> moved(marks, List.of(shift))));
        lineFollowers.forEach(follower -> follower.accept(file, shift::follow));
    }

    void saved(Path file) {
        saveObservers.forEach(observer -> observer.accept(file));
    }

    void textChanged() {
        textObservers.forEach(Runnable::run);
    }

    private static List<LineMark> moved(List<LineMark> marks, List<LineShift> shifts) {
        return marks.stream()
                .map(mark -> new LineMark(
                        LineShift.follow(shifts, mark.line()), mark.column(), mark.styleClass(), mark.explanation()))
                .toList();
    }
}
