package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.ui.cli.JunitReportTest.query;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tadpole.vm.make.project.Environment;

class TestCommandTest {
    private static final String SOURCE = """
            #include <tads.h>
            #include <file.h>
            main(args)
            {
                randomize();
                for (;;)
                {
                    "\\n&gt;";
                    local word = inputLine();
                    if (word == 'roll')
                        "You roll <<rand(100000)>> in <<getTime()[1]>>.";
                    else if (word == 'note')
                        note();
                    else if (word == 'spin')
                        for (;;) ;
                    else
                        "Never reached.";
                }
            }
            note()
            {
                local file = File.openTextFile('notes.txt', FileAccessReadWriteKeep);
                file.setPosEnd();
                file.writeFile('x');
                "The note has <<file.getFileSize()>> letter.";
                file.closeFile();
            }
            """;

    @TempDir
    Path folder;

    @TempDir
    Path cache;

    private String output;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(folder.resolve("dice.t3m"), "-source dice\n");
        Files.writeString(folder.resolve("dice.t"), SOURCE);
        Files.writeString(Files.createDirectory(folder.resolve("tests")).resolve("play.cmd"), ">roll\n>note\n");
    }

    private int test(String... options) {
        return test(folder, options);
    }

    private int test(Path project, String... options) {
        var bytes = new ByteArrayOutputStream();
        var out = new PrintStream(bytes, true, UTF_8);
        var words = new ArrayList<>(List.of(project.toString()));
        words.addAll(List.of(options));
        int code = new CommandLine(new TestCommand(folders -> Environment.isolated(cache, folders), out, out))
                .execute(words.toArray(String[]::new));
        output = bytes.toString(UTF_8);
        return code;
    }

    @Test
    void aTranscriptThatWasBlessedWithAnAbsolutePathStillPasses() throws IOException {
        Files.writeString(folder.resolve("dice.t"), SOURCE.replace("Never reached.", "At <<__FILE__>>."));
        Files.writeString(folder.resolve("tests/play.cmd"), ">where\n");
        test("--bless");
        Path transcript = folder.resolve("tests/play.txt");
        assertThat(transcript).content().contains("At dice.t.");
        Files.writeString(transcript, Files.readString(transcript).replace("dice.t", "/home/ann/my games/dice.t"));
        assertThat(test()).isZero();
    }

    @Test
    void aBlessedTranscriptPassesUntilTheGameChanges() throws IOException {
        assertThat(test()).isEqualTo(1);
        assertThat(output).contains("new      play");
        assertThat(test("--bless")).isZero();
        assertThat(folder.resolve("tests/play.txt")).content().contains(">roll", "in 2000.", "has 1 letter");
        assertThat(test()).isZero();
        assertThat(folder.resolve("notes.txt")).doesNotExist();

        Files.writeString(folder.resolve("dice.t"), SOURCE.replace("letter.", "character."));
        assertThat(test()).isEqualTo(1);
        assertThat(output)
                .contains("DIFFERS  play, in 1 turn", "Turn 2, blessed")
                .containsPattern("letter\\. +\\| The note has 1 character");
    }

    @Test
    void theJunitReportTellsOfEachRunHoweverItEnds() throws Exception {
        Path report = folder.resolve("reports/junit.xml");
        assertThat(test("--bless", "--junit", report.toString())).isZero();
        assertThat(query(Files.readString(report), "//testcase[@classname='dice'][not(failure)]/@name"))
                .isEqualTo("play");

        assertThat(test("--junit", folder.toString())).isEqualTo(1);
        assertThat(output).contains("1 passed", folder.toString(), "it is a folder");

        Files.writeString(folder.resolve("dice.t"), "main(args) { oops(; }");
        assertThat(test("--junit", report.toString())).isEqualTo(1);
        assertThat(query(Files.readString(report), "//testcase[@name='(build)']/error"))
                .contains("dice.t:1:");
        assertThat(query(Files.readString(report), "//testcase[skipped]/@name")).isEqualTo("play");

        assertThat(test(folder.resolve("absent"), "--junit", report.toString())).isEqualTo(1);
        assertThat(query(Files.readString(report), "//error/@message")).endsWith("absent: no such file");
    }

    @Test
    void aStackTraceDoesNotTieATranscriptToOneSystemLibrary() throws IOException {
        Files.writeString(folder.resolve("dice.t3m"), "-d -source reflect -source dice\n");
        Files.writeString(folder.resolve("dice.t"), "#include <tads.h>\nmain(args) { return args[9]; }\n");
        assertThat(test("--bless")).isZero();
        Path blessed = folder.resolve("tests/play.txt");
        String text = Files.readString(blessed);
        assertThat(text).contains("_main.t, line ", "dice.t, line 2");

        Files.writeString(blessed, text.replaceAll("\\S*_main.t, line ", "/my cache/system-1/lib/_main.t, line 9"));
        assertThat(test()).isZero();
        Files.writeString(blessed, text.replace("dice.t, line 2", "dice.t, line 3"));
        assertThat(test()).isEqualTo(1);
        Files.writeString(blessed, text.replace("flexcall", "other"));
        assertThat(test()).isEqualTo(1);
    }

    @Test
    void theWordingOfAQuestionAboutAFileIsNotCompared() throws IOException {
        Files.writeString(folder.resolve("dice.t"), """
                #include <tads.h>
                main(args) { "Restoring."; inputFile('Which?', InFileOpen, FileTypeT3Save, 0); }
                """);
        Files.writeString(folder.resolve("tests/play.cmd"), "<eventscript>\n<file>absent.t3v\n");
        assertThat(test("--bless")).isZero();
        Path blessed = folder.resolve("tests/play.txt");
        assertThat(blessed).content().contains("The script reads absent.t3v, which cannot be found. Use it anyway?");

        Files.writeString(blessed, "Restoring.\nThe script wants absent.t3v. Go on? (Y)es/(N)o/(C)ancel >\n");
        assertThat(test()).isZero();
        Files.writeString(blessed, "Restoring.\n");
        assertThat(test()).isEqualTo(1);
    }

    @Test
    void theSamplePassesItsOwnTest() {
        assertThat(test(Path.of("..", "samples", "lighthouse"))).isZero();
        assertThat(output).contains("ok       explore");
    }

    @Test
    void reportsTheLinesThatNoTestReached() {
        Path report = folder.resolve("lcov.info");
        assertThat(test("--bless", "--coverage", report.toString())).isZero();
        assertThat(report)
                .content()
                .contains("dice.t\n", "DA:11,1\n", "DA:17,0\n")
                .doesNotContain("_main.t");
    }

    @Test
    void reportsThePassagesThatNoPlayerHasSeen() throws IOException {
        Files.writeString(folder.resolve("dice.t"), """
                #include <tads.h>
                class Thing: object desc = "Nothing special.";
                stone: Thing;
                key: Thing desc = "A brass key.";
                twin: Thing
                    desc = "A brass key."
                ;
                main(args) { stone.desc; key.desc; key.desc; }
                """);
        Path report = folder.resolve("lcov.info");
        assertThat(test("--bless", "--coverage", report.toString())).isZero();
        assertThat(report).content().contains("DA:2,1\n", "DA:4,2\n", "DA:6,0\n");
    }

    @Test
    void aGameThatNeverEndsFailsAndIsNotBlessed() throws IOException {
        Files.writeString(folder.resolve("tests/stuck.cmd"), ">spin\n");
        assertThat(test("stuck", "--bless", "--timeout", "1")).isEqualTo(1);
        assertThat(output).contains("FAILED   stuck");
        assertThat(folder.resolve("tests/stuck.txt")).doesNotExist();
    }

    @Test
    void aReportThatCannotBeWrittenIsNamed() {
        assertThat(test("--bless", "--coverage", folder.toString())).isEqualTo(1);
        assertThat(output).contains("cannot write " + folder + ": it is a folder");
    }

    @Test
    void anUnhandledExceptionsMessageIsAsTheAuthorWroteIt() throws IOException {
        Files.writeString(folder.resolve("dice.t3m"), "-nodef -source dice\n");
        Files.writeString(folder.resolve("dice.t"), """
                #include <tads.h>
                export exceptionMessage;
                class Oops: object construct(text) { exceptionMessage = text.htmlify(); } exceptionMessage = nil;
                _main(args) { throw new Oops('1 < 2 & <b> is &lt;b>'); }
                """);
        assertThat(test()).isEqualTo(1);
        assertThat(output).contains("unhandled exception: 1 < 2 & <b> is &lt;b>");
    }
}
