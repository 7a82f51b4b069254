package tadpole.debugger.playthrough;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.edit.CarriedEdit;
import tadpole.debugger.edit.DamagedTextException;
import tadpole.debugger.edit.EditText;
import tadpole.debugger.edit.Words;

/** The stored form of a {@link Fact}, which docs/file-formats.md describes. */
final class FactText {
    private FactText() {}

    static String write(Fact fact) {
        if (fact instanceof Fact.Opened opened) {
            Long seed = opened.conditions().steadySeed();
            return words("opening", fact.id(), nameOf(opened.conditions().player()), seed == null ? "standard" : seed)
                    + restOf(opened.move());
        } else if (fact instanceof Fact.Added added) {
            return words(
                            "turn",
                            fact.id(),
                            added.parent(),
                            Words.quote(Objects.requireNonNull(added.move().command())))
                    + restOf(added.move());
        } else if (fact instanceof Fact.Played played) {
            return words("played", fact.id(), played.time());
        } else if (fact instanceof Fact.Dated dated) {
            return words("dated", fact.id(), dated.time());
        } else if (fact instanceof Fact.Labelled labelled) {
            return words("label", fact.id(), Words.quote(labelled.label()));
        } else if (fact instanceof Fact.Expected expected) {
            Reply reply = expected.reply();
            return words(
                    expected.blessed() ? "blessed" : "expected", fact.id(), reply == null ? "nothing" : wordsOf(reply));
        } else if (fact instanceof Fact.Built built) {
            return words("built", fact.id(), Words.quote(built.build()));
        } else if (fact instanceof Fact.Seen seen) {
            return words("seen", fact.id(), wordsOf(seen.reply()));
        }
        return words(fact instanceof Fact.Removed ? "removed" : "same", fact.id());
    }

    private static String words(Object... words) {
        return Stream.of(words).map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** A test holds these names still. */
    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** All of a move but its command, with a space before each word. */
    static String restOf(Move move) {
        StringBuilder text = new StringBuilder(move.scripted() ? " scripted" : "");
        move.setUp().forEach(expression -> text.append(" set-up ").append(Words.quote(expression)));
        move.answers().forEach(answer -> text.append(' ')
                .append(words("answer", nameOf(answer.kind()), Words.quote(answer.text()))));
        move.edits().forEach(edit -> text.append(" edit ").append(EditText.write(edit)));
        return text + (move.date() == null ? "" : " date " + move.date()) + (move.mayAnswer() ? " may-answer" : "");
    }

    private static String wordsOf(Reply reply) {
        Reply.Aftermath after = reply.aftermath();
        return words(
                nameOf(reply.sequel()),
                Words.quote(reply.problem()),
                Words.quote(after.room()),
                Words.quote(after.score()),
                after.turnsTaken(),
                after.effect(),
                Words.quote(reply.text()));
    }

    static Fact read(String line, int number) throws DamagedTextException {
        Words words = new Words(line, number);
        String kind = words.word();
        String id = idIn(words);
        Fact fact =
                switch (kind) {
                    case "opening" -> new Fact.Opened(id, conditionsIn(words), moveIn(words, null));
                    case "turn" -> new Fact.Added(id, idIn(words), moveIn(words, words.text()));
                    case "removed" -> new Fact.Removed(id);
                    case "played" -> new Fact.Played(id, words.number(0, Instant.MAX.getEpochSecond()));
                    case "dated" -> new Fact.Dated(id, words.number(0, Instant.MAX.getEpochSecond()));
                    case "label" -> new Fact.Labelled(id, words.text());
                    case "expected", "blessed" ->
                        new Fact.Expected(id, kind.equals("blessed"), words.accept("nothing") ? null : replyIn(words));
                    case "built" -> new Fact.Built(id, words.text());
                    case "same" -> new Fact.SeenAsExpected(id);
                    case "seen" -> new Fact.Seen(id, replyIn(words));
                    default -> throw words.damaged("it begins with no word that Tadpole knows");
                };
        words.expectEnd();
        return fact;
    }

    private static String idIn(Words words) throws DamagedTextException {
        String id = words.word();
        if (id.isEmpty() || !id.chars().allMatch(HexFormat::isHexDigit)) {
            throw words.unexpected("a turn's ID");
        }
        return id;
    }

    private static <E extends Enum<E>> E constantIn(Words words, Class<E> type) throws DamagedTextException {
        String name = words.word();
        for (E constant : type.getEnumConstants()) {
            if (nameOf(constant).equals(name)) {
                return constant;
            }
        }
        throw words.unexpected("a word such as " + nameOf(type.getEnumConstants()[0]));
    }

    private static long anyNumberIn(Words words) throws DamagedTextException {
        return words.number(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static Conditions conditionsIn(Words words) throws DamagedTextException {
        return new Conditions(
                constantIn(words, Conditions.Player.class),
                words.accept("standard") ? OptionalLong.empty() : OptionalLong.of(anyNumberIn(words)));
    }

    private static Move moveIn(Words words, @Nullable String command) throws DamagedTextException {
        boolean scripted = words.accept("scripted");
        List<String> setUp = new ArrayList<>();
        while (words.accept("set-up")) {
            setUp.add(words.text());
        }
        List<Move.Answer> answers = new ArrayList<>();
        while (words.accept("answer")) {
            answers.add(new Move.Answer(constantIn(words, InputKind.class), words.text()));
        }
        List<CarriedEdit> edits = new ArrayList<>();
        while (words.accept("edit")) {
            edits.add(EditText.read(words));
        }
        try {
            return new Move(
                    command,
                    answers,
                    scripted,
                    setUp,
                    edits,
                    words.accept("date") ? ZonedDateTime.parse(words.word()) : null,
                    words.accept("may-answer"));
        } catch (DateTimeException e) {
            throw words.unexpected("a date");
        }
    }

    private static Reply replyIn(Words words) throws DamagedTextException {
        Reply.Sequel sequel = constantIn(words, Reply.Sequel.class);
        String problem = words.text();
        var after = new Reply.Aftermath(words.text(), words.text(), words.atLeast(-1), anyNumberIn(words));
        return new Reply(words.text(), sequel, problem, after);
    }
}
