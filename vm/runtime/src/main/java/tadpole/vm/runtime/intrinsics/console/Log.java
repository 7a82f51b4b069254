package tadpole.vm.runtime.intrinsics.console;

import tadpole.vm.runtime.core.Vm;

/** A transcript or log console. As in the reference, an unfinished line reaches the file only when it is flushed. */
record Log(OutputFile file, Formatter formatter) {
    static Log of(OutputFile file, int width) {
        return new Log(file, Formatter.forLog(width, file.charset()));
    }

    Log copy() {
        return new Log(file, formatter.copy());
    }

    void say(Vm vm, String markup) {
        formatter.write(markup);
        file.write(vm, formatter.layout().takeWholeLines());
    }

    void flush(Vm vm) {
        formatter.layout().settle();
        file.write(vm, formatter.layout().takeSettled());
        file.flush(vm);
    }

    /** Copies a line from the keyboard, exactly as it was typed. */
    void addTypedLine(Vm vm, String text) {
        formatter.layout().settlePrompt();
        file.write(vm, formatter.layout().takeSettled() + text + "\n");
        formatter.layout().startLine();
    }
}
