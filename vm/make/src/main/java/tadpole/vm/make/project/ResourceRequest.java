package tadpole.vm.make.project;

import java.nio.file.Path;
import tadpole.vm.compiler.source.SourceRange;

/**
 * A file or folder to bundle. It need not exist until preinit has run.
 *
 * @param path relative to {@code base}, unless it is absolute
 * @param name what the game calls it
 */
public record ResourceRequest(Path base, String path, String name, boolean recurse, SourceRange place) {}
