package tadpole.vm.runtime.intrinsics.console;

/** A transcript or log console. As in the reference, an unfinished line reaches the file only when it is flushed. */
record Log(OutputFile file, Formatter formatter) {
    static Log of(OutputFile file, int width) {
        return new Log(file, Formatter.forLog(width, file.charset()));
    }

    Log copy() {
        return new Log(file, formatter.copy());
    }

    void say(String markup) {
        formatter.write(markup);
        file.write(formatter.layout().takeWholeLines());
    }

    void flush() {
        formatter.layout().settle();
        file.write(formatter.layout().takeSettled());
        file.flush();
    }

    /** Copies a line from the keyboard, exactly as it was typed. */
    void addTypedLine(String text) {
        formatter.layout().settlePrompt();
        file.write(formatter.layout().takeSettled() + text + "\n");
        formatter.layout().startLine();
    }
}
