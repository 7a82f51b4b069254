package tadpole.vm.make;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.make.project.Project;

/** What a game calls its files. The project's own have the names that t3make gives them, run in the project's folder. */
class SourceNamesTest {
    private final Workspace workspace;

    SourceNamesTest(@TempDir Path root) {
        workspace = new Workspace(root);
    }

    private Path reporter(String file, String function, String firstLine) {
        return workspace.write(file, """
                #include <tads.h>
                %s
                %s() { "<<__FILE__>> <<t3GetStackTrace(1).srcInfo_[1]>>\\n"; }
                """.formatted(firstLine, function));
    }

    private BuildResult build(String text, BuildMode mode) {
        Project project = Project.read(
                workspace.write("game.t3m", text),
                workspace
                        .environment()
                        .searchingFirst(List.of(workspace.path("../stock"), workspace.path("../addon"))));
        return new Builder().build(project, mode, BuildListener.NONE);
    }

    @Test
    void noNameDependsOnTheMachineAndEachLeadsToItsFile() throws IOException {
        workspace.write("main.t", "main(args) { a(); b(); c(); d(); e(); f(); g(); h(); i(); j(); k(); }");
        workspace.write("../stock/kit/kit.tl", "source: core\nlibrary: xx/xx");
        workspace.write("../addon/kit/xx/xx.tl", "source: words");
        List<Path> files = List.of(
                reporter("rooms/core.t", "a", "#include \"../top.h\""),
                reporter("top.h", "b", "#include <in.h>"),
                reporter("inc/in.h", "c", "#line 40"),
                reporter("src/found.t", "d", ""),
                reporter("../up/near.t", "e", ""),
                reporter("../stock/kit/core.t", "f", "#include <added.h>"),
                reporter("../addon/kit/added.h", "g", ""),
                reporter("../addon/kit/xx/words.t", "h", "#include \"../kit.h\""),
                reporter("../stock/kit/kit.h", "i", ""),
                reporter("../far/away.t", "j", ""));
        reporter("made.t", "k", "#line 5 \"made/up.t\"");
        String project = "-d -o out/game.t3 -I inc -Fs src -source main -source rooms/core -source found"
                + " -source ../up/near -lib kit/kit -source made -source \"" + workspace.path("../far/away") + "\"";

        for (BuildMode mode : List.of(BuildMode.AS_CONFIGURED, BuildMode.DEBUG)) {
            BuildResult result = build(project, mode);
            assertThat(Player.play(result)).isEqualToNormalizingNewlines("""
                    rooms/core.t rooms/core.t
                    top.h top.h
                    inc/in.h inc/in.h
                    src/found.t src/found.t
                    ../up/near.t ../up/near.t
                    kit/core.t kit/core.t
                    kit/added.h kit/added.h
                    kit/xx/words.t kit/xx/words.t
                    kit/kit.h kit/kit.h
                    away.t away.t
                    made/up.t made/up.t
                    """);
            var sources = Player.imageOf(result).debug().sources();
            assertThat(sources.get(0).path()).isEqualTo("_main.t");
            assertThat(sources.stream().map(source -> Path.of(source.placeFrom(result.image()))))
                    .containsAll(files);
            assertThat(Files.readString(result.image(), ISO_8859_1))
                    .doesNotContain(workspace.path("..").toString());
        }
    }

    @Test
    void aModuleIsCompiledAgainWhenOnlyItsNameChanges() {
        workspace.write("main.t", "#include <where.h>\nmain(args) { where(); }");
        reporter("../inc/where.h", "where", "");
        assertThat(Player.play(build("-d -I ../inc -source main", BuildMode.AS_CONFIGURED)))
                .startsWith("../inc/where.h ../inc/where.h");
        assertThat(Player.play(
                        build("-d -I \"" + workspace.path("../inc") + "\" -source main", BuildMode.AS_CONFIGURED)))
                .startsWith("where.h where.h");
    }
}
