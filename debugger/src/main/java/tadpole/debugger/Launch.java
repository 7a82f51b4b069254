package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.make.BuildResult;

/**
 * What to debug.
 *
 * @param folder where the game's own files go, if not beside the image
 * @param resourceFolder where its loose resource files are, if not beside the image
 * @param replay a script to play before asking for input
 * @param recording an earlier run to play again, with its seeds, in place of the script; for the first start only
 * @param unseeded whether random numbers are the same in every run
 * @param debuggerHidden whether the game is told that there is no debugger, and so cannot ask to stop
 * @param conditions if not null, these decide the random numbers, and each turn is reported as {@link DebugListener#played}
 */
public record Launch(
        Path image,
        @Nullable Path folder,
        @Nullable Path resourceFolder,
        List<String> arguments,
        @Nullable Path replay,
        @Nullable Recording recording,
        boolean unseeded,
        Display display,
        boolean debuggerHidden,
        @Nullable Conditions conditions) {
    /** What the client can show, and so what kind of interpreter the game finds itself in. */
    public enum Display {
        /** Plain text and nothing else. */
        STREAM,
        /** Plain text, and a status line. */
        TEXT,
        /** HTML TADS, banners and dialogs. */
        HTML
    }

    public Launch {
        arguments = List.copyOf(arguments);
    }

    public Launch(
            Path image,
            @Nullable Path folder,
            @Nullable Path resourceFolder,
            List<String> arguments,
            @Nullable Path replay,
            @Nullable Recording recording,
            boolean unseeded,
            Display display) {
        this(image, folder, resourceFolder, arguments, replay, recording, unseeded, display, false, null);
    }

    public static Launch of(Path image) {
        return new Launch(image, null, null, List.of(), null, null, false, Display.STREAM);
    }

    /** The image of a build, in the folders that the build prepared for it. */
    public static Launch of(BuildResult build) {
        return new Launch(
                build.image(),
                build.workingFolder(),
                build.resourceFolder(),
                List.of(),
                null,
                null,
                false,
                Display.STREAM);
    }

    public Launch inFolder(Path newFolder) {
        return new Launch(
                image,
                newFolder,
                resourceFolder,
                arguments,
                replay,
                recording,
                unseeded,
                display,
                debuggerHidden,
                conditions);
    }

    public Launch withArguments(List<String> newArguments) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                newArguments,
                replay,
                recording,
                unseeded,
                display,
                debuggerHidden,
                conditions);
    }

    public Launch withReplay(Path script) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                arguments,
                script,
                recording,
                unseeded,
                display,
                debuggerHidden,
                conditions);
    }

    public Launch withRecording(Recording earlier) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                arguments,
                replay,
                earlier,
                unseeded,
                display,
                debuggerHidden,
                conditions);
    }

    public Launch withUnseeded(boolean newUnseeded) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                arguments,
                replay,
                recording,
                newUnseeded,
                display,
                debuggerHidden,
                conditions);
    }

    public Launch withDisplay(Display newDisplay) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                arguments,
                replay,
                recording,
                unseeded,
                newDisplay,
                debuggerHidden,
                conditions);
    }

    public Launch withDebuggerHidden(boolean hidden) {
        return new Launch(
                image, folder, resourceFolder, arguments, replay, recording, unseeded, display, hidden, conditions);
    }

    public Launch withConditions(Conditions newConditions) {
        return new Launch(
                image,
                folder,
                resourceFolder,
                arguments,
                replay,
                recording,
                unseeded,
                display,
                debuggerHidden,
                newConditions);
    }
}
