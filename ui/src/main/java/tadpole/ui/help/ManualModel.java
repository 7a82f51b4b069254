package tadpole.ui.help;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** Which page of the manual is open, and the way back. The pages are those in the folder of the launcher. */
final class ManualModel {
    private static final Pattern NOT_WORD = Pattern.compile("\\W+");

    private final Path home;
    private final Threads threads;
    private final Notices notices;
    private final Consumer<URI> browser;
    private final ObjectProperty<Optional<Visit>> visit = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Visit> earlier = FXCollections.observableArrayList();
    private double scrolled;
    private boolean isBlank = true;

    /** A page, to be shown from a heading, or if that is empty, from so many pixels down. */
    record Visit(Page page, String anchor, double scrolled) {}

    ManualModel(Path home, Threads threads, Notices notices, Consumer<URI> browser) {
        this.home = home;
        this.threads = threads;
        this.notices = notices;
        this.browser = browser;
    }

    ObservableValue<Optional<Visit>> visit() {
        return visit;
    }

    ObservableValue<Boolean> canGoBack() {
        return Bindings.isNotEmpty(earlier);
    }

    /** Whether no page has been asked for yet. */
    boolean isBlank() {
        return isBlank;
    }

    void scrolledTo(double pixels) {
        scrolled = pixels;
    }

    /** The list of pages is the one in the README, so that there is only one to keep. */
    void openContents() {
        open("", () -> {
            Page readme = Page.read(home.resolve("README.md"));
            var title = new Heading();
            title.setLevel(1);
            title.appendChild(new Text("Tadpole's manual"));
            Stream<Node> list = readme.blocks().stream()
                    .filter(TableBlock.class::isInstance)
                    .max(Comparator.comparingLong(table -> Page.descendantsOf(table)
                            .filter(Link.class::isInstance)
                            .count()))
                    .stream();
            return new Page(readme.file(), Stream.concat(Stream.of(title), list).toList());
        });
    }

    /** Takes a name such as {@code editor.md}. */
    void open(String name) {
        open(home.resolve("docs").resolve(name), "");
    }

    void open(Path file, String anchor) {
        open(anchor, () -> Page.read(file));
    }

    /** A page of the manual opens here. Anything else is for the browser. */
    void follow(String link) {
        visit.get().ifPresent(now -> {
            URI target = now.page().file().toUri().resolve(link);
            if ("file".equals(target.getScheme()) && target.getPath().endsWith(".md")) {
                String[] parts = link.split("#", 2);
                Path file = now.page().file();
                open(
                        parts[0].isEmpty()
                                ? file
                                : file.resolveSibling(parts[0]).normalize(),
                        parts.length > 1 ? parts[1] : "");
            } else {
                browser.accept(target);
            }
        });
    }

    void goBack() {
        if (!earlier.isEmpty()) {
            visit.set(Optional.of(earlier.remove(earlier.size() - 1)));
        }
    }

    void readSections(Consumer<List<Page.Section>> then) {
        threads.inBackground(this::allSections, then, this::report);
    }

    /** Those that hold every word, first those with the words in their headings, and then those that use them most. */
    static List<Page.Section> matching(List<Page.Section> sections, String words) {
        List<String> wanted = List.of(words.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        return sections.stream()
                .filter(section -> holdsAll(section.pageTitle() + " " + section.title() + " " + section.text(), wanted))
                .sorted(Comparator.comparing((Page.Section section) -> !holdsAll(section.title(), wanted))
                        .thenComparing(section -> !holdsAll(section.pageTitle(), wanted))
                        .thenComparingLong(section -> -NOT_WORD.splitAsStream(
                                        section.text().toLowerCase(Locale.ROOT))
                                .filter(wanted::contains)
                                .count()))
                .toList();
    }

    private static boolean holdsAll(String text, List<String> words) {
        return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private List<Page.Section> allSections() throws IOException {
        List<Page.Section> sections = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("docs"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                sections.addAll(Page.read(file).sections());
            }
        }
        return sections;
    }

    private void open(String anchor, Callable<Page> read) {
        isBlank = false;
        threads.inBackground(
                read,
                page -> {
                    visit.get().ifPresent(left -> earlier.add(new Visit(left.page(), "", scrolled)));
                    visit.set(Optional.of(new Visit(page, anchor, 0)));
                },
                this::report);
    }

    private void report(Throwable failure) {
        notices.show(Notice.error("The manual in " + home + " could not be read: " + Failures.describe(failure) + ".")
                .passing());
    }
}
