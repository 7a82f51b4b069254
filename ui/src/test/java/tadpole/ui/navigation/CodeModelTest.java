package tadpole.ui.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Notices;
import tadpole.ui.project.ProjectView;
import tadpole.ui.session.FakeGame;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.source.TextSearch;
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
    private final CodeModel code = new CodeModel(() -> unsaved, FakeGame.ONE_THREAD, new Notices());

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
        var query = new TextSearch.Query("inputline", false, true);
        search.search(query, false);
        assertThat(search.matches()).containsExactly(new Destination(source, 3, 6, 9, "// inputLine"));
        search.search(query, true);
        assertThat(search.matches()).anyMatch(match -> match.file().endsWith("tadsio.h"));
    }

    private List<String> definitions(int line, String word) {
        String text = LINES.get(line - 1);
        var point = new SourcePoint(new SourceLocation(code.sourceOf(source), line), text, text.indexOf(word), "");
        return new SymbolLookup(code)
                .definitions(point, first -> LINES.subList(first - 1, line)).stream()
                        .map(Destination::place)
                        .toList();
    }
}
