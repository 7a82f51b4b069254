package tadpole.ui.layout;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Visibility;
import tadpole.ui.layout.WeightedSplit.Part;

/** Shows the current layout's {@link Arrangement}: each dock that has a pane to show. */
public final class DockArea extends BorderPane {
    private static final int MOST_COUNTED = 99;

    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");

    private final Layouts layouts;
    private final BorderPane editor = new BorderPane();
    private final Map<Dock, TabPane> docks = new EnumMap<>(Dock.class);
    private final Map<String, Tab> tabs = new HashMap<>();
    private final WeightedSplit top;
    private final WeightedSplit bottom;
    private final WeightedSplit main;
    private final WeightedSplit whole;
    private boolean arranging;

    public DockArea(Layouts layouts) {
        this.layouts = layouts;
        top = new WeightedSplit(Orientation.HORIZONTAL, layouts);
        bottom = new WeightedSplit(Orientation.HORIZONTAL, layouts);
        main = new WeightedSplit(Orientation.VERTICAL, layouts);
        whole = new WeightedSplit(Orientation.HORIZONTAL, layouts);
        for (Dock dock : Dock.values()) {
            docks.put(dock, newDock(dock));
        }
        setCenter(whole);
        editor.setId("editor-area");
        add(PaneSpec.shown(Arrangement.EDITOR_PANE, "Editor", Dock.EDITOR, editor));
        tab(Arrangement.EDITOR_PANE).setContextMenu(null);
        layouts.observe(this::arrange);
        layouts.current().subscribe((before, now) -> switched());
    }

    /** Says where a dock is, as in "move to the bottom left". */
    public static String describe(Dock dock) {
        return switch (dock) {
            case LEFT -> "Left";
            case EDITOR -> "Middle";
            case RIGHT -> "Right";
            case BOTTOM_LEFT -> "Bottom Left";
            case BOTTOM_MIDDLE -> "Bottom Middle";
            case BOTTOM_RIGHT -> "Bottom Right";
        };
    }

    public void setEditor(Node node) {
        editor.setCenter(node);
    }

    public void add(PaneSpec pane) {
        var tab = new Tab(pane.title(), pane.content());
        tab.setId(pane.id() + "-tab");
        tab.setUserData(pane.id());
        tab.setContextMenu(menuOf(pane.id()));
        tabs.put(pane.id(), tab);
        layouts.add(pane.id(), pane.dock(), pane.presence());
    }

    /** Puts a number on a pane's tab, unless it is 0. */
    public void showCount(String pane, ObservableValue<Number> count) {
        Label badge = Controls.label("", "tab-count");
        badge.setId(pane + "-count");
        badge.textProperty()
                .bind(count.map(number -> number.intValue() > MOST_COUNTED ? MOST_COUNTED + "+" : number.toString()));
        tab(pane).graphicProperty().bind(count.map(number -> number.intValue() == 0 ? null : badge));
    }

    /** Reveals a pane, and gives the keyboard to its line to type in, or else to its main control. */
    public void focus(String pane) {
        arrangement().reveal(pane);
        applyCss();
        Node content = tab(pane).getContent();
        Node middle = content instanceof BorderPane parts && parts.getCenter() != null ? parts.getCenter() : content;
        controls(content)
                .filter(TextField.class::isInstance)
                .findFirst()
                .or(() -> Stream.of(middle, content).flatMap(DockArea::controls).findFirst())
                .orElse(content)
                .requestFocus();
    }

    /** Hides the pane that has the keyboard, if one has. */
    public void hideFocused() {
        movablePane().ifPresent(arrangement()::hide);
    }

    public void moveFocused(Dock dock) {
        movablePane().ifPresent(pane -> {
            arrangement().move(pane, dock);
            focus(pane);
        });
    }

    /** Enlarges the dock that has the keyboard, or else the editor. */
    public void toggleEnlarged() {
        arrangement()
                .toggleEnlarged(focusedPane()
                        .or(() -> arrangement().frontOf(Dock.EDITOR))
                        .map(arrangement()::dockOf)
                        .orElse(arrangement().dockOf(Layout.GAME))
                        .name());
    }

    public void focusEditor() {
        arrangement().reveal(Arrangement.EDITOR_PANE);
        applyCss();
        controls(editor).findFirst().ifPresent(Node::requestFocus);
    }

    private Arrangement arrangement() {
        return layouts.arrangement();
    }

    /** Goes by the focus owner, since a dock's {@code focusWithin} stays true when a focused tab is taken out of it. */
    private Optional<String> focusedPane() {
        return tabs.keySet().stream()
                .filter(pane -> Controls.isWithin(focusOwner(), tab(pane).getContent()))
                .findFirst()
                .or(() -> Stream.of(Dock.values())
                        .filter(dock -> dock(dock).equals(focusOwner()))
                        .findFirst()
                        .flatMap(arrangement()::frontOf));
    }

    private Optional<String> movablePane() {
        return focusedPane().filter(pane -> !pane.equals(Arrangement.EDITOR_PANE));
    }

    private @Nullable Node focusOwner() {
        return getScene() == null ? null : getScene().getFocusOwner();
    }

    /** The keyboard stays in its pane if the new layout has room for that, and otherwise goes to the game or editor. */
    private void switched() {
        Node owner = focusOwner();
        Optional<String> focused = focusedPane();
        arrange();
        if (owner == null || focused.isEmpty()) {
            return;
        }
        if (canComeForward(focused.get())) {
            arrangement().reveal(focused.get());
            applyCss();
            owner.requestFocus();
            return;
        }
        applyCss();
        Stream.concat(controls(tab(Layout.GAME).getContent()).filter(TextField.class::isInstance), controls(editor))
                .filter(control -> Visibility.of(control).getValue())
                .findFirst()
                .orElse(this)
                .requestFocus();
    }

    private boolean canComeForward(String pane) {
        Dock dock = arrangement().dockOf(pane);
        List<String> neighbours = arrangement().shownIn(dock);
        return neighbours.contains(pane)
                && Stream.of(Layout.GAME, Arrangement.EDITOR_PANE)
                        .noneMatch(covered -> !covered.equals(pane) && neighbours.contains(covered));
    }

    /** Those in a node that can take the keyboard. */
    private static Stream<Node> controls(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable() && !(node instanceof TabPane)) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(DockArea::controls)
                : Stream.empty();
    }

    private TabPane newDock(Dock dock) {
        var pane = new TabPane();
        pane.getStyleClass().addAll("dock", Styles.DENSE);
        pane.setAccessibleText(describe(dock) + " panes");
        pane.setMinSize(140, 90);
        // A close button in so narrow a tab would be hit by mistake; the tab's menu hides it.
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.getSelectionModel().selectedItemProperty().subscribe(tab -> {
            if (tab != null && !arranging) {
                arrangement().reveal((String) tab.getUserData());
            }
        });
        return pane;
    }

    private ContextMenu menuOf(String pane) {
        var hide = new MenuItem("Hide");
        hide.setOnAction(event -> arrangement().hide(pane));
        var enlarge = new MenuItem("Enlarge or Restore");
        enlarge.setOnAction(event -> {
            arrangement().reveal(pane);
            arrangement().toggleEnlarged(arrangement().dockOf(pane).name());
        });
        var menu = new ContextMenu(hide, enlarge, new SeparatorMenuItem());
        for (Dock dock : Dock.values()) {
            var move = new MenuItem("Move to " + describe(dock));
            move.setOnAction(event -> arrangement().move(pane, dock));
            menu.getItems().add(move);
        }
        return menu;
    }

    private void arrange() {
        arranging = true;
        // A tab must leave one dock before it joins another.
        docks.forEach((dock, pane) -> pane.getTabs().retainAll(tabsOf(dock)));
        docks.forEach(this::fill);
        arranging = false;

        dock(Dock.EDITOR)
                .pseudoClassStateChanged(
                        BARE, arrangement().shownIn(Dock.EDITOR).equals(List.of(Arrangement.EDITOR_PANE)));

        boolean isTall = arrangement().hasTallRight();
        List<Part> upper = isTall ? occupied(Dock.LEFT, Dock.EDITOR) : occupied(Dock.LEFT, Dock.EDITOR, Dock.RIGHT);
        List<Part> lower = occupied(Dock.BOTTOM_LEFT, Dock.BOTTOM_MIDDLE, Dock.BOTTOM_RIGHT);
        List<Part> rows = new ArrayList<>();
        if (!upper.isEmpty()) {
            rows.add(new Part(Arrangement.TOP, top));
        }
        if (!lower.isEmpty()) {
            rows.add(new Part(Arrangement.BOTTOM, bottom));
        }
        List<Part> columns = new ArrayList<>();
        if (!rows.isEmpty()) {
            columns.add(new Part(Arrangement.MAIN, main));
        }
        if (isTall) {
            columns.addAll(occupied(Dock.RIGHT));
        }
        whole.release(columns);
        top.show(upper);
        bottom.show(lower);
        main.show(rows);
        whole.show(columns);
    }

    private void fill(Dock dock, TabPane pane) {
        List<Tab> wanted = tabsOf(dock);
        for (int i = 0; i < wanted.size(); i++) {
            if (pane.getTabs().indexOf(wanted.get(i)) != i) {
                pane.getTabs().remove(wanted.get(i));
                pane.getTabs().add(i, wanted.get(i));
            }
        }
        arrangement().frontOf(dock).map(this::tab).ifPresent(pane.getSelectionModel()::select);
    }

    private List<Part> occupied(Dock... row) {
        return Stream.of(row)
                .filter(dock -> !dock(dock).getTabs().isEmpty() && arrangement().isInSight(dock.name()))
                .map(dock -> new Part(dock.name(), dock(dock)))
                .toList();
    }

    private List<Tab> tabsOf(Dock dock) {
        return arrangement().shownIn(dock).stream().map(this::tab).toList();
    }

    private Tab tab(String pane) {
        return Objects.requireNonNull(tabs.get(pane), pane);
    }

    private TabPane dock(Dock dock) {
        return Objects.requireNonNull(docks.get(dock));
    }
}
