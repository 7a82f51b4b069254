package tadpole.debugger.explore;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Finding;
import tadpole.debugger.SourceLocation;

/**
 * A fault that has been seen, but not yet replayed from the start.
 *
 * @param cause the same for all sightings of one fault, in this build and later ones
 * @param sequel commands that make the fault plain, after the turn in which it was noticed
 */
record Suspect(
        Finding.Kind kind,
        String message,
        @Nullable SourceLocation source,
        String cause,
        List<String> sequel,
        List<Finding.Detail> details) {
    Suspect(Finding.Kind kind, String message, @Nullable SourceLocation source, String cause) {
        this(kind, message, source, cause, List.of(), List.of());
    }

    Suspect followedBy(@Nullable Command command) {
        return command == null ? this : new Suspect(kind, message, source, cause, List.of(command.text()), details);
    }

    String identity() {
        return kind.id() + "-" + HexFormat.of().toHexDigits(Keys.of(cause));
    }

    Finding after(List<Route.Step> steps) {
        List<String> commands = Stream.concat(steps.stream().flatMap(step -> step.lines().stream()), sequel.stream())
                .toList();
        return new Finding(kind, message, source, commands, details, identity());
    }
}
