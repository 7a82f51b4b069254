package tadpole.ui.browser;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import tadpole.debugger.Browser;
import tadpole.ui.session.SessionModel;
import tadpole.ui.variables.ValueContext;

/** One of the image's tables of names, and the entries that pass a filter. */
final class SymbolsViewModel {
    private final ObservableList<Browser.Symbol> all = FXCollections.observableArrayList();
    private final FilteredList<Browser.Symbol> shown = new FilteredList<>(all);

    /** Reads the table only while {@code wanted} is true. */
    SymbolsViewModel(
            ValueContext context,
            Function<Browser, CompletableFuture<List<Browser.Symbol>>> table,
            ObservableValue<String> filter,
            ObservableValue<Boolean> wanted) {
        SessionModel session = context.session();
        filter.when(wanted).subscribe(text -> {
            String part = text.strip().toLowerCase(Locale.ROOT);
            shown.setPredicate(symbol -> symbol.name().toLowerCase(Locale.ROOT).contains(part));
        });
        // By the service, because a rebuilt game can be equal to the one before.
        session.game().map(game -> session.service()).when(wanted).subscribe(service -> {
            all.clear();
            service.ifPresent(open -> context.threads()
                    .whenDone(
                            table.apply(open.browser()),
                            symbols -> {
                                if (session.service().equals(service)) {
                                    all.setAll(symbols);
                                }
                            },
                            closedMeanwhile -> {}));
        });
    }

    ObservableList<Browser.Symbol> shown() {
        return shown;
    }
}
