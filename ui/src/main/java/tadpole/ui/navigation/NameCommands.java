package tadpole.ui.navigation;

import java.util.List;
import java.util.function.Consumer;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Sheets;
import tadpole.ui.source.FileEdits;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.source.SourcesViewModel;
import tadpole.ui.syntax.Word;

/** The commands about the name at the caret: its usages, callers and family, and renaming it. */
record NameCommands(
        CodeModel code,
        SourcesViewModel sources,
        SourcePane editor,
        SearchCommands results,
        Sheets sheets,
        Notices notices) {
    /** Returns the commands, for the text's own menu. */
    List<Command> install(Contributions window) {
        var relations = new Relations(code);
        List<Command> commands = List.of(
                atCaret("find-usages", "Find Usages", point -> relations.usages(point, this::show))
                        .in(MenuGroup.NAVIGATE_NAMES)
                        .withKeys("Shift+F12"),
                atCaret("show-callers", "Show Callers", point -> relations.callers(point, this::show))
                        .in(MenuGroup.NAVIGATE_NAMES)
                        .withKeys("Shortcut+F12"),
                atCaret("show-hierarchy", "Show Class Hierarchy", point -> relations.hierarchy(point, this::show))
                        .in(MenuGroup.NAVIGATE_NAMES)
                        .withKeys("Shortcut+Shift+F12"),
                atCaret("rename", "Rename…", this::rename)
                        .in(MenuGroup.EDIT_TEXT)
                        .withKeys("F2")
                        .enabledWhen(editor.hasKeyboard()));
        commands.forEach(window::command);
        return commands;
    }

    private Command atCaret(String id, String title, Consumer<SourcePoint> action) {
        return Command.of(id, title, () -> editor.caret().ifPresent(action)).enabledWhen(editor.hasEditor());
    }

    private void show(Relations.Answer answer) {
        if (answer.rows().isEmpty()) {
            editor.say(answer.title());
        } else {
            results.show(answer.title(), answer.rows());
        }
    }

    /** The form opens at once, so that a name which is typed straight after the key does not go into the file. */
    private void rename(SourcePoint point) {
        String old = Word.at(point.lineText(), point.column()).text();
        if (old.isEmpty()) {
            editor.say("Put the caret on the name that you want to change.");
            return;
        }
        var model = new RenameModel(code, point);
        RenameForm.show(
                old,
                model,
                sheets,
                (name, changes) -> sources.change(
                        changes,
                        made -> notices.show(Notice.info(
                                        "Renamed " + old + " to " + name + " in " + FileEdits.filesOf(changes) + ".")
                                .offering("Undo", made::undo)
                                .passing())));
        model.begin(old);
    }
}
