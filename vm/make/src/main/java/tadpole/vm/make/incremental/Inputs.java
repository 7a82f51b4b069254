package tadpole.vm.make.incremental;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.image.ByteReader;

/** The files that a module was compiled from, and how each was found. */
final class Inputs {
    private final List<Input> files = new ArrayList<>();

    /**
     * @param written the name in the {@code #include}; empty for the module's own source
     * @param firstFolders where it was looked for before the include path
     */
    private record Input(String file, long checksum, String written, List<String> firstFolders) {}

    void add(String file, long checksum, String written, List<String> firstFolders) {
        for (Input known : files) {
            if (known.written().equals(written) && known.firstFolders().equals(firstFolders)) {
                return;
            }
        }
        files.add(new Input(file, checksum, written, firstFolders));
    }

    boolean areCurrent(SourceFiles sources) {
        try {
            for (Input input : files) {
                boolean isStillFound = input.written().isEmpty()
                        || input.file().equals(sources.findHeader(input.written(), input.firstFolders()));
                if (!isStillFound || sources.checksum(input.file()) != input.checksum()) {
                    return false;
                }
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Text that differs if any of the files does. */
    void appendStamp(StringBuilder stamp) {
        for (Input input : files) {
            stamp.append(input.file()).append(' ').append(input.checksum()).append('\n');
        }
    }

    void write(CacheFile.Writer out) {
        out.int32(files.size());
        for (Input input : files) {
            out.string(input.file());
            out.int64(input.checksum());
            out.string(input.written());
            out.int32(input.firstFolders().size());
            for (String folder : input.firstFolders()) {
                out.string(folder);
            }
        }
    }

    static Inputs read(ByteReader in) {
        Inputs inputs = new Inputs();
        for (int left = in.int32(); left > 0; left--) {
            var input = new Input(CacheFile.string(in), CacheFile.int64(in), CacheFile.string(in), new ArrayList<>());
            for (int folders = in.int32(); folders > 0; folders--) {
                input.firstFolders().add(CacheFile.string(in));
            }
            inputs.files.add(input);
        }
        return inputs;
    }
}
