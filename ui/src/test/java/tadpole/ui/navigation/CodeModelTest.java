package tadpole.ui.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Notices;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextSearch;
import tadpole.ui.project.ProjectView;
import tadpole.ui.session.FakeGame;
import tadpole.ui.source.SourcePoint;
import tadpole.vm.make.project.Environment;

class CodeModelTest {
    private static final List<String> LINES = List.of(
            "#include <tads.h>",
            "fuel() { return 1; }",
            "burn(wick) {",
            "    local a = 1, fuel = 2;",
            "    return fuel + wick;",
            "}");

    private final Map<Path, String> unsaved = new HashMap<>();
    private final CodeModel code =
            new CodeModel(() -> unsaved, FakeGame.ONE_THREAD, FakeGame.ONE_THREAD, new Notices());

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void open() throws IOException {
        source = Files.write(folder.resolve("lamp.t"), LINES);
        Path project = Files.writeString(folder.resolve("lamp.t3m"), "-source lamp\n");
        code.open(CodeModel.Program.of(
                ProjectView.read(project, Environment.isolated(folder.resolve("cache"), List.of()))));
    }

    @Test
    void localsAndParametersHideGlobalsAndAnIncludeLeadsToItsFile() {
        assertThat(definitions(5, "fuel")).containsExactly("lamp.t:4");
        assertThat(definitions(5, "wick")).containsExactly("lamp.t:3");
        assertThat(definitions(1, "tads")).containsExactly("tads.h:1");
    }

    @Test
    void searchSeesUnsavedTextAndCanLeaveOutLibraries() {
        unsaved.put(source, "\n\n  // inputLine\n");
        var search = new SearchModel(code, FakeGame.ONE_THREAD);
        var query = new TextSearch.Query("inputline", false, true, false);
        search.search(new SearchModel.Request(query, false, Optional.empty()));
        assertThat(search.findings().getValue()).singleElement().satisfies(file -> assertThat(file.children())
                .extracting(Finding::place)
                .containsExactly(new Destination(source, 3, 6, 9, "// inputLine")));
        search.search(new SearchModel.Request(query, true, Optional.of("read")));
        assertThat(search.findings().getValue())
                .anyMatch(file -> file.place().file().endsWith("tadsio.h"));
        assertThat(search.summary().getValue()).endsWith("those in libraries are not replaced");
        assertThat(search.replacements()).singleElement().satisfies(change -> assertThat(change.edits())
                .containsExactly(new TextEdit(7, 16, "read")));
    }

    @Test
    void resultsGoWithTheirProject() {
        var search = new SearchModel(code, FakeGame.ONE_THREAD);
        search.search(
                new SearchModel.Request(new TextSearch.Query("wick", true, false, false), false, Optional.of("")));
        assertThat(search.canReplace().getValue()).isTrue();
        code.open(CodeModel.Program.NONE);
        assertThat(search.findings().getValue()).isEmpty();
        assertThat(search.canReplace().getValue()).isFalse();
    }

    @Test
    void aMatchThatIsTakenOffTheListIsNotReplaced() {
        var search = new SearchModel(code, FakeGame.ONE_THREAD);
        search.search(
                new SearchModel.Request(new TextSearch.Query("w(ick)", true, false, true), false, Optional.of("st$1")));
        search.leaveOut(search.findings().getValue().get(0).children().get(0));
        search.refresh();
        int last = String.join("\n", LINES).lastIndexOf("wick");
        assertThat(search.replacements().get(0).edits()).containsExactly(new TextEdit(last, last + 4, "stick"));
        search.search(new SearchModel.Request(new TextSearch.Query("w(", true, false, true), false, Optional.of("")));
        assertThat(search.summary().getValue()).startsWith("That is not a regular expression");
        assertThat(search.canReplace().getValue()).isFalse();
    }

    private List<String> definitions(int line, String word) {
        String text = LINES.get(line - 1);
        var point = new SourcePoint(new SourceLocation(code.sourceOf(source), line), text, text.indexOf(word), "");
        List<Destination> found = new ArrayList<>();
        new SymbolLookup(code).definitions(point, found::addAll);
        return found.stream().map(Destination::place).toList();
    }
}
