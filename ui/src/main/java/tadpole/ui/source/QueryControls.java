package tadpole.ui.source;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import tadpole.ui.document.TextSearch;

/** The buttons that go with a field for a phrase, and the query that they all make up. */
public final class QueryControls {
    private final ToggleButton matchCase;
    private final ToggleButton wholeWord;
    private final List<Node> buttons;
    private final ObservableValue<TextSearch.Query> query;

    /** A regular expression is to be offered only where the search is made in the background. */
    public QueryControls(TextField phrase, boolean offersRegex) {
        matchCase = toggle(phrase.getId() + "-case", MaterialDesignF.FORMAT_LETTER_CASE, "Match case");
        wholeWord = toggle(phrase.getId() + "-word", MaterialDesignF.FORMAT_LETTER_MATCHES, "Whole words only");
        ToggleButton regex = toggle(phrase.getId() + "-regex", MaterialDesignR.REGEX, "Regular expression");
        buttons = offersRegex ? List.of(matchCase, wholeWord, regex) : List.of(matchCase, wholeWord);
        query = Bindings.createObjectBinding(
                () -> new TextSearch.Query(
                        phrase.getText(), matchCase.isSelected(), wholeWord.isSelected(), regex.isSelected()),
                phrase.textProperty(),
                matchCase.selectedProperty(),
                wholeWord.selectedProperty(),
                regex.selectedProperty());
    }

    public List<Node> buttons() {
        return buttons;
    }

    public ObservableValue<TextSearch.Query> query() {
        return query;
    }

    public static ToggleButton toggle(String id, Ikon icon, String description) {
        var button = new ToggleButton(null, new FontIcon(icon));
        button.setId(id);
        button.getStyleClass().add("query-option");
        button.setTooltip(new Tooltip(description));
        button.setAccessibleText(description);
        return button;
    }
}
