package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.List;

/** A node of a project's tree. Files that could not be found are left out, and are among the project's problems. */
public sealed interface Member {
    /** Absolute, and spelled as on the disk. */
    Path file();

    /**
     * A module.
     *
     * @param name as the project or library writes it
     */
    record Source(Path file, String name) implements Member {}

    /**
     * A {@code .tl} file, without the members that {@code -x} excludes.
     *
     * @param title what its {@code name:} line says, or else its file's name
     */
    record Library(Path file, String title, List<Member> members) implements Member {
        public Library {
            members = List.copyOf(members);
        }
    }
}
