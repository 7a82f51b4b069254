package tadpole.ui.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.FileErrors;

/** Standard output that remembers why a write failed, which {@code System.out} keeps to itself. */
final class StandardOutput extends OutputStream {
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    /** In the character set that this version of Java gives {@code System.out}. */
    PrintStream printer() {
        for (String property : List.of("stdout.encoding", "sun.stdout.encoding")) {
            String name = System.getProperty(property);
            if (name != null && Charset.isSupported(name)) {
                return new PrintStream(this, true, Charset.forName(name));
            }
        }
        return new PrintStream(this, true, Charset.defaultCharset());
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        try {
            out.write(bytes, offset, count);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Reports any output that was lost, and returns the exit code that the command should then have. */
    int finish(int exitCode, PrintStream err) {
        IOException lost = failure;
        if (lost == null || readerHasGone(lost)) {
            return exitCode;
        }
        err.println("tadpole: cannot write standard output: " + FileErrors.describe(lost));
        return ExitCode.FAILURE;
    }

    /** Java gives no error number and the message may be in any language, but only a pipe or terminal has no position. */
    private boolean readerHasGone(IOException lost) {
        try {
            out.getChannel().position();
            return String.valueOf(lost.getMessage()).contains("pipe");
        } catch (IOException noPosition) {
            return true;
        }
    }
}
