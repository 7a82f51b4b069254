package tadpole.debugger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault that the {@link PlayTester} has found.
 *
 * @param source the author's own line if there is one, or else the library's
 * @param commands what to type from the start of the game, with the standard random numbers, to see it
 * @param details the several places of a finding that stands for many
 * @param identity the same for the same cause in a later build, even if its lines have moved
 */
public record Finding(
        Kind kind,
        String message,
        @Nullable SourceLocation source,
        List<String> commands,
        List<Detail> details,
        String identity) {
    /** Gravest first. */
    public enum Kind {
        ERROR("error", "Run-time error"),
        HANG("hang", "Never returns"),
        NO_REPLY("no-reply", "No reply"),
        BROKEN_TEXT("broken-text", "Broken text"),
        UNKNOWN_NOUN("unknown-noun", "Unknown noun"),
        DEFAULT_DESCRIPTION("default-description", "No description"),
        UNREACHED_ROOM("unreached-room", "Unreached room"),
        NO_WAY_BACK("no-way-back", "No way back"),
        UNPRINTED_TEXT("unprinted-text", "Unprinted text");

        private final String id;
        private final String title;

        Kind(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** As files have it. */
        public String id() {
            return id;
        }

        public String title() {
            return title;
        }

        /** Whether it is a failure of the program, and not a flaw in the story. */
        public boolean isFailure() {
            return this == ERROR || this == HANG;
        }
    }

    /** One of the places of a finding. */
    public record Detail(String message, SourceLocation source) {}

    public Finding {
        commands = List.copyOf(commands);
        details = List.copyOf(details);
    }
}
