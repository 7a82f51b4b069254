package tadpole.ui.navigation;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import tadpole.ui.controls.Controls;

/** Shows findings in a tree. */
final class FindingRows {
    private FindingRows() {}

    static void fill(TreeItem<Finding> parent, List<Finding> findings) {
        parent.getChildren().setAll(findings.stream().map(FindingRows::itemOf).toList());
    }

    private static TreeItem<Finding> itemOf(Finding finding) {
        var item = new TreeItem<>(finding);
        fill(item, finding.children());
        item.setExpanded(!finding.children().isEmpty());
        finding.more().ifPresent(ask -> {
            var waiting = new TreeItem<>(new Finding(
                    "", Finding.Excerpt.plain(""), "Looking…", finding.place(), List.of(), Optional.empty()));
            item.getChildren().add(waiting);
            item.expandedProperty().subscribe(open -> {
                if (open && item.getChildren().contains(waiting)) {
                    ask.accept(found -> fill(item, found));
                }
            });
        });
        return item;
    }

    static Node render(Finding finding) {
        Finding.Excerpt text = finding.text();
        var row = new HBox();
        row.getStyleClass().addAll("finding", finding.lead().isEmpty() ? "heading" : "excerpt");
        row.setAccessibleText(finding.lead() + " " + text.asItStands() + " " + finding.detail());
        add(row, finding.lead(), "lead").setMinWidth(Region.USE_PREF_SIZE);
        add(row, text.before(), "before").setMinWidth(Region.USE_PREF_SIZE);
        add(row, text.match(), text.replacement().isPresent() ? "old" : "match").setMinWidth(Region.USE_PREF_SIZE);
        add(row, text.replacement().orElse(""), "new").setMinWidth(Region.USE_PREF_SIZE);
        add(row, text.after(), "after");
        add(row, finding.detail(), "detail");
        return row;
    }

    private static Label add(HBox row, String text, String styleClass) {
        Label label = Controls.label(text, styleClass);
        label.setMinWidth(0);
        if (!text.isEmpty()) {
            row.getChildren().add(label);
        }
        return label;
    }
}
