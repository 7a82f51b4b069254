package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.TreeMap;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSet;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.intrinsics.file.FileError;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The open log consoles, and the functions that use them. */
final class LogConsoles implements VmPart {
    private static final int TRANSCRIPT_HANDLE = -1;

    private final Map<Integer, Log> open = new TreeMap<>();

    private static LogConsoles of(Vm vm) {
        return vm.part(LogConsoles.class, unused -> new LogConsoles());
    }

    static long create(Vm vm, Args args) {
        Charset charset = charset(vm, args.get(1));
        int width = BigNumber.rounded(vm, args.get(2));
        Log log;
        try {
            log = Log.of(OutputFile.create(vm, args.get(0), charset), width);
        } catch (IOException e) {
            throw FileError.CREATION.fault();
        }
        Map<Integer, Log> open = of(vm).open;
        int handle = 1;
        while (open.containsKey(handle)) {
            handle++;
        }
        open.put(handle, log);
        return Value.ofInt(handle);
    }

    private static Charset charset(Vm vm, long value) {
        if (Value.isObject(value)) {
            return CharacterSet.from(vm, value).charset();
        }
        Charset named = value == Value.NIL ? null : CharacterSets.named(vm.string(value));
        return named != null ? named : Console.localCharset(vm);
    }

    static long close(Vm vm, Args args) {
        int handle = args.integer(0);
        Log log = of(vm).log(handle);
        of(vm).open.remove(handle);
        log.flush(vm);
        log.file().close(vm);
        return Value.NIL;
    }

    static long say(Vm vm, Args args) {
        int handle = args.integer(0);
        Log log = handle == TRANSCRIPT_HANDLE ? Console.of(vm).transcript() : of(vm).log(handle);
        for (int i = 1; log != null && i < args.count(); i++) {
            log.say(vm, IoFunctions.displayText(vm, args.get(i)));
        }
        return Value.NIL;
    }

    private Log log(int handle) {
        Log log = open.get(handle);
        if (log == null) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("no open log console has the handle " + handle);
        }
        return log;
    }

    @Override
    public VmPart copy() {
        LogConsoles copy = new LogConsoles();
        open.forEach((handle, log) -> copy.open.put(handle, log.copy()));
        return copy;
    }

    @Override
    public void markReferences(Marker marker) {
        for (Log log : open.values()) {
            marker.mark(log.file().spec());
        }
    }

    @Override
    public void shutDown(Vm vm) {
        for (Log log : open.values()) {
            log.file().release(vm);
        }
    }
}
