package tadpole.ui.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;

/** Finds commands by words from their titles, their menus or their keys. */
final class CommandSearch {
    private CommandSearch() {}

    /** A command as the palette lists it. Whether it is enabled is noted before the palette takes the keyboard. */
    record Entry(Command command, String title, String menu, String keys, boolean enabled) {
        static Entry of(Command command) {
            boolean isPane =
                    command.group().filter(MenuGroup.VIEW_PANES::equals).isPresent();
            return new Entry(
                    command,
                    isPane ? "Show " + command.title() : command.title(),
                    command.group().map(MenuGroup::menu).orElse(""),
                    command.keys().stream()
                            .limit(2)
                            .map(KeyCombination::getDisplayText)
                            .collect(Collectors.joining(", ")),
                    command.isEnabled());
        }
    }

    /** Those that have every word: the ones that can be used now first, and of those the closest. */
    static List<Entry> find(List<Entry> entries, String query) {
        String wanted = lower(query.strip());
        return entries.stream()
                .filter(entry -> Stream.of(wanted.split("\\s+"))
                        .allMatch(lower(entry.title() + " " + entry.menu() + " " + entry.keys())::contains))
                .sorted(Comparator.comparing((Entry entry) -> !entry.enabled())
                        .thenComparing(entry -> !lower(entry.title()).startsWith(wanted))
                        .thenComparing(entry -> !lower(entry.title()).contains(wanted))
                        .thenComparing(Entry::title))
                .toList();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
