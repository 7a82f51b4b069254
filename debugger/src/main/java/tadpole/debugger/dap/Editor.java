package tadpole.debugger.dap;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InvalidatedAreas;
import org.eclipse.lsp4j.debug.InvalidatedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** The other end of the connection, and the ways in which it counts lines and names files. */
final class Editor {
    /** A game has one thread. */
    static final int THREAD = 1;

    private @Nullable IDebugProtocolClient client;
    private InitializeRequestArguments traits = new InitializeRequestArguments();

    void connect(IDebugProtocolClient proxy) {
        client = proxy;
    }

    void introduce(InitializeRequestArguments arguments) {
        traits = arguments;
    }

    IDebugProtocolClient client() {
        return Objects.requireNonNull(client);
    }

    int lineOf(SourceLocation location) {
        return location.line() - 1 + firstLine();
    }

    SourceLocation locationAt(SourceFile file, int line) {
        return new SourceLocation(file, line - firstLine() + 1);
    }

    int firstLine() {
        return Boolean.FALSE.equals(traits.getLinesStartAt1()) ? 0 : 1;
    }

    int firstColumn() {
        return Boolean.FALSE.equals(traits.getColumnsStartAt1()) ? 0 : 1;
    }

    String nameOf(Path file) {
        return "uri".equals(traits.getPathFormat()) ? file.toUri().toString() : file.toString();
    }

    static Path fileNamed(String name) {
        try {
            return name.startsWith("file:") ? Path.of(URI.create(name)) : Path.of(name);
        } catch (IllegalArgumentException e) {
            throw new DebugException("'" + name + "' is not the name of a file.");
        }
    }

    static OutputEventArguments output(String category, String text) {
        var output = new OutputEventArguments();
        output.setCategory(category);
        output.setOutput(text);
        return output;
    }

    void print(String category, String text) {
        client().output(output(category, text));
    }

    /** Tells an editor that understands it to fetch its variables again. */
    void invalidateVariables() {
        if (Boolean.TRUE.equals(traits.getSupportsInvalidatedEvent())) {
            var invalidated = new InvalidatedEventArguments();
            invalidated.setAreas(new String[] {InvalidatedAreas.VARIABLES});
            client().invalidated(invalidated);
        }
    }
}
