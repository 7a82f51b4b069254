package tadpole.ui.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.util.Duration;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Picker;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.source.SourceHooks;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.source.SourcesViewModel;
import tadpole.ui.syntax.Word;
import tadpole.vm.make.project.FileNames;

/** The commands and panes that lead to a place in the sources, and the way back. */
public final class Navigator {
    private static final int MOST_SYMBOLS = 300;
    private static final int PLACES_REMEMBERED = 100;

    /** A pause in typing, after which the outline and the problems catch up. */
    private static final Duration PAUSE = Duration.millis(350);

    private final CodeModel code;
    private final SymbolLookup lookup;
    private final SourcesViewModel sources;
    private final SourcePane editor;
    private final Sheets sheets;
    private final ObservableList<SourcePoint> visited = FXCollections.observableArrayList();

    public Navigator(CodeModel code, SourcesViewModel sources, SourcePane editor, Sheets sheets) {
        this.code = code;
        this.sources = sources;
        this.editor = editor;
        this.sheets = sheets;
        lookup = new SymbolLookup(code);
    }

    public void install(Contributions window, Threads threads, Notices notices) {
        var search = new SearchModel(code, threads);
        window.stylesheet(Navigator.class, "navigation.css");
        window.pane(
                PaneSpec.shown("outline", "Outline", Dock.LEFT, new OutlinePane(code, sources.caretLine(), this::go)));
        var results = new SearchCommands(search, sources, window, notices, this::go);
        results.install(editor);
        window.command(navigation("go-to-file", "Go to File…", this::pickFile, "Shortcut+P"));
        window.command(navigation("go-to-symbol", "Go to Symbol…", this::pickSymbol, "Shortcut+T"));
        Command definition = navigation(
                        "go-to-definition",
                        "Go to Definition",
                        () -> editor.caret().ifPresent(this::goToDefinition),
                        "F12")
                .enabledWhen(editor.hasEditor());
        window.command(definition);
        List<Command> others = new NameCommands(code, sources, editor, results, sheets, notices).install(window);
        sources.hooks().textMenu(point -> Stream.concat(Stream.of(definition), others.stream())
                .map(Navigator::menuItem)
                .toList());
        boolean onMac = System.getProperty("os.name", "").startsWith("Mac");
        window.command(navigation("go-back", "Go Back", this::goBack, onMac ? "Shortcut+Open Bracket" : "Alt+Left")
                .enabledWhen(Bindings.isNotEmpty(visited)));
        hookInto(sources.hooks(), search);
    }

    private static Command navigation(String id, String title, Runnable action, String keys) {
        return Command.of(id, title, action).in(MenuGroup.NAVIGATE_SOURCE).withKeys(keys);
    }

    private void hookInto(SourceHooks hooks, SearchModel search) {
        var pause = new PauseTransition(PAUSE);
        pause.setOnFinished(event -> {
            code.refresh();
            search.refresh();
        });
        hooks.whenTextChanges(() -> {
            code.textChanged();
            pause.playFromStart();
        });
        hooks.whenFollowed(this::goToDefinition);
        hooks.assistWith(lookup);
        hooks.hover(lookup::documentation);
    }

    private static MenuItem menuItem(Command command) {
        var item = new MenuItem(command.title());
        item.setOnAction(event -> command.action().run());
        return item;
    }

    private void pickFile() {
        Function<Path, Node> render = file -> RowList.row(
                List.of(Controls.label(FileNames.nameOf(file))),
                Controls.label(FileNames.folderOf(file).toString(), "dim", "folder"),
                List.of());
        var offer = new Picker.Offer<>(
                "files", "Type part of a file's name", "No file has that in its name.", code::filesNamed, render);
        Picker.show(sheets, offer, file -> true, file -> {
            remember();
            sources.edit(code.sourceOf(file));
        });
    }

    private void pickSymbol() {
        pick(
                "Type part of the name of an object, class, function or property",
                "Nothing has that in its name.",
                part -> code.analysis()
                        .getValue()
                        .matching(part.strip())
                        .filter(declared ->
                                !part.isBlank() || (code.isOwn(declared.span().file()) && !declared.isMember()))
                        .limit(MOST_SYMBOLS)
                        .map(Destination::of)
                        .toList());
    }

    private void goToDefinition(SourcePoint point) {
        lookup.definitions(
                point, found -> choose(Word.at(point.lineText(), point.column()).text(), found));
    }

    private void choose(String word, List<Destination> found) {
        if (found.size() == 1) {
            go(found.get(0));
        } else if (found.isEmpty()) {
            editor.say(word.isEmpty() ? "Put the caret on a name." : "No definition of " + word + " was found.");
        } else {
            pick("Which " + word + "?", "None has that in its name or place.", part -> found.stream()
                    .filter(each -> (each.title() + " " + each.place())
                            .toLowerCase(Locale.ROOT)
                            .contains(part.toLowerCase(Locale.ROOT)))
                    .toList());
        }
    }

    private void pick(String prompt, String nothing, Function<String, List<Destination>> search) {
        Function<Destination, Node> render = each ->
                RowList.row(List.of(), Controls.label(each.title()), List.of(Controls.label(each.place(), "dim")));
        Picker.show(sheets, new Picker.Offer<>("symbols", prompt, nothing, search, render), each -> true, this::go);
    }

    private void go(Destination destination) {
        remember();
        sources.select(
                new SourceLocation(code.sourceOf(destination.file()), destination.line()),
                destination.column(),
                destination.length());
    }

    private void remember() {
        editor.caret().ifPresent(visited::add);
        visited.remove(0, Math.max(0, visited.size() - PLACES_REMEMBERED));
    }

    private void goBack() {
        SourcePoint last = visited.remove(visited.size() - 1);
        sources.edit(last.location(), last.column() + 1, 0);
    }
}
