package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The functions that read lines, keys and events, or play and record them. */
public final class InputFunctions {
    private static final int SCRIPT_STATUS_REQUEST = 0x7000;
    private static final int TRANSCRIPT = 1;
    private static final int COMMAND_SCRIPT = 2;
    private static final int EVENT_SCRIPT = 3;

    private InputFunctions() {}

    /** Whether the VM is at a prompt for a line, and not for a key or an event. */
    public static boolean awaitsLine(Vm vm) {
        FunctionTable.Entry function = vm.interpreter().promptingFunction();
        return function != null && function.name().startsWith("inputLine");
    }

    static long inputLine(Vm vm) {
        String line = Keyboard.of(vm).readLine();
        return line == null ? Value.NIL : vm.newString(line);
    }

    static long inputLineTimeout(Vm vm, Args args) {
        Event event = Keyboard.of(vm).readLine(timeout(args));
        return eventList(vm, event, event.type() == EventType.LINE || event.type() == EventType.TIMEOUT);
    }

    static long inputKey(Vm vm) {
        Event event = Keyboard.of(vm).readEvent(Keyboard.KEYS, HostConsole.NO_TIMEOUT);
        return vm.newString(event.type() == EventType.KEY ? event.text() : "[eof]");
    }

    static long inputEvent(Vm vm, Args args) {
        Event event = Keyboard.of(vm).readEvent(Keyboard.EVENTS, timeout(args));
        return eventList(vm, event, event.type() == EventType.KEY || event.type() == EventType.HREF);
    }

    private static int timeout(Args args) {
        return args.has(0) ? Math.max(0, args.integer(0)) : HostConsole.NO_TIMEOUT;
    }

    private static long eventList(Vm vm, Event event, boolean withText) {
        long code = Value.ofInt(event.type().code);
        return withText ? vm.newList(code, vm.newString(event.text())) : vm.newList(code);
    }

    static long setScriptFile(Vm vm, Args args) {
        Scripts scripts = Scripts.of(vm);
        if (args.get(0) == Value.ofInt(SCRIPT_STATUS_REQUEST)) {
            Script script = scripts.current();
            return script == null ? Value.NIL : Value.ofInt(script.flags());
        }
        try {
            if (args.has(0)) {
                scripts.play(args.get(0), args.has(1) ? BigNumber.rounded(vm, args.get(1)) : 0);
            } else {
                scripts.stop();
            }
            return Value.TRUE;
        } catch (IOException e) {
            return Value.NIL;
        }
    }

    static long setLogFile(Vm vm, Args args) {
        int type = args.has(1) ? BigNumber.rounded(vm, args.get(1)) : TRANSCRIPT;
        switch (type) {
            case TRANSCRIPT -> Console.of(vm).stopTranscript();
            case COMMAND_SCRIPT, EVENT_SCRIPT -> Scripts.of(vm).stopRecording();
            default -> throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("there is no log type " + type);
        }
        if (!args.has(0)) {
            return Value.TRUE;
        }
        try {
            OutputFile file = OutputFile.create(vm, args.get(0), Console.localCharset(vm));
            if (type == TRANSCRIPT) {
                Console.of(vm).startTranscript(file);
            } else {
                Scripts.of(vm).startRecording(file, type == EVENT_SCRIPT);
            }
            return Value.TRUE;
        } catch (IOException e) {
            return Value.NIL;
        }
    }

    static long logInputEvent(Vm vm, Args args) {
        long[] event = args.elements(0);
        if (event.length == 0 || (event.length > 1 && !Value.isString(event[1]))) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("an event is a type, and then perhaps a string");
        }
        EventType type = BigNumber.isNumber(vm, event[0])
                ? EventType.withCode(BigNumber.rounded(vm, event[0]))
                : EventType.withTag(vm.string(event[0]).replace("<", "").replace(">", ""));
        if (type != null) {
            Scripts.of(vm).addToRecording(new Event(type, event.length > 1 ? vm.string(event[1]) : ""));
        }
        return Value.NIL;
    }
}
