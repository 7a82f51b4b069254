package tadpole.vm.make.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexerTest {
    private static final String LIBRARY = """
            #include "lamp.h"
            /*
             *   Something that can be
             *   picked up.
             *
             *   It weighs little.
             */
            class Thing: object
                // What it is called.
                name = nil
                burn(fuel, quietly?) { return fuel; }
            ;
            class Other: object name = 'other';
            """;
    private static final String GAME = """
            #include "lamp.h"
            lamp: Thing 'brass lamp'
                name = 'lamp'
                light() {
                    burn(FUEL);
                }
            ;
            + Thing 'wick';
            Room(cellar);
            """;

    private final Indexer indexer = new Indexer();

    @TempDir
    Path folder;

    private Path library;
    private Path game;
    private IndexScope scope;

    @BeforeEach
    void write() throws IOException {
        Path header = Files.writeString(
                folder.resolve("lamp.h"), "/* How much is left. */\n#define FUEL 3\n#define Room(n) n: Thing\n");
        library = Files.writeString(folder.resolve("library.t"), LIBRARY);
        game = Files.writeString(folder.resolve("game.t"), GAME);
        scope = IndexScope.ofFiles(List.of(header, library, game));
    }

    @Test
    void listsAFileInOrderWithWhatMacrosDefine() {
        assertThat(index().in(game))
                .extracting(Declared::title)
                .containsExactly("lamp: Thing", "lamp.name", "lamp.light()", "Thing 'wick'", "cellar: Thing");
    }

    @Test
    void commentsBecomeParagraphs() {
        SymbolIndex index = index();
        assertThat(index.resolve("Thing", "", game, 2))
                .extracting(Declared::comment)
                .containsExactly("Something that can be picked up.\n\nIt weighs little.");
        assertThat(index.resolve("FUEL", "", game, 5))
                .extracting(each -> each.title() + " " + each.comment())
                .containsExactly("#define FUEL 3 How much is left.");
    }

    @Test
    void aMemberIsLookedForAlongTheClasses() {
        SymbolIndex index = index();
        assertThat(index.resolve("burn", "", game, 5))
                .extracting(Declared::title)
                .containsExactly("Thing.burn(fuel, quietly?)");
        assertThat(index.resolve("name", "", game, 5))
                .extracting(Declared::title)
                .containsExactly("lamp.name");
        assertThat(index.resolve("name", "", game, 3))
                .extracting(Declared::comment)
                .containsExactly("What it is called.");
        assertThat(index.resolve("name", "cellar", game, 5))
                .extracting(Declared::title)
                .containsExactly("Thing.name");
        assertThat(index.resolve("name", "unknown", game, 5))
                .extracting(Declared::owner)
                .containsExactly("Thing", "Other", "lamp");
    }

    @Test
    void onlyMembersFollowADot() {
        SymbolIndex index = index();
        assertThat(index.completions("l", false).map(Declared::name)).containsExactly("lamp", "light");
        assertThat(index.completions("l", true).map(Declared::name)).containsExactly("light");
    }

    @Test
    void unsavedTextCountsEvenWithErrorsAndOtherModulesAreNotParsedAgain() {
        SymbolIndex before = index();
        SymbolIndex after = indexer.index(scope, Map.of(game, "broken() { if ( }\ntorch: Thing;\n"));
        assertThat(after.matching("torch")).hasSize(1);
        assertThat(after.matching("cellar")).isEmpty();
        assertThat(after.in(library)).isSameAs(before.in(library));
        assertThat(index().matching("cellar")).hasSize(1);
    }

    private SymbolIndex index() {
        return indexer.index(scope, Map.of());
    }
}
