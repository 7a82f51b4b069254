package tadpole.vm.runtime.intrinsics.console;

import tadpole.vm.runtime.core.Vm;

/** A script that is being written: of all events, or of command lines alone. */
record Recording(OutputFile file, boolean allEvents) {
    static Recording start(Vm vm, OutputFile file, boolean allEvents) {
        file.write(vm, allEvents ? Script.EVENT_HEADER + "\n" : "");
        return new Recording(file, allEvents);
    }

    void add(Vm vm, Event event) {
        if (allEvents) {
            file.write(vm, event.toScriptLine());
        } else if (event.type() == EventType.LINE) {
            file.write(vm, ">" + event.text() + "\n");
        }
        file.flush(vm);
    }
}
