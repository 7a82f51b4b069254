package tadpole.ui.help;

import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.navigation.CodeModel;
import tadpole.ui.source.Note;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;

/** Leads from a library's name in the editor to the library's own page about it: by a key, and by a link in its note. */
public record ReferenceCommand(CodeModel code, SourcePane editor, Consumer<URI> browser) {
    public void install(Contributions window) {
        window.command(Command.of("library-reference", "Library Reference for This Name", () -> editor.caret()
                        .ifPresent(this::open))
                .in(MenuGroup.HELP_LIBRARY)
                .withKeys("Shift+F1")
                .enabledWhen(editor.hasEditor()));
        editor.hooks().hoverWithDetail(point -> {
            var note = new CompletableFuture<Optional<Note>>();
            find(point, page -> note.complete(page.map(address -> new Note("", Optional.of(() -> link(address))))));
            return note;
        });
    }

    private void open(SourcePoint point) {
        find(
                point,
                page -> page.ifPresentOrElse(
                        browser,
                        () -> editor.say(
                                "There is no page for this. Tadpole looks for a library's names in docs/libref or doc/libref, in or above its folder.")));
    }

    private void find(SourcePoint point, Consumer<Optional<URI>> then) {
        code.ask(
                point,
                (analysis, at) -> Stream.concat(
                                analysis.documentation(at).stream(),
                                analysis.definitions(at).stream().limit(1))
                        .flatMap(declared -> LibraryReference.pageOf(declared).stream())
                        .findFirst(),
                then);
    }

    private Node link(URI address) {
        var link = new Hyperlink("Library reference (Shift+F1)");
        link.setOnAction(event -> {
            event.consume();
            browser.accept(address);
        });
        return link;
    }
}
