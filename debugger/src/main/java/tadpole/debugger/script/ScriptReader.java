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
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new DebugException("it is too large to be a script");
            }
            return parse(decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new DebugException("cannot read " + file + ": " + FileErrors.describe(e));
        } catch (DebugException e) {
            throw new DebugException("cannot read " + file + ": " + e.getMessage());
        }
    }

    /** Refuses a file with nothing to play. Of a transcript, the space after each prompt and the last prompt are not commands. */
    public static Script readForPlaying(Path file) {
        Script script = read(file);
        List<Move> moves = new ArrayList<>(script.moves());
        if (script.conditions() == null && EXTENSIONS.stream().noneMatch(file.toString()::endsWith)) {
            moves.replaceAll(move -> move.command() == null
                    ? move
                    : move.withCommand(move.command().strip()));
            if (moves.get(moves.size() - 1).equals(Move.of(""))) {
                moves.remove(moves.size() - 1);
            }
        }
        if (moves.equals(List.of(Move.OPENING))) {
            throw new DebugException(
                    "cannot play " + file + ": it has no commands. Each goes on a line of its own, after a >");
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
        moves.add(new Move(command, List.of(), scripted, setUp, List.of(), null));
        setUp.clear();
    }

    private void answer(InputKind kind, String text) {
        changeLast(move -> move.withAnswer(new Move.Answer(kind, text)));
    }

    private void changeLast(UnaryOperator<Move> change) {
        moves.set(moves.size() - 1, change.apply(moves.get(moves.size() - 1)));
    }
}
