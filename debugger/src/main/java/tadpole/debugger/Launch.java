package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to debug.
 *
 * @param folder where the game's own files go, if not beside the image
 * @param replay a script to play before asking for input
 * @param recording an earlier run to play again, with its seeds, in place of the script; for the first start only
 * @param unseeded whether random numbers are the same in every run
 */
public record Launch(
        Path image,
        @Nullable Path folder,
        List<String> arguments,
        @Nullable Path replay,
        @Nullable Recording recording,
        boolean unseeded) {
    public Launch {
        arguments = List.copyOf(arguments);
    }

    public static Launch of(Path image) {
        return new Launch(image, null, List.of(), null, null, false);
    }

    public Launch inFolder(Path newFolder) {
        return new Launch(image, newFolder, arguments, replay, recording, unseeded);
    }

    public Launch withArguments(List<String> newArguments) {
        return new Launch(image, folder, newArguments, replay, recording, unseeded);
    }

    public Launch withReplay(Path script) {
        return new Launch(image, folder, arguments, script, recording, unseeded);
    }

    public Launch withRecording(Recording earlier) {
        return new Launch(image, folder, arguments, replay, earlier, unseeded);
    }

    public Launch withUnseeded(boolean newUnseeded) {
        return new Launch(image, folder, arguments, replay, recording, newUnseeded);
    }
}
