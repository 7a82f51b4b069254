package tadpole.ui.workbench;

import java.nio.file.Path;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The menus and the toolbar. They share a row, which leaves a small screen more room for the panes. */
final class CommandBar extends HBox {
    private static final String SEPARATOR = "-";

    private final Commands commands;

    CommandBar(Commands commands, Workbench workbench) {
        this.commands = commands;
        Menu file = menu("_File", "open", "reload", SEPARATOR, "close-tab", SEPARATOR, "quit");
        file.getItems().add(1, recentGames(workbench));
        var menus = new MenuBar(
                file,
                menu(
                        "_Navigate",
                        "find",
                        "find-next",
                        "find-previous",
                        SEPARATOR,
                        "go-to-line",
                        "go-to-file",
                        "go-to-game"),
                menu(
                        "_Debug",
                        "go",
                        "pause",
                        "stop",
                        "restart",
                        SEPARATOR,
                        "step-over",
                        "step-into",
                        "step-out",
                        SEPARATOR,
                        "toggle-breakpoint",
                        "remove-breakpoints"));
        menus.setMinWidth(USE_PREF_SIZE);

        Button go = commands.get("go").button(MaterialDesignP.PLAY, "");
        go.textProperty().bind(workbench.session().state().map(state -> state.live() ? "Continue" : "Run"));
        getStyleClass().add("command-bar");
        getChildren()
                .addAll(
                        menus,
                        new Separator(Orientation.VERTICAL),
                        commands.get("open").button(MaterialDesignF.FOLDER_OPEN_OUTLINE, "Open"),
                        new Separator(Orientation.VERTICAL),
                        go,
                        commands.get("pause").button(MaterialDesignP.PAUSE, "Pause"),
                        commands.get("stop").button(MaterialDesignS.STOP, "Stop"),
                        commands.get("restart").button(MaterialDesignR.RESTART, "Restart"),
                        new Separator(Orientation.VERTICAL),
                        commands.get("step-over").button(MaterialDesignD.DEBUG_STEP_OVER, "Step over"),
                        commands.get("step-into").button(MaterialDesignD.DEBUG_STEP_INTO, "Step into"),
                        commands.get("step-out").button(MaterialDesignD.DEBUG_STEP_OUT, "Step out"));
    }

    private Menu menu(String title, String... ids) {
        var menu = new Menu(title);
        for (String id : ids) {
            menu.getItems()
                    .add(
                            id.equals(SEPARATOR)
                                    ? new SeparatorMenuItem()
                                    : commands.get(id).menuItem());
        }
        return menu;
    }

    private static Menu recentGames(Workbench workbench) {
        var menu = new Menu("Open Recent");
        workbench.settings().settings().subscribe(settings -> {
            menu.getItems().clear();
            for (Path game : settings.recentGames()) {
                var item = new MenuItem(game.toString());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> workbench.session().open(game));
                menu.getItems().add(item);
            }
            menu.setDisable(menu.getItems().isEmpty());
        });
        return menu;
    }
}
