package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to debug.
 *
 * @param replay a command script to play before asking for input
 * @param unseeded whether random numbers are the same in every run
 */
public record Launch(
        Path image, List<String> arguments, @Nullable Path replay, boolean unseeded) {
    public Launch {
        arguments = List.copyOf(arguments);
    }

    public static Launch of(Path image) {
        return new Launch(image, List.of(), null, false);
    }
}
