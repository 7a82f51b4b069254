package tadpole.ui.navigation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Picker;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.navigation.LiveProblems.Offer;
import tadpole.ui.source.Note;
import tadpole.ui.source.SourcePane;

/** Offers the fixes for a line's problems: to the keyboard as a list, and to the pointer in the line's note. */
public record FixCommands(LiveProblems problems, SourcePane editor, Sheets sheets) {
    public void install(Contributions window) {
        window.command(Command.of("fix", "Fix This Problem…", () -> editor.caret()
                        .ifPresent(point -> problems.fixesAt(point, this::choose)))
                .in(MenuGroup.EDIT_TEXT)
                .withKeys("Alt+Enter", "Shortcut+Period")
                .enabledWhen(editor.hasEditor()));
        editor.hooks()
                .hoverWithDetail(
                        point -> CompletableFuture.completedFuture(Optional.of(problems.listedFixesAt(point.location()))
                                .filter(offers -> !offers.isEmpty())
                                .map(offers -> new Note("", Optional.of(() -> links(offers))))));
    }

    private void choose(List<Offer> offers) {
        if (offers.isEmpty()) {
            editor.say("Tadpole has no fix to offer for this line.");
            return;
        }
        Picker.show(
                sheets,
                new Picker.Offer<Offer>(
                        "fixes",
                        "Choose a fix",
                        "No fix has those words.",
                        part -> offers.stream()
                                .filter(offer ->
                                        offer.title().toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                                .toList(),
                        offer -> RowList.row(List.of(), Controls.label(offer.title()), List.of())),
                offer -> true,
                offer -> offer.action().run());
    }

    private static Node links(List<Offer> offers) {
        var links = new VBox();
        for (Offer offer : offers) {
            var link = new Hyperlink(offer.title());
            link.setMnemonicParsing(false);
            link.setOnAction(event -> {
                event.consume();
                offer.action().run();
            });
            links.getChildren().add(link);
        }
        return links;
    }
}
