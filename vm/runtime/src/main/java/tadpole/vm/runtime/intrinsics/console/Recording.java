package tadpole.vm.runtime.intrinsics.console;

/** A script that is being written: of all events, or of command lines alone. */
record Recording(OutputFile file, boolean allEvents) {
    static Recording start(OutputFile file, boolean allEvents) {
        file.write(allEvents ? Script.EVENT_HEADER + "\n" : "");
        return new Recording(file, allEvents);
    }

    void add(Event event) {
        if (allEvents) {
            file.write(event.toScriptLine());
        } else if (event.type() == EventType.LINE) {
            file.write(">" + event.text() + "\n");
        }
        file.flush();
    }
}
