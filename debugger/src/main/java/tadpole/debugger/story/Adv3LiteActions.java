package tadpole.debugger.story;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.story.Tracer.Call;
import tadpole.vm.runtime.value.Value;

/** Follows adv3Lite through a command's Doer, and an action's remapping, verify, preconditions, check and action. */
final class Adv3LiteActions extends CommonActions {
    /** The Doers that take every command that no other does. */
    private static final Pattern DEFAULT_DOER = Pattern.compile("default\\d*Doer");

    private static final Pattern PRECONDITION = Pattern.compile("checkPreCondition|checkReach\\w*");

    /** What a check stage or a precondition in progress has said, which is how they refuse. */
    private static final class Speech {
        final Pattern speakers;
        final StringBuilder said = new StringBuilder();

        @Nullable
        Note step;

        @Nullable
        Place speaker;

        Speech(Pattern speakers) {
            this.speakers = speakers;
        }
    }

    private final Verdicts verdicts;
    private final Deque<Speech> speeches = new ArrayDeque<>();

    Adv3LiteActions(Game game, Account account) {
        super(game, account);
        verdicts = new Verdicts(account, "Action", "addVerifyResult");
    }

    /** With its parameters filled in. */
    static String messageOf(Game game, long text) {
        long expanded = game.string(text).contains("{") ? game.call("buildMessage", Value.NIL, text) : text;
        return game.prose(Value.isString(expanded) ? expanded : text);
    }

    @Override
    void watch() {
        super.watch();
        account.need("Doer", "exec", "which Doer took the command", this::doer);
        account.need("Action", "exec", "which actions were tried", call -> attempt(call, call.argument(0)));
        account.onMethod("Action", "execAction", call -> {
            attemptIfNew(call, call.argument(0));
            if (!game.isKind(call.self(), "TAction")) {
                carryOut(call);
            }
        });
        account.need(
                "Action",
                "execResolvedAction",
                "which implicit actions were tried",
                call -> attemptIfNew(call, Value.NIL));
        account.need("Action", "verifyObjRole", "what verify said", this::beginVerifying);
        account.need("Action", "verify", "why verify refused", this::verify);
        account.need("PreCondition", "checkPreCondition", "which preconditions were met", this::precondition);
        account.need("Action", "check", "which check refused", this::checkStage);
        account.onMethods("Thing", CHECK, this::check);
        account.onMethod("Action", "doActionOnce", this::actionStage);
        account.need("OutputStream", "writeToStream", "what a refusal said", this::write);
        account.onMethod(null, "doInstead", call -> causing(call, Attempt.Cause.INSTEAD));
        account.onMethod(null, "doNested", call -> causing(call, Attempt.Cause.NESTED));
        account.onFunction(
                "execNestedAction",
                call -> causing(call, Game.holds(call.argument(0)) ? Attempt.Cause.INSTEAD : Attempt.Cause.NESTED));
        account.needIfAny("TravelConnector", "checkTravelBarriers", "which travel barriers refused", this::barriers);
        account.onMethod("Room", "cannotGoThatWay", this::noExit);
        account.onMethod("Room", "cannotGoThatWayInDark", this::noExit);
        account.onMethod("Undo", "execAction", this::undo);
        account.needIfAny("Scene", "start", "which scenes began", call -> happened(call, "Scene ", " began"));
        account.needIfAny("Scene", "end", "which scenes ended", call -> happened(call, "Scene ", " ended"));
    }

    private void doer(Call call) {
        if (!DEFAULT_DOER.matcher(game.name(call.self())).matches()) {
            String text = "The Doer " + Note.quoted(game.string(game.ask(call.self(), "cmd"))) + " took the command";
            account.addAround(call, new Note(text, Tone.STRONG, game.placeOf(call.self()), call.moment()));
        }
    }

    /** An action can be begun at any of three methods, each of which calls the next. */
    private void attemptIfNew(Call call, long command) {
        Attempt attempt = account.attempt();
        if (attempt == null || attempt.action != call.self()) {
            attempt(call, command);
        }
    }

    private void attempt(Call call, long command) {
        long action = call.self();
        List<Long> roles = !game.isKind(action, "TAction")
                ? List.of()
                : Value.isObject(command)
                        ? List.of(game.ask(command, "dobj"), game.ask(command, "iobj"))
                        : List.of(game.ask(action, "curDobj"), game.ask(action, "curIobj"));
        Attempt attempt = beginAttempt(call, game.ask(game.symbol("libGlobal"), "curActor"), roles);
        if (game.isKind(action, "TravelAction") && roles.isEmpty()) {
            // The action learns its direction only once it has begun.
            call.then(result -> attempt.text += "(" + game.name(game.ask(action, "direction")) + ")");
        }
    }

    private void beginVerifying(Call call) {
        Attempt attempt = account.attempt();
        if (attempt != null) {
            attempt.beginVerifying();
            call.then(result -> attempt.verifiers = null);
        }
    }

    private void verify(Call call) {
        Attempt attempt = account.attempt();
        if (attempt == null || attempt.verifiers == null || attempt.action != call.self()) {
            return;
        }
        Place place = call.place();
        verdicts.forget();
        call.then(result -> {
            long thing = call.argument(0);
            long substitute = game.ask(result, "myObj");
            if (Value.isObject(substitute) && substitute != thing) {
                boolean isIndirect = call.argument(1) == game.symbol("IndirectObject");
                long property = game.ask(call.self(), isIndirect ? "remapIobjProp" : "remapDobjProp");
                String text = "remap: " + game.name(thing) + "." + game.name(property) + " remapped it to "
                        + game.name(substitute);
                account.add(new Note(text, Tone.PLAIN, game.placeOf(thing, property), call.moment()));
            }
            Place refuser = game.ask(result, "allowAction") == Value.NIL
                    ? Objects.requireNonNullElse(verdicts.placeOf(result), place)
                    : null;
            verified(attempt, refuser, () -> messageOf(game, game.ask(result, "errMsg")));
        });
    }

    private void precondition(Call call) {
        Attempt attempt = account.attempt();
        // This kind only passes the question on, about another object.
        if (attempt != null && !game.isKind(call.self(), "ObjectPreCondition")) {
            Note step = beginPrecondition(call);
            Speech speech = listen(call, PRECONDITION);
            call.then(result -> {
                if (result == Value.NIL || result == Tracer.THROWN) {
                    step.source = speech.speaker == null ? step.source : speech.speaker.source();
                    unmet(attempt, call.self(), step, step.children.isEmpty() ? messageOf(speech) : "");
                }
            });
        }
    }

    private Speech listen(Call call, Pattern speakers) {
        Speech speech = new Speech(speakers);
        speeches.push(speech);
        call.then(result -> speeches.pop());
        return speech;
    }

    private String messageOf(Speech speech) {
        return messageOf(game, game.newString(speech.said.toString()));
    }

    private void checkStage(Call call) {
        Attempt attempt = account.attempt();
        Speech check = listen(call, CHECK);
        Place place = call.place();
        call.then(result -> {
            if (attempt != null && result == Value.NIL) {
                // A check may be a plain string, and so no call.
                String title = game.name(call.argument(0)) + "." + game.name(call.argument(1));
                Place refuser = check.speaker != null
                        ? check.speaker
                        : game.isKind(call.argument(0), "Thing")
                                ? new Place(title, game.placeOf(call.argument(0), call.argument(1)), call.moment())
                                : place;
                Note step = check.step != null ? check.step : account.add(new Note("", Tone.PROBLEM, refuser));
                refusedByCheck(attempt, step, refuser, messageOf(check));
            }
        });
    }

    private void actionStage(Call call) {
        Attempt attempt = account.attempt();
        Place place = call.place();
        call.then(result -> {
            if (attempt != null && !attempt.hasOutcome() && result != Tracer.THROWN && result != Tracer.UNFINISHED) {
                account.add(new Note("action: no action method ran", Tone.PLAIN, place));
                attempt.conclude("was carried out");
            }
        });
    }

    private void check(Call call) {
        Speech check = speeches.peek();
        if (check != null && check.speakers.equals(CHECK) && check.step == null) {
            Place place = call.place();
            check.step =
                    account.addAround(call, new Note("check: " + place.title() + " allowed it", Tone.MINOR, place));
        }
    }

    private void write(Call call) {
        Speech speech = speeches.peek();
        String text = game.string(call.argument(0));
        // What the library has captured, it says again.
        if (speech == null || (!text.isBlank() && speech.said.toString().equals(text))) {
            return;
        }
        Place speaker = account.innermost(speech.speakers.asMatchPredicate(), call.moment());
        if (speaker != null) {
            speech.said.append(text);
            speech.speaker = speech.speaker == null && !text.isBlank() ? speaker : speech.speaker;
        }
    }

    private void barriers(Call call) {
        Attempt attempt = account.attempt();
        String connector = game.name(call.self());
        call.then(result -> {
            if (result == Value.NIL) {
                String text = connector + " would not let " + game.name(call.argument(0)) + " pass";
                Note step = account.add(new Note(text, Tone.PROBLEM, game.placeOf(call.self()), call.moment()));
                if (attempt != null) {
                    attempt.refuse("was stopped by " + connector, step);
                }
            }
        });
    }

    private void noExit(Call call) {
        Attempt attempt = account.attempt();
        String text = game.name(call.self()) + " has no way in that direction that can be seen";
        Note step = account.add(new Note(text, Tone.PROBLEM, game.placeOf(call.self()), call.moment()));
        if (attempt != null) {
            attempt.refuse("led nowhere", step);
        }
    }
}
