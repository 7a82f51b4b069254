package tadpole.vm.language;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import tadpole.vm.make.project.Environment;

/** Gives the language service to another editor. It is found as a service, so that no other command depends on its libraries. */
public interface EditorProtocol {
    /**
     * Returns when the editor says to exit, or its input ends.
     *
     * @param err for complaints about messages that cannot be answered
     * @param environments gives the environment that searches some library folders first
     * @return whether the editor shut the server down first, as it should
     */
    boolean serve(
            InputStream in,
            OutputStream out,
            PrintStream err,
            String version,
            Function<List<Path>, Environment> environments);
}
