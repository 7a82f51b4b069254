package tadpole.ui.contribution;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a feature keeps with a project, as rows of named texts: a row for each breakpoint, say.
 *
 * @param save called every few seconds and on closing, so it must be cheap
 * @param restore called when a project or image is opened, before its game is loaded, and with no rows if there are
 *     none or the project is closed; it replaces all that the feature holds. If it throws a {@link RuntimeException},
 *     the user is told that the rows were damaged and it is called again with none
 */
public record SavedState(Supplier<List<Map<String, String>>> save, Consumer<List<Map<String, String>>> restore) {}
