package tadpole.ui.navigation;

import java.util.List;
import java.util.function.Consumer;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.source.FileEdits;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.source.SourcesViewModel;

/** Gives the window the Search pane, and the commands that open it. */
final class SearchCommands {
    private static final String PANE = "search";

    private final SearchModel model;
    private final SearchPane pane;
    private final SourcesViewModel sources;
    private final Contributions window;
    private final Notices notices;

    SearchCommands(
            SearchModel model,
            SourcesViewModel sources,
            Contributions window,
            Notices notices,
            Consumer<Destination> go) {
        this.model = model;
        this.sources = sources;
        this.window = window;
        this.notices = notices;
        pane = new SearchPane(model, go, this::replaceAll);
    }

    void install(SourcePane editor) {
        window.pane(PaneSpec.hidden(PANE, "Search", Dock.BOTTOM_RIGHT, pane));
        window.command(Command.of("search-files", "Search All Files…", () -> begin(editor, false))
                .in(MenuGroup.EDIT_FIND)
                .withKeys("Shortcut+Shift+F"));
        window.command(Command.of("replace-in-files", "Replace in All Files…", () -> begin(editor, true))
                .in(MenuGroup.EDIT_FIND)
                .withKeys("Shortcut+Shift+H"));
    }

    /** Lists the answer to a question about a name, and gives it the keyboard. */
    void show(String title, List<Finding> answer) {
        window.reveal(PANE);
        model.show(title, answer);
        pane.focusResults();
    }

    private void begin(SourcePane editor, boolean replaces) {
        window.reveal(PANE);
        pane.begin(editor.caret().map(SourcePoint::selection).orElse(""), replaces);
    }

    private void replaceAll() {
        List<FileEdits> changes = model.replacements();
        int count = changes.stream().mapToInt(change -> change.edits().size()).sum();
        sources.change(changes, made -> {
            model.refresh();
            notices.show(Notice.info("Replaced " + count + (count == 1 ? " match" : " matches") + " in "
                            + FileEdits.filesOf(changes)
                            + ".")
                    .offering("Undo", made::undo)
                    .passing());
        });
    }
}
