package tadpole.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One page of the manual, parsed. Nothing changes its blocks, so any thread may read them. */
record Page(Path file, List<Node> blocks) {
    /** A heading, and the words under it as far as the next. */
    record Section(Path file, String pageTitle, String title, String text) {
        String anchor() {
            return anchorOf(title);
        }
    }

    static Page read(Path file) throws IOException {
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        return new Page(file, childrenOf(parser.parse(Files.readString(file))).toList());
    }

    String title() {
        return blocks.isEmpty() ? "" : textOf(blocks.get(0));
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Heading heading) {
                String text = blocks.stream()
                        .skip(i + 1L)
                        .takeWhile(block -> !(block instanceof Heading))
                        .flatMap(Page::descendantsOf)
                        .map(Page::ownTextOf)
                        .collect(Collectors.joining(" "));
                sections.add(new Section(file, title(), textOf(heading), text));
            }
        }
        return sections;
    }

    /** The name by which links know a heading, as GitHub makes it. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    static Stream<Node> childrenOf(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** The node itself comes first. */
    static Stream<Node> descendantsOf(Node node) {
        return Stream.concat(Stream.of(node), childrenOf(node).flatMap(Page::descendantsOf));
    }

    static String textOf(Node node) {
        return descendantsOf(node).map(Page::ownTextOf).collect(Collectors.joining());
    }

    private static String ownTextOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak ? " " : "";
    }
}
