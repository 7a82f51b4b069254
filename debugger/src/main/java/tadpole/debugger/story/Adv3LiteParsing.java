package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.story.Tracer.Call;
import tadpole.vm.runtime.value.Value;

/**
 * Follows adv3Lite from a command's words to its action and objects. The parser tries many readings of the words, so each is
 * kept aside until one is carried out, or its error is shown.
 */
final class Adv3LiteParsing {
    private static final Map<String, String> ERRORS = Map.of(
            "AmbiguousError", "The parser asked which was meant",
            "EmptyNounError", "The parser asked for a missing object",
            "UnmatchedNounError", "The parser gave up, as a noun matched nothing",
            "NotUnderstoodError", "The parser found no grammar that fits the command",
            "UnknownWordError", "The parser met a word that is not in the game's dictionary");

    /** A NounPhrase that the parser has tried. */
    private record Phrase(Noun noun, Reading reading, List<Long> scope, Map<Long, Noun.Candidate> byMatch) {}

    /** A Command that the parser has tried, and its phrases by their objects. */
    private record Reading(long command, Note action, Map<Long, Phrase> phrases) {}

    /** What verify said of a candidate. */
    private record Ranked(int rank, @Nullable Place place, String message) {}

    private final Game game;
    private final Account account;
    private final Verdicts verdicts;
    private final Map<Long, Reading> readings = new HashMap<>();
    private final Map<Long, Phrase> phrases = new HashMap<>();

    /** While objects are being scored: the verify result of each, in order. */
    private @Nullable List<Ranked> verifyResults;

    Adv3LiteParsing(Game game, Account account) {
        this.game = game;
        this.account = account;
        verdicts = new Verdicts(account, "Action", "addVerifyResult");
    }

    void watch() {
        account.need("Command", "resolveNouns", "how the command was read", call -> {
            Note action = CommonActions.became(game, game.ask(call.self(), "action"), call);
            readings.put(call.self(), new Reading(call.self(), action, new LinkedHashMap<>()));
        });
        account.need("NounPhrase", "matchVocab", "what the words matched", this::match);
        account.onMethod("Command", "fetchDisambigReply", this::noteAnswer);
        account.need("Action", "scoreObjects", "how the objects were ranked", this::score);
        account.onMethod("Action", "verify", this::verify);
        account.need("Command", "exec", "which action the command became", this::execute);
        account.need("ParseError", "display", "why the parser gave up", this::fail);
    }

    private void match(Call call) {
        long phrase = call.self();
        Reading reading = readings.get(call.argument(0));
        if (reading == null
                || List.of("TopicPhrase", "LiteralPhrase", "NumberPhrase").stream()
                        .anyMatch(kind -> game.isKind(phrase, kind))) {
            return;
        }
        List<String> words = game.elements(game.ask(phrase, "tokens")).stream()
                .map(game::string)
                .toList();
        String text = words.isEmpty() ? game.string(game.ask(phrase, "errName")) : String.join(" ", words);
        Noun noun = new Noun(text, words, game.ask(game.symbol("libGlobal"), "curActor"), call.place());
        call.then(result -> {
            List<Long> scope = game.elements(game.ask(game.ask(reading.command(), "action"), "scopeList"));
            Phrase tried = new Phrase(noun, reading, scope, new HashMap<>());
            phrases.put(phrase, tried);
            reading.phrases().put(phrase, tried);
            for (long match : game.elements(result == Tracer.THROWN ? Value.NIL : game.ask(phrase, "matches"))) {
                Noun.Candidate candidate = account.candidate(game.ask(match, "obj"));
                noun.candidates.add(candidate);
                tried.byMatch().put(match, candidate);
            }
        });
    }

    /** The parser reads the whole command again, with the answers that it has had to its questions. */
    private void noteAnswer(Call call) {
        Phrase phrase = phrases.get(call.callersSelf());
        call.then(answer -> {
            if (phrase != null && Game.holds(answer)) {
                phrase.noun().isSettledByAnswer = true;
            }
        });
    }

    /** For an NPMatch. */
    private Noun.@Nullable Candidate candidateFor(long match) {
        Phrase phrase = phrases.get(game.ask(match, "np"));
        return phrase == null ? null : phrase.byMatch().get(match);
    }

    private void score(Call call) {
        List<Long> matches = game.elements(call.argument(2));
        List<Ranked> ranked = new ArrayList<>();
        verifyResults = ranked;
        call.then(result -> {
            verifyResults = null;
            for (int i = 0; i < matches.size(); i++) {
                Noun.Candidate candidate = candidateFor(matches.get(i));
                long score = game.ask(matches.get(i), "score");
                if (candidate != null && Value.isInt(score)) {
                    candidate.standing = -Value.payload(score);
                    candidate.moment = call.moment();
                    candidate.rank = "score " + Value.payload(score);
                    if (ranked.size() == matches.size()) {
                        Ranked verdict = ranked.get(i);
                        candidate.rank(
                                candidate.rank + ", with verify rank " + verdict.rank(),
                                verdict.place(),
                                verdict.message());
                    }
                    CommonStory.addLikelihood(game, candidate);
                }
            }
        });
    }

    private void verify(Call call) {
        List<Ranked> ranked = verifyResults;
        if (ranked != null) {
            verdicts.forget();
            call.then(result -> {
                long rank = game.ask(result, "resultRank");
                if (Value.isInt(rank)) {
                    String message = Adv3LiteActions.messageOf(game, game.ask(result, "errMsg"));
                    ranked.add(new Ranked(Value.payload(rank), verdicts.placeOf(result), message));
                }
            });
        }
    }

    private void execute(Call call) {
        Reading reading = readings.remove(call.self());
        account.add(CommonActions.became(game, game.ask(call.self(), "action"), call));
        if (reading != null) {
            reading.phrases().forEach((phrase, tried) -> {
                for (long match : game.elements(game.ask(phrase, "matches"))) {
                    Noun.Candidate candidate = tried.byMatch().get(match);
                    if (candidate != null) {
                        candidate.isChosen = true;
                    }
                }
            });
            tell(reading);
        }
    }

    private void tell(Reading reading) {
        reading.phrases().values().forEach(phrase -> account.addNoun(phrase.noun(), phrase.scope()::contains));
    }

    private void fail(Call call) {
        Phrase phrase = phrases.get(game.ask(call.self(), "np"));
        Reading reading = phrase != null ? phrase.reading() : readings.get(game.ask(call.self(), "cmd"));
        if (reading != null) {
            account.add(reading.action());
            tell(reading);
        }
        String kind = game.className(call.self());
        boolean isQuestion = Game.holds(game.ask(call.self(), "curable"));
        String text = ERRORS.getOrDefault(kind, "The parser gave up, with " + kind);
        account.add(new Note(text, isQuestion ? Tone.STRONG : Tone.PROBLEM, call.place()));
    }
}
