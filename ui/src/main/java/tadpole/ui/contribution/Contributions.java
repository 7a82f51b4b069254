package tadpole.ui.contribution;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.Node;

/** The window as a feature sees it. Confined to the UI thread; everything is added before the window opens. */
public interface Contributions {
    /** Adds a tab to a dock, with a command in the View menu that brings it back. */
    void pane(PaneSpec pane);

    /** Brings a pane to the front in the current layout, even if it was hidden. The keyboard stays where it is. */
    void reveal(String paneId);

    /** Adds a command to the palette and the keyboard, and to a menu and the toolbar if it asks for them. */
    void command(Command command);

    /** Adds the style sheet of that name which lies beside a class. Sizes in {@code em} follow the font size. */
    void stylesheet(Class<?> beside, String name);

    /** Adds a small control to the right of the status bar. */
    void statusItem(Node item);

    /** Keeps state with each project, under a name without dots. Features are restored in the order that they ask. */
    void remember(String name, SavedState state);

    /** Has each build wait until unsaved work is on the disk. An answer of false calls the build off. */
    void beforeBuilding(Supplier<CompletableFuture<Boolean>> save);

    /** Asks before the project is closed or replaced, or the window closes. An answer of false keeps it open. */
    void beforeClosing(Supplier<CompletableFuture<Boolean>> mayClose);
}
