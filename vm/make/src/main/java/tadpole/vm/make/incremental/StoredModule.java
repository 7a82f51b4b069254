package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.image.ByteReader;

/** A module that compiled without error. One from a file is decoded only when there is something to link. */
final class StoredModule {
    /** A checksum of the options and of Tadpole's version. */
    final long key;

    final Inputs inputs;
    final List<Diagnostic> warnings;
    private byte[] declarationBytes = new byte[0];
    private byte[] codeBytes = new byte[0];
    private @Nullable Declarations declarations;
    private @Nullable ObjectModule code;

    StoredModule(long key, Inputs inputs, List<Diagnostic> warnings, Declarations declarations, ObjectModule code) {
        this.key = key;
        this.inputs = inputs;
        this.warnings = warnings;
        this.declarations = declarations;
        this.code = code;
    }

    private StoredModule(long key, ByteReader in) {
        this.key = key;
        inputs = Inputs.read(in);
        warnings = CacheFile.diagnostics(in);
        declarationBytes = CacheFile.block(in);
        codeBytes = CacheFile.block(in);
    }

    static @Nullable StoredModule read(Path file, long key) {
        ByteReader in = CacheFile.open(file, key);
        return in == null ? null : new StoredModule(key, in);
    }

    void save(Path file) throws IOException {
        var out = new CacheFile.Writer(key);
        inputs.write(out);
        out.diagnostics(warnings);
        out.block(declarations().toBytes());
        out.block(code().toBytes());
        out.saveAs(file);
    }

    Declarations declarations() {
        if (declarations == null) {
            declarations = Declarations.read(declarationBytes);
        }
        return declarations;
    }

    ObjectModule code() {
        if (code == null) {
            code = ObjectModule.read(codeBytes);
        }
        return code;
    }
}
