package tadpole.debugger.story;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.story.Tracer.Call;
import tadpole.vm.runtime.value.Value;

/** Follows the parts of an action's course that adv3 and adv3Lite call by the same names, and the events after it. */
abstract class CommonActions {
    protected static final Pattern CHECK = Pattern.compile("check[DIA]obj[A-Z]\\w*");
    private static final Pattern VERIFY = Pattern.compile("verify[DIA]obj[A-Z]\\w*");
    private static final Pattern ACTION = Pattern.compile("action[DIA]obj[A-Z]\\w*");

    protected final Game game;
    protected final Account account;

    /** Why the next action will be tried, if a call in progress has said. */
    private Attempt.@Nullable Cause nextCause;

    CommonActions(Game game, Account account) {
        this.game = game;
        this.account = account;
    }

    static String nameOf(Game game, long action) {
        return game.className(definitionOf(game, action));
    }

    static @Nullable SourceLocation placeOf(Game game, long action) {
        return game.placeOf(definitionOf(game, action));
    }

    /** An action that has no symbol is an instance, or a grammar rule's. */
    private static long definitionOf(Game game, long action) {
        long base = game.ask(action, "baseActionClass");
        return Value.isObject(base) && !game.hasSymbol(action) ? base : action;
    }

    static Note became(Game game, long action, Call call) {
        return new Note(
                "The command became the action " + nameOf(game, action),
                Tone.PLAIN,
                placeOf(game, action),
                call.moment());
    }

    void watch() {
        account.onMethods("Thing", VERIFY, call -> {
            Attempt attempt = account.attempt();
            if (attempt != null && attempt.verifiers != null) {
                attempt.verifiers.add(call.place());
            }
        });
        account.onMethods("Thing", ACTION, this::carryOut);
        account.onThrow((exception, place) -> {
            Attempt attempt = account.attempt();
            if (attempt != null && game.isKind(exception, "AbortImplicitSignal")) {
                attempt.conclude("was given up, as verify does not allow it implicitly");
            } else if (attempt != null && isExit(exception)) {
                attempt.exit = place;
            }
        });
        watchEvents();
    }

    private boolean isExit(long exception) {
        return game.isKind(exception, "ExitSignal")
                || game.isKind(exception, "ExitActionSignal")
                || game.isKind(exception, "AbortActionSignal");
    }

    protected final void causing(Call call, Attempt.Cause cause) {
        nextCause = cause;
        call.then(result -> nextCause = null);
    }

    /** {@code roles} are the direct object and so on, where the action has them. */
    protected final Attempt beginAttempt(Call call, long actor, List<Long> roles) {
        long action = call.self();
        Attempt outer = account.attempt();
        Attempt.Cause cause = nextCause;
        nextCause = null;
        if (cause == null) {
            cause = outer == null
                    ? Attempt.Cause.COMMAND
                    : Game.holds(game.ask(action, "isImplicit")) ? Attempt.Cause.IMPLICIT : Attempt.Cause.NESTED;
        }
        if (outer != null && (cause == Attempt.Cause.INSTEAD || cause == Attempt.Cause.REMAPPED)) {
            outer.conclude("gave way to " + nameOf(game, action));
        }
        List<Long> things =
                roles.stream().filter(role -> game.isKind(role, "Thing")).toList();
        String title = nameOf(game, action) + namesOf(things);
        if (Value.isObject(actor) && actor != account.story.player()) {
            title += ", by " + game.name(actor) + ",";
        }
        Attempt attempt = account.addAround(
                call, new Attempt(cause, action, things, title, placeOf(game, action), call.moment()));
        call.then(result -> endAttempt(attempt, result));
        return attempt;
    }

    private String namesOf(List<Long> things) {
        return things.isEmpty()
                ? ""
                : "(" + String.join(", ", things.stream().map(game::name).toList()) + ")";
    }

    private void endAttempt(Attempt attempt, long result) {
        Place exit = attempt.exit;
        if (result == Tracer.UNFINISHED) {
            attempt.conclude("has not finished");
        } else if (exit != null && !attempt.hasOutcome()) {
            Note step = account.add(new Note(exit.title() + " stopped it with exit", Tone.PROBLEM, exit));
            attempt.refuse("was stopped by " + exit.title(), step);
        } else if (attempt.children.stream().anyMatch(Attempt.class::isInstance)) {
            attempt.conclude("gave way to another action");
        } else if (attempt.children.isEmpty()) {
            attempt.conclude("ended before any step ran");
        }
    }

    /** Ends the verifying that {@link Attempt#beginVerifying} began. {@code refuser} is null if the action may go on. */
    protected final void verified(Attempt attempt, @Nullable Place refuser, Supplier<String> message) {
        List<Place> verifiers = attempt.verifiers == null ? List.of() : attempt.verifiers;
        attempt.verifiers = null;
        if (refuser == null) {
            verifiers.forEach(
                    place -> account.add(new Note("verify: " + place.title() + " allowed it", Tone.MINOR, place)));
        } else {
            String text = "verify: " + refuser.title() + " refused" + Note.saying(message.get());
            attempt.refuse("was refused by " + refuser.title(), account.add(new Note(text, Tone.PROBLEM, refuser)));
        }
    }

    /** The note is of a precondition that has been met, until {@link #unmet} is called. */
    protected final Note beginPrecondition(Call call) {
        long thing = call.argument(0);
        String subject = game.className(call.self()) + (game.isKind(thing, "Thing") ? " for " + game.name(thing) : "");
        return account.addAround(call, new Note("precondition: " + subject + " was met", Tone.MINOR, call.place()));
    }

    protected final void unmet(Attempt attempt, long precondition, Note step, String message) {
        step.text = step.text.replaceFirst("was met$", "was not met") + Note.saying(message);
        attempt.refuse("was stopped by the precondition " + game.className(precondition), step);
    }

    protected final void refusedByCheck(Attempt attempt, Note step, Place refuser, String message) {
        step.text = "check: " + refuser.title() + " refused" + Note.saying(message);
        step.source = refuser.source();
        attempt.refuse("was refused by " + refuser.title(), step);
    }

    /** The call is of the method that does an action's work. */
    protected void carryOut(Call call) {
        Attempt attempt = account.attempt();
        Place place = call.place();
        account.addAround(call, new Note("action: " + place.title() + " ran", Tone.PLAIN, place));
        if (attempt != null) {
            call.then(result -> {
                if (result != Tracer.UNFINISHED) {
                    attempt.conclude(
                            result == Tracer.THROWN && attempt.exit == null ? "was cut short" : "was carried out");
                }
            });
        }
    }

    /** The call is of the method that takes a turn back, and returns whether it could. */
    protected final void undo(Call call) {
        Note note = account.add(new Note("There was no turn to take back", Tone.PROBLEM, call.place()));
        call.then(result -> {
            if (result != Value.NIL) {
                String command = game.prose(game.ask(game.symbol("libGlobal"), "lastCommandForUndo"));
                note.text =
                        "The game went back to before " + (command.isEmpty() ? "the last turn" : Note.quoted(command));
                note.tone = Tone.STRONG;
            }
        });
    }

    private void watchEvents() {
        if (Value.isObject(game.symbol("eventManager"))) {
            account.need("Fuse", "executeEvent", "which fuses ran", call -> event("Fuse", call));
            account.need("Daemon", "executeEvent", "which daemons ran", call -> event("Daemon", call));
            account.onMethod("PromptDaemon", "executeEvent", call -> event("Prompt daemon", call));
        }
        account.needIfAny(
                "AgendaItem", "invokeItem", "which agenda items ran", call -> happened(call, "Agenda item ", " ran"));
        account.needIfAny("TopicEntry", "handleTopic", "which topic entries answered", call -> {
            String text = "Topic entry " + game.name(call.self()) + " answered";
            account.addAround(call, new Note(text, Tone.PLAIN, game.placeOf(call.self()), call.moment()));
        });
        account.needIfAny("Room", "roomDaemon", "which room daemons ran", call -> {
            if (game.isAuthors(call.place().source())) {
                happened(call, "The room daemon of ", " ran");
            }
        });
    }

    protected final void happened(Call call, String opening, String closing) {
        SourceLocation source = call.place().source();
        source = game.isAuthors(source) ? source : game.placeOf(call.self());
        account.addAround(
                call, new Note(opening + game.name(call.self()) + closing, Tone.PLAIN, source, call.moment()));
    }

    /** The library's own prompt daemons run in every turn, and say nothing about this one. */
    private void event(String kind, Call call) {
        long owner = game.ask(call.self(), "obj_");
        long method = game.ask(call.self(), "prop_");
        SourceLocation source = game.placeOf(owner, method);
        boolean isAuthors = game.isAuthors(source) || game.isAuthors(game.placeOf(owner));
        if (Value.isObject(owner) && (isAuthors || !game.isKind(call.self(), "PromptDaemon"))) {
            String text = kind + " " + game.name(owner) + "." + game.name(method) + " ran";
            account.addAround(call, new Note(text, isAuthors ? Tone.PLAIN : Tone.MINOR, source, call.moment()));
        }
    }
}
