package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.Launch;

/** The arguments of a {@code launch} request. */
record LaunchOptions(
        Path program,
        List<String> arguments,
        List<Path> libraries,
        @Nullable Path replay,
        boolean stopOnEntry,
        boolean unseeded,
        boolean justMyCode,
        boolean noDebug) {

    static LaunchOptions of(Map<?, ?> json) {
        Path folder = Editor.fileNamed(text(json, "cwd")).toAbsolutePath();
        Function<String, Path> file =
                name -> folder.resolve(Editor.fileNamed(name)).normalize();
        if (text(json, "program").isBlank()) {
            throw new DebugException("The launch configuration needs \"program\": the path of a .t3 or .t3m file.");
        }
        Path replay = text(json, "replay").isBlank() ? null : file.apply(text(json, "replay"));
        if (replay != null && !Files.isRegularFile(replay)) {
            throw new DebugException(replay + ": no such script");
        }
        return new LaunchOptions(
                file.apply(text(json, "program")),
                texts(json, "args"),
                texts(json, "libraries").stream().map(file).toList(),
                replay,
                flag(json, "stopOnEntry"),
                flag(json, "unseeded"),
                flag(json, "justMyCode"),
                flag(json, "noDebug"));
    }

    Launch applyTo(Launch launch) {
        Launch configured =
                launch.withArguments(arguments).withUnseeded(unseeded).withDebuggerHidden(noDebug);
        return replay == null ? configured : configured.withReplay(replay);
    }

    private static String text(Map<?, ?> json, String name) {
        return valueOf(json, name, String.class, "a string").orElse("");
    }

    private static boolean flag(Map<?, ?> json, String name) {
        return valueOf(json, name, Boolean.class, "true or false").orElse(false);
    }

    private static List<String> texts(Map<?, ?> json, String name) {
        Object value = requireNonNullElse(json.get(name), List.of());
        if (value instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
            return list.stream().map(String.class::cast).toList();
        }
        throw mistake(name, "a list of strings");
    }

    private static <T> Optional<T> valueOf(Map<?, ?> json, String name, Class<T> type, String expected) {
        Object value = json.get(name);
        if (value != null && !type.isInstance(value)) {
            throw mistake(name, expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    private static DebugException mistake(String name, String expected) {
        return new DebugException("In the launch configuration, \"" + name + "\" must be " + expected + ".");
    }
}
