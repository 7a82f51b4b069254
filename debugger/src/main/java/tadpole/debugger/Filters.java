package tadpole.debugger;

import java.util.Set;

/**
 * What the debugger lets pass.
 *
 * @param stopOnErrors whether a run-time error stops the game
 * @param skippedFiles the files that stepping goes through without stopping; {@link GameInfo#libraryFiles} for "my code
 *     only". Breakpoints in them still work.
 */
public record Filters(boolean stopOnErrors, Set<SourceFile> skippedFiles) {
    public static final Filters DEFAULT = new Filters(true, Set.of());

    public Filters {
        skippedFiles = Set.copyOf(skippedFiles);
    }
}
