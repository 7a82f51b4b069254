package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;

/** The menus and the toolbar. They share a row, which leaves a small screen more room for the panes. */
final class CommandBar extends HBox {
    private final Map<String, Menu> menus = new LinkedHashMap<>();

    CommandBar(List<Command> commands, Workbench workbench) {
        var bar = new MenuBar();
        bar.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("command-bar");
        getChildren().add(bar);
        for (MenuGroup group : MenuGroup.values()) {
            List<Command> members = commands.stream()
                    .filter(command -> command.group().equals(Optional.of(group)))
                    .toList();
            if (!members.isEmpty()) {
                addToMenu(group, members, workbench);
                addToToolbar(members);
            }
        }
        bar.getMenus().setAll(menus.values());
    }

    private void addToMenu(MenuGroup group, List<Command> members, Workbench workbench) {
        List<MenuItem> items = menus.computeIfAbsent(group.menu(), title -> new Menu("_" + title))
                .getItems();
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        List<MenuItem> added = members.stream().map(CommandBar::menuItem).toList();
        if (group == MenuGroup.VIEW_PANES) {
            items.add(new Menu("Panes", null, added.toArray(MenuItem[]::new)));
        } else if (group == MenuGroup.VIEW_FOLDS) {
            items.add(new Menu("Folding", null, added.toArray(MenuItem[]::new)));
        } else {
            items.addAll(added);
        }
        if (group == MenuGroup.FILE_OPEN) {
            items.add(recentGames(workbench));
        }
    }

    private void addToToolbar(List<Command> members) {
        List<Button> buttons = members.stream()
                .flatMap(command -> command.tool().map(tool -> button(command, tool)).stream())
                .toList();
        if (!buttons.isEmpty()) {
            getChildren().add(new Separator(Orientation.VERTICAL));
            getChildren().addAll(buttons);
        }
    }

    private static MenuItem menuItem(Command command) {
        MenuItem item = command.checked()
                .<MenuItem>map(checked -> {
                    var ticked = new CheckMenuItem();
                    checked.subscribe(on -> ticked.setSelected(Boolean.TRUE.equals(on)));
                    // A click turns the tick over by itself, whatever the action then does.
                    ticked.addEventHandler(
                            ActionEvent.ACTION, event -> ticked.setSelected(Boolean.TRUE.equals(checked.getValue())));
                    return ticked;
                })
                .orElseGet(MenuItem::new);
        item.setText(command.title());
        item.setId(command.id() + "-item");
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        item.disableProperty().bind(command.enabled().map(on -> !on).orElse(true));
        item.setOnAction(event -> command.action().run());
        return item;
    }

    private static Button button(Command command, Command.Tool tool) {
        String key =
                command.keys().isEmpty() ? "" : " (" + command.keys().get(0).getDisplayText() + ")";
        Button button = Controls.iconButton(command.id(), tool.icon(), command.title() + key, command.action());
        button.textProperty().bind(tool.caption());
        // A click leaves the keyboard where it was, as in the game's command line.
        button.setFocusTraversable(false);
        button.disableProperty().bind(command.enabled().map(on -> !on).orElse(true));
        return button;
    }

    private static Menu recentGames(Workbench workbench) {
        var menu = new Menu("Open Recent");
        workbench.settings().settings().subscribe(settings -> {
            menu.getItems().clear();
            for (Path game : settings.recentGames()) {
                var item = new MenuItem(game.toString());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> workbench.opener().open(game));
                menu.getItems().add(item);
            }
            menu.setDisable(menu.getItems().isEmpty());
        });
        return menu;
    }
}
