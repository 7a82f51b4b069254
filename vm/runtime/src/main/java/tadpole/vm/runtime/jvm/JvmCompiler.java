package tadpole.vm.runtime.jvm;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.CompiledCode;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.RegionCompiler;
import tadpole.vm.runtime.core.interpreter.Site;

/**
 * Compiles for all the VMs of one program. A class holds its VM's stack and heap as constants, so each VM loads its own,
 * but from a class file that is written once.
 */
public final class JvmCompiler implements RegionCompiler {
    private final Program program;

    /** For the image's methods, without traps. Empty where a region cannot be compiled. */
    private final Map<Long, Optional<byte[]>> classFiles = new ConcurrentHashMap<>();

    private @Nullable Linkage linkage;

    public JvmCompiler(Program program) {
        this.program = program;
    }

    @Override
    public @Nullable CompiledCode compile(
            Method method, long[] trapped, int entry, int depth, CallFastPaths fastPaths) {
        byte[] classFile = classFile(method.decoded(), trapped, entry, depth);
        return classFile == null ? null : CompiledCode.load(classFile, Constant.valuesFor(fastPaths, method));
    }

    byte @Nullable [] classFile(DecodedMethod method, long[] trapped, int entry, int depth) {
        if (!Region.allowsDepth(depth)) {
            return null;
        } else if (method.address() == DecodedMethod.NO_ADDRESS || trapped != method.instructions) {
            return translate(method, trapped, entry, depth);
        }
        // A site has room for both the entry and the depth.
        long key = (long) method.address() << 32 | Site.of(entry, depth);
        return classFiles
                .computeIfAbsent(key, absent -> Optional.ofNullable(translate(method, trapped, entry, depth)))
                .orElse(null);
    }

    /** Tries ever smaller regions, until one is short enough. */
    private byte @Nullable [] translate(DecodedMethod method, long[] trapped, int entry, int depth) {
        for (int most = MOST_INSTRUCTIONS; most > 0; most = most * 2 / 3) {
            Region region = new Region(linkage().opTable, method, trapped, entry, depth, most);
            if (!region.isRegular() || !region.members.get(entry)) {
                break;
            }
            byte[] classFile = Translator.translate(region, linkage());
            if (classFile != null) {
                return classFile;
            }
        }
        return null;
    }

    private synchronized Linkage linkage() {
        if (linkage == null) {

            linkage = new Linkage(program);
        }
        return linkage;
    }

    /**
     * The first translation loads ASM and links the helpers, neither of which a class-data archive can hold. Another core can
     * do that while the run warms up.
     */
    @Override
    public synchronized void expect(DecodedMethod method) {
        if (linkage == null) {
            linkage = new Linkage(program);
            Thread early = new Thread(() -> translateEarly(method), "tadpole-translator");
            early.setDaemon(true);
            early.start();
        }
    }

    private void translateEarly(DecodedMethod method) {
        try {
            classFile(method, method.instructions, 0, 0);
        } catch (RuntimeException | OutOfMemoryError e) {
            // The VM meets the same failure, and reports it, if it ever wants this code.
        }
    }
}
