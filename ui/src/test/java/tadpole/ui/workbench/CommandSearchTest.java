package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.workbench.CommandSearch.Entry;

class CommandSearchTest {
    private final List<Entry> entries = Stream.of(
                    named("Cancel Build").enabledWhen(new SimpleBooleanProperty(false)),
                    named("Rebuild and Resume").in(MenuGroup.DEBUG_RUN),
                    named("Build for Release"),
                    named("Watches").in(MenuGroup.VIEW_PANES))
            .map(Entry::of)
            .toList();

    @Test
    void whatCanBeUsedAndBeginsSoComesFirst() {
        assertThat(titles("BUILD")).containsExactly("Build for Release", "Rebuild and Resume", "Cancel Build");
    }

    @Test
    void everyWordMustBeInTheTitleOrMenu() {
        assertThat(titles(" resume  debug")).containsExactly("Rebuild and Resume");
        assertThat(titles("show")).containsExactly("Show Watches");
        assertThat(titles("")).hasSize(4);
    }

    private List<String> titles(String query) {
        return CommandSearch.find(entries, query).stream().map(Entry::title).toList();
    }

    private static Command named(String title) {
        return Command.of(title, title, () -> {});
    }
}
