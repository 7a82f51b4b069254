package tadpole.debugger.story;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.story.Tracer.Call;
import tadpole.vm.runtime.value.Value;

/** Follows adv3 through an action's remapping, verify, preconditions, check and action. */
final class Adv3Actions extends CommonActions {
    /** What a step in progress has reported. */
    private static final class Reports {
        final @Nullable Attempt attempt;
        String first = "";
        boolean isFailure;

        @Nullable
        Place place;

        Reports(@Nullable Attempt attempt) {
            this.attempt = attempt;
        }
    }

    private final Verdicts verdicts;
    private final Deque<Reports> steps = new ArrayDeque<>();

    Adv3Actions(Game game, Account account) {
        super(game, account);
        verdicts = new Verdicts(account, "VerifyResultList", "addResult");
    }

    /** Of a report or a verify result, with its parameters filled in. */
    private String messageOf(long result) {
        long text = game.ask(result, "messageText_");
        long expanded = game.ask(game.symbol("langMessageBuilder"), "generateMessage", text);
        return game.prose(Value.isString(expanded) ? expanded : text);
    }

    @Override
    void watch() {
        super.watch();
        account.need("Action", "doActionOnce", "which actions were tried", this::attempt);
        account.need("Action", "verifyAction", "what verify said", this::verify);
        account.need("PreCondition", "checkPreCondition", "which preconditions were met", this::precondition);
        account.onMethods("Thing", CHECK, this::check);
        account.onMethod("Action", "execAction", call -> {
            if (!game.isKind(call.self(), "TAction")) {
                carryOut(call);
            }
        });
        account.need("CommandTranscript", "addReport", "what a refusal said", this::report);
        account.needFunction("remapAction", "which remappings applied", this::remap);
        account.onMethod("UndoAction", "performUndo", this::undo);
        account.needFunction("execNestedAction", "which actions took the place of others", call -> {
            if (Game.holds(call.argument(0))) {
                causing(call, Game.holds(call.argument(1)) ? Attempt.Cause.REMAPPED : Attempt.Cause.INSTEAD);
            }
        });
    }

    private long global(String property) {
        return game.ask(game.symbol("libGlobal"), property);
    }

    private void attempt(Call call) {
        beginAttempt(
                call,
                global("curActor"),
                List.of(game.ask(call.self(), "dobjCur_"), game.ask(call.self(), "iobjCur_")));
    }

    private void remap(Call call) {
        List<Long> target = game.elements(call.argument(2));
        if (target.isEmpty()) {
            return;
        }
        long action = global("curAction");
        boolean isDirect = call.argument(1) == game.symbol("DirectObject");
        long property = game.ask(action, isDirect ? "remapDobjProp" : "remapIobjProp");
        long thing = game.ask(action, isDirect ? "dobjCur_" : "iobjCur_");
        String change = " remapped it to " + nameOf(game, target.get(0));
        // While nouns are being resolved, the action does not yet have its objects.
        account.add(
                Game.holds(call.argument(0)) || !Value.isObject(thing)
                        ? new Note("One of the objects" + change, Tone.PLAIN, call.caller())
                        : new Note(
                                "remap: " + game.name(thing) + "." + game.name(property) + change,
                                Tone.PLAIN,
                                game.placeOf(thing, property),
                                call.moment()));
    }

    private void verify(Call call) {
        Attempt attempt = account.attempt();
        if (attempt == null || attempt.action != call.self()) {
            return;
        }
        Place place = call.place();
        verdicts.forget();
        attempt.beginVerifying();
        call.then(results -> {
            long refusal = game.elements(game.ask(results, "results_")).stream()
                    .filter(result -> game.ask(result, "allowAction") == Value.NIL)
                    .findFirst()
                    .orElse(Value.NIL);
            Place refuser = refusal == Value.NIL ? null : Objects.requireNonNullElse(verdicts.placeOf(refusal), place);
            // An implicit action is verified once more than others.
            if (!attempt.isRefused()) {
                verified(attempt, refuser, () -> messageOf(refusal));
            }
        });
    }

    private Reports listen(Call call) {
        Reports reports = new Reports(account.attempt());
        steps.push(reports);
        call.then(result -> steps.pop());
        return reports;
    }

    private void report(Call call) {
        Reports reports = steps.peek();
        if (reports == null || !Objects.equals(reports.attempt, account.attempt()) || reports.isFailure) {
            return;
        }
        boolean isFailure = Game.holds(game.ask(call.argument(0), "isFailure"));
        if (!game.prose(game.ask(call.argument(0), "messageText_")).isEmpty()
                && (isFailure || reports.first.isEmpty())) {
            reports.first = messageOf(call.argument(0));
            reports.isFailure = isFailure;
            reports.place = account.innermost(CHECK.asMatchPredicate(), call.moment());
        }
    }

    private void precondition(Call call) {
        Attempt attempt = account.attempt();
        // This kind only passes the question on, about another object.
        if (attempt != null && !game.isKind(call.self(), "ObjectPreCondition")) {
            Note step = beginPrecondition(call);
            Reports reports = listen(call);
            call.then(result -> {
                if (result == Tracer.THROWN) {
                    unmet(attempt, call.self(), step, reports.first);
                }
            });
        }
    }

    private void check(Call call) {
        Attempt attempt = account.attempt();
        if (attempt == null) {
            return;
        }
        Place place = call.place();
        Note step = account.addAround(call, new Note("check: " + place.title() + " allowed it", Tone.MINOR, place));
        Reports reports = listen(call);
        call.then(result -> {
            if (result != Tracer.THROWN) {
                return;
            } else if (attempt.hasOutcome() || attempt.exit == null) {
                // A check within this one refused, another action took over, or there was an error.
                step.text = "check: " + place.title() + " ran";
            } else {
                refusedByCheck(attempt, step, Objects.requireNonNullElse(reports.place, place), reports.first);
            }
        });
    }

    @Override
    protected void carryOut(Call call) {
        super.carryOut(call);
        Place place = call.place();
        Reports reports = listen(call);
        call.then(result -> {
            if (reports.attempt != null && reports.isFailure) {
                Note step =
                        account.add(new Note("It reported failure" + Note.saying(reports.first), Tone.PROBLEM, place));
                reports.attempt.refuse("failed in " + place.title(), step);
            }
        });
    }
}
