package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.Resource;
import tadpole.vm.make.BuildResult.Outcome;

class BuilderTest {
    private Workspace workspace;

    @BeforeEach
    void writeProgram(@TempDir Path root) {
        workspace = new Workspace(root);
        writeMain("main(args) { \"Hello\"; }");
    }

    private void writeMain(String code) {
        workspace.write("main.t", "#include <tads.h>\n" + code);
    }

    private BuildResult build(BuildMode mode, BuildListener listener, String... words) {
        return new Builder().build(workspace.commandLine(words), mode, listener);
    }

    private String listing(String... words) {
        var text = new StringBuilder();
        var listener = new BuildListener() {
            @Override
            public void listing(String more) {
                text.append(more);
            }
        };
        assertThat(build(BuildMode.AS_CONFIGURED, listener, words).image()).doesNotExist();
        return text.toString();
    }

    @Test
    void aToolsDebugBuildLeavesTheProjectAlone() throws IOException {
        byte[] release = Files.readAllBytes(workspace.make("main.t").image());
        BuildResult debug = build(BuildMode.DEBUG, BuildListener.NONE, "-Fo", "obj", "main.t");

        assertThat(Player.imageOf(debug).debug().hasSymbols()).isTrue();
        assertThat(debug.image()).startsWithRaw(workspace.environment().cacheFolder());
        assertThat(debug.workingFolder()).isEqualTo(workspace.path(""));
        assertThat(workspace.path("main.t3")).hasBinaryContent(release);
        assertThat(workspace.path("obj")).doesNotExist();
    }

    @Test
    void whatCannotBeWrittenInTheProjectGoesToTheCache() {
        workspace.write("blocked", "a file where folders are wanted");
        String[] words = {"-Fo", "blocked/obj", "-o", "blocked/out/game.t3", "main.t"};

        BuildResult release = build(BuildMode.RELEASE, BuildListener.NONE, words);
        assertThat(Player.play(release)).startsWith("Hello");
        assertThat(release.image()).startsWithRaw(workspace.environment().cacheFolder());
        assertThat(workspace.make(words).diagnostics().toString()).contains("game.t3", "cannot write");
    }

    @Test
    void anImageNeverReplacesASource() {
        assertThat(workspace.make("-o", "main.t", "main.t").outcome()).isEqualTo(Outcome.FAILED);
        assertThat(workspace.path("main.t")).content().contains("Hello");
    }

    @Test
    void progressPassesThroughEveryStageInOrder() {
        List<BuildProgress> steps = new ArrayList<>();
        var listener = new BuildListener() {
            @Override
            public void progress(BuildProgress progress) {
                steps.add(progress);
            }
        };
        build(BuildMode.RELEASE, listener, "main.t");
        assertThat(steps.stream().map(BuildProgress::stage).distinct()).containsExactly(BuildProgress.Stage.values());
        assertThat(steps.stream().map(BuildProgress::fraction).toList()).isSorted();
    }

    @Test
    void anEndlessPreinitCanBeCancelled() {
        writeMain("main(args) {}\nPreinitObject execute() { t3DebugTrace(T3DebugLog, 'going'); for (;;) {} };");
        var cancelled = new AtomicBoolean();
        var listener = new BuildListener() {
            @Override
            public void preinitOutput(String text) {
                cancelled.set(true);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        BuildResult result = build(BuildMode.RELEASE, listener, "main.t");
        assertThat(result.outcome()).isEqualTo(Outcome.CANCELLED);
        assertThat(result.image()).doesNotExist();
    }

    @Test
    void preinitLeavesItsStateInTheImage() {
        writeMain("""
                #include <bignum.h>
                class Box: object construct(item) { self.item = item; } item = nil;
                store: PreinitObject
                    doubled = static [1, 2].mapAll({n: n * 2})
                    execute() {
                        ranInBuild = t3GetVMPreinitMode() ? 'yes' : 'no';
                        table = ['k' + 1 -> [new Box('in' + 'side'.toUpper()), [new BigNumber('1.5')]]];
                        walker = doubled.createIterator();
                        walker.getNext();
                        local count = 10;
                        counter = {: ++count};
                        big = makeString('ab', 20000);
                        fresh = t3AllocProp();
                        setMethod(&greet, 'hi' + count);
                    }
                    ranInBuild = nil table = nil walker = nil counter = nil big = nil fresh = nil greet = nil
                ;
                main(args) {
                    local entry = store.table['k1'];
                    "<<store.ranInBuild>> <<entry[1].item>> <<entry[2][1]>> <<store.walker.getNext()>> ";
                    "<<(store.counter)()>> <<store.big.length()>> <<t3AllocProp() == store.fresh ? 'same' : 'new'>> ";
                    store.greet;
                }
                """);
        BuildResult result = workspace.make("main.t");
        assertThat(Player.play(result)).isEqualToIgnoringNewLines("yes inSIDE 1.5 4 11 40000 new hi10");
        assertThat(Player.imageOf(result).initializers()).isEmpty();
        assertThat(Player.play(build(BuildMode.DEBUG_WITHOUT_PREINIT, BuildListener.NONE, "-pre", "main.t")))
                .startsWith("no inSIDE");
    }

    @Test
    void aDebuggersBuildOfAnAdv3LiteStoryLeavesPreinitToStartUpUnlessItAwaitsAResource() {
        workspace.write("adv3Lite.tl", "name: adv3Lite\n");
        writeMain("""
                main(args) { "<<clock.when>>"; }
                clock: PreinitObject when = nil execute() { when = t3GetVMPreinitMode() ? 'build' : 'start'; };
                """);
        String story = "-pre -lib adv3Lite main.t -res GameInfo.txt";
        assertThat(playedAfter(BuildMode.DEBUG, story)).startsWith("start");
        assertThat(playedAfter(BuildMode.DEBUG, story + " map.png")).startsWith("build");
        assertThat(playedAfter(BuildMode.DEBUG, "-pre main.t")).startsWith("build");
        assertThat(playedAfter(BuildMode.AS_CONFIGURED, "-d " + story)).startsWith("build");
    }

    private String playedAfter(BuildMode mode, String words) {
        return Player.play(build(mode, BuildListener.NONE, words.split(" ")));
    }

    @Test
    void anErrorInPreinitFailsTheBuildAtItsLine() {
        writeMain("main(args) {}\nPreinitObject items = [] execute() {\n return items[3];\n};");
        BuildResult result = workspace.make("-d", "-pre", "main.t");
        assertThat(result.image()).doesNotExist();
        assertThat(result.diagnostics().toString()).contains("main.t:4: error: preinit failed", "out of range");
    }

    @Test
    void resourcesAreGatheredAfterPreinit() {
        writeMain("""
                #include <file.h>
                main(args) { "<<File.openTextResource('made.txt').readFile()>>"; }
                PreinitObject execute() {
                    local file = File.openTextFile('made.txt', FileAccessWrite);
                    file.writeFile('fresh');
                    file.closeFile();
                };
                """);
        List.of("art/a.png", "art/.hidden", "art/deep/b.png", "flat/c.ogg", "flat/deep/d.ogg", "Title.jpg")
                .forEach(name -> workspace.write(name, name));
        workspace.write("game.t3m", "-lib system main.t -res made.txt art -norecurse flat title.jpg=pics\\main.jpg");

        BuildResult release = workspace.make("game.t3m");
        assertThat(Player.play(release)).startsWith("fresh");
        assertThat(Player.imageOf(release).resources())
                .hasOnlyElementsOfType(Resource.Embedded.class)
                .extracting(Resource::name)
                .containsExactly("made.txt", "art/a.png", "art/deep/b.png", "flat/c.ogg", "pics/main.jpg");
        assertThat(workspace.make("game.t3m").outcome()).isEqualTo(Outcome.UP_TO_DATE);
        workspace.write("art/e.png", "");
        assertThat(workspace.make("game.t3m").outcome()).isEqualTo(Outcome.BUILT);
        assertThat(Player.imageOf(workspace.make("-d", "game.t3m")).resources())
                .contains(new Resource.Linked(
                        "pics/main.jpg", workspace.path("Title.jpg").toString()));
    }

    @Test
    void aMissingResourceFailsOnlyARelease() {
        assertThat(workspace.make("main.t", "-res", "lost.png").diagnostics().toString())
                .contains("error: cannot find the resource 'lost.png'");
        assertThat(workspace.make("-d", "main.t", "-res", "GameInfo.txt").diagnostics())
                .isEmpty();
    }

    @Test
    void headersAreFoundInAnyCaseAndWithBackslashes() {
        workspace.write("Inc/Words.h", "#include \"more.H\"");
        workspace.write("more.h", "#define WORD 'found'");
        writeMain("#include \"inc\\words.h\"\nmain(args) { \"<<WORD>>\"; }");
        assertThat(Player.play(workspace.make("main.t"))).startsWith("found");
    }

    @Test
    void sourceTextGroupsFollowTheOptionAndThePragmas() {
        writeMain("""
                first: object;
                #pragma sourceTextGroup(off)
                second: object;
                main(args) { "<<first.sourceTextGroup.sourceTextGroupName>> <<second.sourceTextGroup == nil ? 'none' : 'some'>>"; }
                """);
        assertThat(Player.play(workspace.make("-Gstg", "-source", "main"))).startsWith("main none");
    }

    @Test
    void anAdventureLibrarysHeaderSaysWhatTheProjectLacks() {
        writeMain("#include <adv3.h>");
        assertThat(workspace.make("main.t").diagnostics().toString()).contains("-lib adv3/adv3", "www.tads.org");
    }

    @Test
    void listsPreprocessedSourceAndIncludedFiles() {
        workspace.write("size.h", "#define SIZE 7");
        workspace.write("main.t", "#include \"size.h\"\nlamp: object size = SIZE + EXTRA;");
        assertThat(listing("-P", "-D", "EXTRA=2", "main.t")).containsIgnoringWhitespaces("size = 7 + 2;");
        assertThat(listing("-Pi", "main.t")).isEqualTo("#include " + workspace.path("size.h") + "\n");
    }

    @Test
    void writesTheProgramsStrings() {
        workspace.make("main.t");
        workspace.make("-Os", "strings.txt", "main.t");
        assertThat(workspace.path("strings.txt")).content().contains("\nHello\n");
    }
}
