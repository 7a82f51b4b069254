package tadpole.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.session.FakeGame;

class ManualTest {
    private final Notices notices = new Notices();
    private final List<URI> browsed = new ArrayList<>();
    private final ManualModel model =
            new ManualModel(Path.of("..").toAbsolutePath().normalize(), FakeGame.ONE_THREAD, notices, browsed::add);

    @Test
    void everyLinkAndPictureOfTheManualLeadsSomewhere() {
        for (Path file : sections().stream().map(Page.Section::file).distinct().toList()) {
            model.open(file, "");
            visit().page().blocks().stream().flatMap(Page::descendantsOf).forEach(node -> {
                assertThat(node).as("%s", file).isNotInstanceOf(HtmlBlock.class);
                if (node instanceof Image image) {
                    assertThat(file.resolveSibling(image.getDestination())).isRegularFile();
                } else if (node instanceof Link link) {
                    model.follow(link.getDestination());
                    assertThat(notices.shown())
                            .as("%s in %s", link.getDestination(), file)
                            .isEmpty();
                    if (!visit().anchor().isEmpty()) {
                        assertThat(visit().page().sections())
                                .as("a link in %s", file)
                                .extracting(Page.Section::anchor)
                                .contains(visit().anchor());
                    }
                    model.open(file, "");
                }
            });
        }
        assertThat(browsed)
                .filteredOn(address -> address.getScheme().equals("file"))
                .allSatisfy(address -> assertThat(Path.of(address)).exists());
    }

    @Test
    void theContentsLeadToAPageAndBackToWhereTheyWereLeft() {
        model.openContents();
        model.scrolledTo(120);
        model.follow("docs/editor.md#library-files");
        assertThat(visit().page().title()).isEqualTo("The editor");
        model.goBack();
        assertThat(Page.textOf(visit().page().blocks().get(1))).contains("Tutorial", "The editor");
        assertThat(visit().scrolled()).isEqualTo(120);
    }

    @Test
    void aSearchPutsHeadingsFirst() {
        assertThat(ManualModel.matching(sections(), "files LIBRARY"))
                .hasSizeGreaterThan(3)
                .first()
                .satisfies(section -> assertThat(section.title()).containsIgnoringCase("library"));
    }

    @Test
    void aMissingManualIsSaidToBeMissing(@TempDir Path empty) {
        new ManualModel(empty, FakeGame.ONE_THREAD, notices, browsed::add).openContents();
        assertThat(notices.shown())
                .extracting(Notice::text)
                .containsExactly("The manual in " + empty + " could not be read: no such file.");
    }

    private ManualModel.Visit visit() {
        return model.visit().getValue().orElseThrow();
    }

    private List<Page.Section> sections() {
        List<Page.Section> all = new ArrayList<>();
        model.readSections(all::addAll);
        return all;
    }
}
