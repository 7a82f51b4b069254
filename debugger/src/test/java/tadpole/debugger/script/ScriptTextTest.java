package tadpole.debugger.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;

class ScriptTextTest {
    @TempDir
    Path folder;

    @Test
    void readsTheFirstFormatOfNotes() {
        String text = """
                <eventscript>
                #tadpole 1 player html seed -12
                <key>[enter]
                #tadpole edit lamp.moveInto(me)
                <line>look
                <href>north
                <dialog>2
                <file>a b.t3v
                <timeout>
                #tadpole date 2001-02-03T04:05+01:00[Europe/Oslo]
                #tadpole scripted >wait
                """;
        Script script = ScriptReader.parse(text);

        assertThat(script.conditions()).isEqualTo(Conditions.of(Conditions.Player.HTML, -12));
        assertThat(script.moves())
                .extracting(Move::command, Move::scripted, Move::setUp, move -> move.answers()
                        .size())
                .containsExactly(
                        tuple(null, false, List.of(), 1),
                        tuple("look", false, List.of("lamp.moveInto(me)"), 4),
                        tuple("wait", true, List.of(), 0));
        assertThat(ScriptWriter.write(script)).isEqualTo(text);
        assertThat(script.lines()).containsExactly("look", "[button 2]", "a b.t3v");
    }

    @Test
    void whatTheAuthorTypedStaysOneLine() {
        Move move = new Move(
                "say a\n>quit",
                List.of(new Move.Answer(InputKind.KEY, " ")),
                false,
                List.of("1\r>quit"),
                List.of(),
                null,
                false);

        assertThat(ScriptWriter.write(new Script(null, List.of(Move.OPENING, move))))
                .isEqualTo("#tadpole edit 1 >quit\n>say a >quit\n");
    }

    @Test
    void aScriptIsReadHoweverItWasSaved() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252")) {
            Path file =
                    Files.write(folder.resolve("walk.cmd"), ">x café\r\n#tadpole is a fine name\r>n".getBytes(charset));

            assertThat(ScriptReader.read(file).commands())
                    .as(charset)
                    .extracting(Move::command)
                    .containsExactly("x café", "n");
        }
    }

    @Test
    void aMistakeIsNamedWithItsFileAndLine() throws IOException {
        Map<String, String> causes = Map.of(
                "#tadpole 2 player html", "needs a later Tadpole",
                "#tadpole 1 player html seed many", "expected a line like",
                "#tadpole date today", "not a date");
        for (Map.Entry<String, String> mistake : causes.entrySet()) {
            Path file = Files.writeString(folder.resolve("walk.cmd"), ">n\n" + mistake.getKey());

            assertThatThrownBy(() -> ScriptReader.read(file))
                    .hasMessageContainingAll("walk.cmd", "line 2", mistake.getValue());
        }
    }

    @Test
    void aTranscriptGivesItsCommandsAndTheAnswersToItsQuestions() throws IOException {
        Path file = Files.writeString(
                folder.resolve("tester.txt"),
                "Hall\r\n> quit\r\nReally? (Y is affirmative) > n\r\n2 > 1, of course.\r\n>");

        assertThat(ScriptReader.readForPlaying(file).commands()).containsExactly(Move.of("quit"), Move.of("n"));
    }
}
