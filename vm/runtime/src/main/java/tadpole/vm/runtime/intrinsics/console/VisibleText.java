package tadpole.vm.runtime.intrinsics.console;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.TextTracer;

/** Tells a tracer which characters of some output are no markup. An entity counts as coming from its last character. */
final class VisibleText implements MarkupSink {
    private final TextTracer tracer;
    private final String markup;
    private final StringBuilder characters = new StringBuilder();
    private int offset;

    private VisibleText(TextTracer tracer, String markup) {
        this.tracer = tracer;
        this.markup = markup;
    }

    /** The scanner is about to be given the markup, and stays as it is. */
    static void report(Vm vm, MarkupScanner scanner, String markup) {
        TextTracer tracer = vm.text().tracer();
        if (tracer != null) {
            new VisibleText(tracer, markup).scanWith(scanner.copy());
        }
    }

    private void scanWith(MarkupScanner scanner) {
        for (; offset < markup.length(); offset++) {
            scanner.scan(String.valueOf(markup.charAt(offset)), this);
        }
        tracer.printing(characters);
    }

    @Override
    public void character(char c) {
        tracer.copied(markup, offset, offset + 1, characters, characters.length(), 0);
        characters.append(c);
    }

    @Override
    public void tag(Tag tag) {}
}
