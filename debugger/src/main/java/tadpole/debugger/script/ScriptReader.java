package tadpole.debugger.script;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.runtime.intrinsics.console.Scripts;

/** Reads command scripts and event scripts. A transcript reads as the command script of its commands. */
public final class ScriptReader {
    private static final List<String> EXTENSIONS = List.of(".cmd", ".commands");
    private static final long LARGEST_FILE = 64L << 20;
    /** A question that has its prompt on the same line, as in {@code Really quit? (Y is affirmative) > n}. */
    private static final Pattern QUESTION = Pattern.compile("(?m)^[^>\\r\\n]*[?)][ \\u00a0]*>");

    private static final Pattern EVENT = Pattern.compile("<(\\w+)[^>]*>(.*)", Pattern.DOTALL);

    private final List<Move> moves = new ArrayList<>(List.of(Move.OPENING));
    private final List<String> setUp = new ArrayList<>();
    private @Nullable Conditions conditions;

    private ScriptReader() {}

    /** The files in a folder that are named as scripts are, in order. There need be no such folder. */
    public static List<Path> scriptsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> EXTENSIONS.stream().anyMatch(file.toString()::endsWith))
                    // Emacs's locks and macOS's attribute files are named for the script that they lie beside.
                    .filter(file -> !String.valueOf(file.getFileName()).matches("\\.[#_].*"))
                    .sorted()
                    .toList();
        }
    }

    /** Fails with a {@link DebugException} that names the file and the cause. */
    public static Script read(Path file) {
        return read(file, ScriptReader::parse);
    }

    private static Script read(Path file, Function<String, Script> parser) {
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new DebugException("it is too large to be a script");
            }
            return parser.apply(decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new DebugException("cannot read " + file + ": " + FileErrors.describe(e));
        } catch (DebugException e) {
            throw new DebugException("cannot read " + file + ": " + e.getMessage());
        }
    }

    /** A file that is not named as a script may be a transcript. One with nothing to play is refused. */
    public static Script readForPlaying(Path file) {
        boolean isScript = EXTENSIONS.stream().anyMatch(file.toString()::endsWith);
        Script script = read(file, isScript ? ScriptReader::parse : ScriptReader::parseTranscript);
        if (script.moves().equals(List.of(Move.OPENING))) {
            throw new DebugException(
                    "cannot play " + file + ": it has no commands. Each goes on a line of its own, after a >");
        }
        return script;
    }

    /** It shows no answer to a dialog, and its last prompt is no command. */
    private static Script parseTranscript(String text) {
        if (text.replace("\uFEFF", "").startsWith(ScriptWriter.EVENT_HEADER)) {
            return parse(text);
        }
        Script script = parse(QUESTION.matcher(text).replaceAll(">"));
        List<Move> moves = new ArrayList<>(script.moves());
        moves.replaceAll(move -> move.command() == null
                ? move
                : move.withCommand(move.command().strip()).withMayAnswer(false));
        if (moves.get(moves.size() - 1).equals(Move.of(""))) {
            moves.remove(moves.size() - 1);
        }
        return new Script(script.conditions(), moves);
    }

    /** What is neither Unicode nor marked as such was written by a Windows interpreter or editor. */
    private static String decode(byte[] bytes) {
        try {
            return Scripts.charsetOf(bytes, StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    public static Script parse(String text) {
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        boolean hasEvents = !lines.isEmpty() && lines.get(0).strip().equals(ScriptWriter.EVENT_HEADER);
        ScriptReader reader = new ScriptReader();
        for (int index = 0; index < lines.size(); index++) {
            try {
                reader.take(lines.get(index), hasEvents);
            } catch (DebugException | DateTimeException e) {
                String cause = e instanceof DebugException ? e.getMessage() : "that is not a date";
                throw new DebugException("line " + (index + 1) + ": " + cause);
            }
        }
        return new Script(reader.conditions, reader.moves);
    }

    private void take(String line, boolean hasEvents) {
        if (line.startsWith(Notes.MARK)) {
            takeNote(line, line.substring(Notes.MARK.length()));
        } else if (hasEvents) {
            Matcher event = EVENT.matcher(line);
            if (event.matches()) {
                takeEvent(event.group(1).toLowerCase(Locale.ROOT), event.group(2));
            }
        } else if (line.startsWith(">")) {
            type(line.substring(1), false);
            changeLast(move -> move.withMayAnswer(true));
        }
    }

    /** Any other is a comment of the author's. */
    private void takeNote(String line, String note) {
        if (note.startsWith(Notes.EDIT)) {
            setUp.add(note.substring(Notes.EDIT.length()).strip());
        } else if (note.startsWith(Notes.SCRIPTED)) {
            type(note.substring(Notes.SCRIPTED.length()), true);
        } else if (note.startsWith(Notes.DATE)) {
            ZonedDateTime date =
                    ZonedDateTime.parse(note.substring(Notes.DATE.length()).strip());
            changeLast(move -> move.withDate(date));
        } else if (conditions == null) {
            conditions = Notes.conditionsIn(line);
        }
    }

    private void takeEvent(String tag, String text) {
        switch (tag) {
            case "line" -> type(text, false);
            case "key" -> answer(InputKind.KEY, InputKind.keyNamed(text));
            case "href" -> answer(InputKind.KEY, InputKind.linkKey(text));
            case "dialog" -> answer(InputKind.BUTTON, text);
            case "file" -> answer(InputKind.FILE, text);
            case "timeout" -> answer(InputKind.TIMEOUT, "");
            default -> {
                // The others say only that some input ended.
            }
        }
    }

    private void type(String command, boolean scripted) {
        moves.add(new Move(command, List.of(), scripted, setUp, List.of(), null, false));
        setUp.clear();
    }

    private void answer(InputKind kind, String text) {
        changeLast(move -> move.withAnswer(new Move.Answer(kind, text)));
    }

    private void changeLast(UnaryOperator<Move> change) {
        moves.set(moves.size() - 1, change.apply(moves.get(moves.size() - 1)));
    }
}
