package tadpole.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Filters;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

/** What the debugger lets pass. The choices outlast a rebuild. */
public final class FiltersModel {
    private final SessionModel session;
    private final BooleanProperty stopOnErrors = new SimpleBooleanProperty(true);
    private final BooleanProperty myCodeOnly = new SimpleBooleanProperty();
    private final ObjectProperty<Set<SourceFile>> skipped = new SimpleObjectProperty<>(Set.of());

    public FiltersModel(SessionModel session) {
        this.session = session;
        session.game().subscribe(game -> apply());
        stopOnErrors.subscribe(on -> apply());
        myCodeOnly.subscribe(on -> apply());
    }

    public BooleanProperty stopOnErrors() {
        return stopOnErrors;
    }

    public BooleanProperty myCodeOnly() {
        return myCodeOnly;
    }

    /** The files that steps go through, and whose frames are folded. */
    public ObservableValue<Set<SourceFile>> skipped() {
        return skipped;
    }

    public List<Map<String, String>> save() {
        return List.of(Map.of(
                "stopOnErrors", String.valueOf(stopOnErrors.get()), "myCodeOnly", String.valueOf(myCodeOnly.get())));
    }

    public void restore(List<Map<String, String>> rows) {
        Map<String, String> row = rows.isEmpty() ? Map.of() : rows.get(0);
        stopOnErrors.set(!"false".equals(row.get("stopOnErrors")));
        myCodeOnly.set("true".equals(row.get("myCodeOnly")));
    }

    private void apply() {
        skipped.set(session.game()
                .getValue()
                .filter(game -> myCodeOnly.get())
                .map(GameInfo::libraryFiles)
                .orElse(Set.of()));
        session.service().ifPresent(service -> service.setFilters(new Filters(stopOnErrors.get(), skipped.get())));
    }
}
