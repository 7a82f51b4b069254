package tadpole.vm.runtime.intrinsics.console;

import java.nio.charset.Charset;

/** Turns a stream of marked-up output into plain text, which collects in its layout. */
record Formatter(MarkupScanner scanner, MarkupInterpreter interpreter, PlainLayout layout) {
    static Formatter forScreen(int width, Charset charset) {
        return of(new PlainLayout(width, charset), false);
    }

    static Formatter forLog(int width, Charset charset) {
        return of(new PlainLayout(width, charset), true);
    }

    private static Formatter of(PlainLayout layout, boolean isLog) {
        return new Formatter(new MarkupScanner(), new MarkupInterpreter(layout, isLog), layout);
    }

    Formatter copy() {
        PlainLayout copy = layout.copy();
        return new Formatter(scanner.copy(), interpreter.copyFor(copy), copy);
    }

    void write(String markup) {
        scanner.scan(markup, interpreter);
    }
}
