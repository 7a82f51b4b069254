package tadpole.ui.watches;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.ui.variables.Row;
import tadpole.ui.variables.RowLoader;
import tadpole.ui.variables.RowSource;

/** The project's watch expressions, each once. They outlast a rebuild. */
public final class WatchesViewModel implements RowSource {
    private final ObservableList<String> expressions = FXCollections.observableArrayList();

    ObservableList<String> expressions() {
        return expressions;
    }

    public void add(String expression) {
        replace("", expression);
    }

    /** Adds the new one if the old one is not there. A blank one only removes. */
    void replace(String old, String expression) {
        List<String> changed = new ArrayList<>(expressions);
        if (!changed.contains(old)) {
            changed.add(old);
        }
        changed.set(changed.indexOf(old), expression);
        setAll(changed.stream());
    }

    void remove(String expression) {
        expressions.remove(expression);
    }

    public List<Map<String, String>> save() {
        return expressions.stream()
                .map(expression -> Map.of("expression", expression))
                .toList();
    }

    public void restore(List<Map<String, String>> rows) {
        setAll(rows.stream().map(row -> row.getOrDefault("expression", "")));
    }

    @Override
    public CompletableFuture<List<Row>> roots(RowLoader loader) {
        return loader.evaluate(List.copyOf(expressions));
    }

    @Override
    public List<Row> rootsWithoutValues() {
        return expressions.stream()
                .<Row>map(expression -> new Row.Unknown(expression, ""))
                .toList();
    }

    private void setAll(Stream<String> texts) {
        expressions.setAll(texts.map(String::strip)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList());
    }
}
