package tadpole.ui.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.SourceFile;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;

/** What the file in front declares, nested as {@code +} nests it. */
final class OutlineModel {
    private final ObjectProperty<List<OutlineItem>> items = new SimpleObjectProperty<>(List.of());
    private final CodeModel code;
    private final ObservableValue<Optional<SourceFile>> file;
    private int request;

    OutlineModel(CodeModel code, ObservableValue<Optional<SourceFile>> file) {
        this.code = code;
        this.file = file;
        code.analysis().subscribe((before, now) -> update());
        file.subscribe(shown -> update());
    }

    ObservableValue<List<OutlineItem>> items() {
        return items;
    }

    private void update() {
        int number = ++request;
        Analysis analysis = code.analysis().getValue();
        Optional<Path> path = file.getValue().flatMap(code::pathOf);
        code.inBackground(() -> path.map(analysis::outline).orElse(List.of()), found -> {
            if (number == request) {
                items.set(found);
            }
        });
    }

    /** Those whose titles hold a text, with what they are nested in. With no text, properties may be left out. */
    static List<OutlineItem> filtered(List<OutlineItem> all, String text, boolean withProperties) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return all.stream()
                .map(item -> new OutlineItem(item.declared(), filtered(item.children(), text, withProperties)))
                .filter(item -> wanted.isEmpty()
                        ? withProperties || item.declared().kind() != Declared.Kind.PROPERTY
                        : !item.children().isEmpty()
                                || item.declared()
                                        .title()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))
                .toList();
    }
}
