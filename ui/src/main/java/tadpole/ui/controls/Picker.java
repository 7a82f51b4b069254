package tadpole.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A sheet with a field, and a list of what matches the text in it. Choosing a row closes the sheet. */
public final class Picker<T> extends VBox {
    private static final int ROWS_ABOVE_SELECTION = 6;

    private final TextField query;
    private final RowList<T> list;

    /**
     * What a picker offers.
     *
     * @param id the list's; the field's is {@code ID-query}
     * @param prompt says what to type
     * @param nothing is shown when nothing matches
     */
    public record Offer<T>(
            String id, String prompt, String nothing, Function<String, List<T>> search, Function<T, Node> render) {}

    private Picker(Offer<T> offer, Consumer<T> choose) {
        query = Controls.searchField(offer.id() + "-query", offer.prompt());
        list = new RowList<>(offer.id(), FXCollections.observableArrayList(), offer.render(), choose);
        getStyleClass().add("palette");
        getChildren().addAll(query, list);
        list.setAccessibleText("Matches");
        list.setPlaceholder(Controls.placeholder(offer.nothing()));
        query.textProperty().subscribe(text -> {
            list.getItems().setAll(offer.search().apply(text));
            list.choose(0, ROWS_ABOVE_SELECTION);
        });
        query.setOnAction(event ->
                list.getSelectionModel().getSelectedItems().stream().findFirst().ifPresent(choose));
        query.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                event.consume();
                list.choose(
                        list.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.DOWN ? 1 : -1),
                        ROWS_ABOVE_SELECTION);
            }
        });
    }

    /** A row that is not {@code available} cannot be chosen. */
    public static <T> void show(Sheets sheets, Offer<T> offer, Predicate<T> available, Consumer<T> choose) {
        var picker = new Picker<>(offer, row -> {
            if (available.test(row)) {
                sheets.close();
                choose.accept(row);
            }
        });
        sheets.show(picker, picker.query);
    }
}
