package tadpole.vm.runtime.intrinsics.console;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.intrinsics.file.Resources;

/** Cuts one window's output into words, tags and pictures, for a host that lays HTML out itself. */
final class HtmlStream implements MarkupSink {
    private static final int LARGEST_PICTURE = 8 << 20;

    private final MarkupScanner scanner;
    private final List<HtmlConsole.Piece> pieces = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private char pendingCase;

    HtmlStream() {
        this(new MarkupScanner());
    }

    private HtmlStream(MarkupScanner scanner) {
        this.scanner = scanner;
    }

    HtmlStream copy() {
        HtmlStream copy = new HtmlStream(scanner.copy());
        copy.pendingCase = pendingCase;
        return copy;
    }

    /** Comes before {@link #parse}; see {@link VisibleText}. */
    void report(Vm vm, String markup) {
        VisibleText.report(vm, scanner, markup);
    }

    /** A tag or entity that is unfinished waits for the next call. */
    List<HtmlConsole.Piece> parse(Vm vm, String markup) {
        pieces.clear();
        scanner.scan(markup, this);
        endWords();
        pieces.replaceAll(piece -> withPicture(vm, piece));
        return List.copyOf(pieces);
    }

    @Override
    public void character(char c) {
        if (c == MarkupInterpreter.LOWER_NEXT || c == MarkupInterpreter.CAPITALIZE_NEXT) {
            pendingCase = c;
        } else if (pendingCase != 0 && Character.isLetter(c)) {
            words.append(MarkupInterpreter.inCase(pendingCase, c));
            pendingCase = 0;
        } else {
            words.append(c);
        }
    }

    @Override
    public void tag(Tag tag) {
        endWords();
        Map<String, String> attributes = new HashMap<>();
        tag.attributes().forEach((name, value) -> attributes.put(name, Entities.decode(value)));
        String name =
                tag.name().endsWith("/") ? tag.name().substring(0, tag.name().length() - 1) : tag.name();
        pieces.add(new HtmlConsole.Element(name, tag.closing(), attributes));
    }

    private static HtmlConsole.Piece withPicture(Vm vm, HtmlConsole.Piece piece) {
        if (piece instanceof HtmlConsole.Element element && element.name().equals("img")) {
            String source = element.attributes().getOrDefault("src", "");
            byte[] picture = isResourceName(source) ? Resources.read(vm, source, LARGEST_PICTURE) : null;
            if (picture != null) {
                return new HtmlConsole.Illustration(element.attributes(), ByteBuffer.wrap(picture));
            }
        }
        return piece;
    }

    /** Merely looking for an address or a network path could reach another machine. */
    private static boolean isResourceName(String name) {
        return !name.isEmpty() && !name.contains(":") && !name.startsWith("/") && !name.startsWith("\\");
    }

    private void endWords() {
        if (!words.isEmpty()) {
            pieces.add(new HtmlConsole.Words(words.toString()));
            words.setLength(0);
        }
    }
}
