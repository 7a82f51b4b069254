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

/** Follows adv3 from a command's words to its action and objects. */
final class Adv3Parsing {
    /** The phrases that stand for objects without matching their vocabulary. */
    private static final List<String> WORDLESS = List.of("PronounProd", "EverythingProd", "EverythingButProd");

    private final Game game;
    private final Account account;
    private final Verdicts verdicts;

    /** By ResolveInfo. Those of the parser's rehearsals, which rank the readings of a command, are left out. */
    private final Map<Long, Noun.Candidate> candidates = new HashMap<>();

    Adv3Parsing(Game game, Account account) {
        this.game = game;
        this.account = account;
        verdicts = new Verdicts(account, "VerifyResultList", "addResult");
    }

    void watch() {
        account.needFunction(
                "executeAction",
                "which action the command became",
                call -> account.add(CommonActions.became(game, call.argument(4), call)));
        account.needIfAny(
                "GlobalRemapping", "findGlobalRemapping", "which global remappings applied", this::remapGlobally);
        account.need("NounPhraseWithVocab", "resolveNounsMatchName", "what the words matched", this::match);
        account.need("Action", "getSortedVerifyResults", "how the objects were ranked", this::rank);
        account.need("Action", "doAction", "which objects were chosen", this::choose);
        account.need("Actor", "notifyParseFailure", "why the parser gave up", call -> {
            String text = "The parser gave up, with the message " + game.name(call.argument(1));
            long messages = game.ask(call.self(), "getParserMessageObj");
            account.add(new Note(text, Tone.PROBLEM, game.placeOf(messages, call.argument(1)), call.moment()));
        });
        account.onMethod("playerMessages", "askUnknownWord", call -> {
            String text = "The word " + Note.quoted(game.prose(call.argument(1))) + " is not in the game's dictionary";
            account.add(new Note(text, Tone.PROBLEM, call.place()));
        });
        account.onMethod("playerMessages", "askDisambig", call -> asked(call, "which was meant"));
        account.onMethod("playerMessages", "askMissingObject", call -> asked(call, "for a missing object"));
    }

    private void asked(Call call, String what) {
        account.add(new Note("The parser asked " + what, Tone.STRONG, call.place()));
    }

    private void remapGlobally(Call call) {
        Place place = call.place();
        call.then(result -> {
            List<Long> remapping = game.elements(result);
            if (remapping.size() == 2 && remapping.get(1) != call.argument(2)) {
                String text = "A GlobalRemapping changed it to " + CommonActions.nameOf(game, remapping.get(1));
                account.add(new Note(text, Tone.PLAIN, place));
            }
        });
    }

    private void match(Call call) {
        long production = call.self();
        long resolver = call.argument(1);
        if (!game.isKind(call.argument(0), "BasicResolveResults")) {
            call.then(result -> game.elements(result).forEach(candidates::remove));
            return;
        }
        List<String> words = game.elements(game.ask(production, "getAdjustedTokens")).stream()
                .filter(Value::isString)
                .map(game::string)
                .toList();
        String phrase = game.string(game.ask(production, "getOrigText"));
        Noun noun = new Noun(phrase, words, game.ask(resolver, "actor_"), call.place());

        // With nothing to choose from, the call goes on to complain, and that should come after the reason.
        if (game.elements(call.argument(2)).isEmpty()) {
            add(noun, resolver);
        }
        call.then(result -> {
            game.elements(result).forEach(match -> candidates.put(match, enter(noun, match)));
            if (!game.elements(call.argument(2)).isEmpty()) {
                add(noun, resolver);
            }
        });
    }

    private Noun.Candidate enter(Noun noun, long match) {
        long thing = game.ask(match, "obj_");
        Noun.Candidate candidate = noun.candidate(thing);
        if (candidate == null) {
            candidate = account.candidate(thing);
            noun.candidates.add(candidate);
        }
        return candidate;
    }

    private void add(Noun noun, long resolver) {
        account.addNoun(noun, thing -> Game.holds(game.ask(resolver, "objInScope", thing)));
    }

    private void rank(Call call) {
        verdicts.forget();
        call.then(sorted -> {
            int standing = 0;
            long previous = Value.NIL;
            for (long results : game.elements(sorted)) {
                if (previous != Value.NIL && game.ask(previous, "compareTo", results) != Value.ofInt(0)) {
                    standing++;
                }
                previous = results;
                Noun.Candidate candidate = candidateFor(game.ask(results, "obj_"));
                if (candidate != null) {
                    candidate.standing = standing;
                    describe(candidate, results, call);
                }
            }
        });
    }

    private void describe(Noun.Candidate candidate, long results, Call call) {
        List<Long> all = game.elements(game.ask(results, "results_"));
        long first = game.ask(results, "getEffectiveResult");
        candidate.moment = call.moment();
        // A message cannot be filled in here, as the action does not yet have its objects.
        candidate.rank(rankOf(first), verdicts.placeOf(first), "");
        // The later results and the likelihood of the words break a tie.
        for (long result : all.subList(Math.min(1, all.size()), all.size())) {
            Place place = verdicts.placeOf(result);
            candidate.rank += "; then " + rankOf(result) + (place == null ? "" : ", from " + place.title());
        }
        CommonStory.addLikelihood(game, candidate);
    }

    private String rankOf(long result) {
        long likelihood = game.ask(result, "likelihood");
        if (game.isKind(result, "LogicalVerifyResult") && Value.isInt(likelihood)) {
            return "logical rank " + Value.payload(likelihood);
        }
        String kind = game.className(result).replace("VerifyResult", "");
        return kind.isEmpty() ? "unranked" : Character.toLowerCase(kind.charAt(0)) + kind.substring(1);
    }

    private Noun.@Nullable Candidate candidateFor(long match) {
        Noun.Candidate candidate = candidates.get(match);
        return candidate != null && candidate.thing == game.ask(match, "obj_") ? candidate : null;
    }

    private void choose(Call call) {
        if (game.ask(call.self(), "parentAction") != Value.NIL) {
            return;
        }
        List<Long> matches = new ArrayList<>(game.elements(game.ask(call.self(), "dobjList_")));
        matches.addAll(game.elements(game.ask(call.self(), "iobjList_")));
        Map<Long, Noun> wordless = new LinkedHashMap<>();
        for (long match : matches) {
            Noun.Candidate candidate = candidateFor(match);
            long production = game.ask(match, "np_");
            if (candidate == null && WORDLESS.stream().anyMatch(kind -> game.isKind(production, kind))) {
                String phrase = game.string(game.ask(production, "getOrigText"));
                candidate = enter(
                        wordless.computeIfAbsent(
                                production, unused -> new Noun(phrase, List.of(), call.argument(1), call.place())),
                        match);
            }
            if (candidate != null) {
                candidate.isChosen = true;
            }
        }
        for (Noun noun : wordless.values()) {
            List<Long> scope = game.elements(game.ask(noun.actor, "scopeList"));
            account.addNoun(noun, scope::contains);
        }
        candidates.clear();
    }
}
