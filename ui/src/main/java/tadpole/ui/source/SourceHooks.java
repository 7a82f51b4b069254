package tadpole.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.MenuItem;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** What other features add to the source tabs. Everything is called on the UI thread. */
public final class SourceHooks {
    final List<Function<SourcePoint, CompletableFuture<Optional<String>>>> hovers = new ArrayList<>();
    final List<Function<SourcePoint, List<MenuItem>>> textMenus = new ArrayList<>();
    final List<Function<SourceLocation, List<MenuItem>>> gutterMenus = new ArrayList<>();
    final List<BiConsumer<SourceFile, IntUnaryOperator>> lineFollowers = new ArrayList<>();
    final List<Function<SourceFile, List<LineMark>>> markers = new ArrayList<>();
    final IntegerProperty marksVersion = new SimpleIntegerProperty();

    /** Adds a paragraph to the note that appears when the pointer rests on text. A future that fails adds nothing. */
    public void hover(Function<SourcePoint, CompletableFuture<Optional<String>>> note) {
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

    /** After an edit moves a file's lines, gives the new number of each old line. A deleted line joins a neighbour. */
    public void whenLinesMove(BiConsumer<SourceFile, IntUnaryOperator> follower) {
        lineFollowers.add(follower);
    }

    /** Marks lines, asking again whenever {@code changes} is invalidated. The marks move with later edits. */
    public void marks(Function<SourceFile, List<LineMark>> marker, Observable changes) {
        markers.add(marker);
        changes.subscribe(() -> marksVersion.set(marksVersion.get() + 1));
    }
}
