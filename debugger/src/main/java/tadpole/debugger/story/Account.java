package tadpole.debugger.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.TurnLine;
import tadpole.debugger.TurnLine.Tone;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.value.Value;

/** The account of one turn, which a {@link Story}'s watchers write while it is replayed. */
class Account extends Tracer {
    private static final int MOST_NEAR_MISSES = 6;

    protected final Story story;
    protected final List<Noun> nouns = new ArrayList<>();
    protected final List<Attempt> attempts = new ArrayList<>();

    private final List<Note> outermost = new ArrayList<>();
    private final Deque<Note> open = new ArrayDeque<>();
    private final Set<TurnLine> untold = new LinkedHashSet<>();
    private BiConsumer<Long, Place> throwWatcher = (exception, place) -> {};
    private boolean goesOnWithCommand;
    private boolean hasAnswer;
    private @Nullable Moment lastInput;

    Account(InspectionTools tools, Game game, Story story) {
        super(tools, game);
        this.story = story;
    }

    @Override
    public void began() {
        looking(() -> {
            goesOnWithCommand = isWithin("Action");
            story.follow(this);
        });
    }

    /** Whether the first line that was typed only answered a question, which a command of an earlier turn had asked. */
    boolean goesOnWithCommand() {
        return goesOnWithCommand;
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        if (content instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE && lastInput != null) {
            add(new Note("The player answered " + Note.quoted(typed.text()), Tone.PLAIN, null, lastInput));
            hasAnswer = true;
        }
    }

    @Override
    public void visit(Moment now, Site site) {
        super.visit(now, site);
        lastInput = site.kind() == Site.Kind.INPUT ? now : lastInput;
    }

    /** Like {@link #need}, for a class that a game may well be built without. */
    void needIfAny(String className, String method, String part, Consumer<Call> action) {
        if (Value.isObject(game.symbol(className))) {
            need(className, method, part, action);
        }
    }

    void needFunction(String name, String part, Consumer<Call> action) {
        if (!onFunction(name, action)) {
            cannotTell(part, name);
        }
    }

    /** Watches a method without which a part of the account is missing. {@code part} completes "could not tell". */
    void need(String className, String method, String part, Consumer<Call> action) {
        if (!onMethod(className, method, action)) {
            cannotTell(part, className + "." + method);
        }
    }

    private void cannotTell(String part, String lacking) {
        untold.add(TurnLine.of("Could not tell " + part + ": this game's library has no " + lacking)
                .withTone(Tone.MINOR));
    }

    void onThrow(BiConsumer<Long, Place> watcher) {
        throwWatcher = watcher;
    }

    @Override
    protected void thrown(long exception, Place place) {
        // adv3 leaves its question in this way when the player types another command instead.
        if (!hasAnswer && game.isKind(exception, "ReplacementCommandStringException")) {
            goesOnWithCommand = false;
        }
        throwWatcher.accept(exception, place);
    }

    @Override
    protected void faulted(String description, Place place) {
        add(new Note("Run-time error in " + place.title() + ": " + description, Tone.PROBLEM, place));
    }

    <T extends Note> T add(T note) {
        (open.isEmpty() ? outermost : open.element().children).add(note);
        if (note instanceof Attempt attempt) {
            attempts.add(attempt);
        }
        return note;
    }

    /** What is added during the call goes under this note. */
    <T extends Note> T addAround(Call call, T note) {
        open.push(add(note));
        call.then(result -> open.pop());
        return note;
    }

    /** The innermost action in progress. */
    @Nullable
    Attempt attempt() {
        return open.stream()
                .filter(Attempt.class::isInstance)
                .map(Attempt.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** The noun must have its candidates, and the game must still be as the parser saw it. */
    void addNoun(Noun noun, LongPredicate isInScope) {
        nouns.add(add(noun));
        if (noun.candidates.isEmpty() && !noun.words.isEmpty()) {
            List<Long> namesakes = story.thingsCalled(noun.words);
            for (long thing : namesakes.subList(0, Math.min(namesakes.size(), MOST_NEAR_MISSES))) {
                TurnLine why = Reasons.despiteTheWords(game, thing, noun, absenceOf(thing, noun, isInScope));
                noun.children.add(new Note(why.text(), Tone.STRONG, why.source(), noun.moment));
            }
            int more = namesakes.size() - MOST_NEAR_MISSES;
            if (namesakes.isEmpty() || more > 0) {
                String remark = more > 0
                        ? more + " more objects have these words"
                        : "No object in the game has " + (noun.words.size() == 1 ? "this word" : "all these words");
                noun.children.add(new Note(remark, Tone.PLAIN, null, noun.moment));
            }
        }
    }

    protected final @Nullable Absence absenceOf(long thing, Noun noun, LongPredicate isInScope) {
        boolean isHidden = story.isHidden(thing);
        if (!isHidden && isInScope.test(thing)) {
            return null;
        }
        List<Long> usualScope = isHidden ? null : story.scopeOf(noun.actor);
        return usualScope != null && usualScope.contains(thing)
                ? new Absence("this action or question has a narrower scope", game.placeOf(thing))
                : story.absenceOf(thing, noun.actor);
    }

    Noun.Candidate candidate(long thing) {
        return new Noun.Candidate(thing, game.name(thing), game.placeOf(thing));
    }

    protected final List<TurnLine> untold() {
        return List.copyOf(untold);
    }

    List<TurnLine> lines() {
        List<TurnLine> lines = new ArrayList<>(Note.linesOf(outermost));
        if (lines.isEmpty()) {
            lines.add(TurnLine.of("No command was parsed in this turn, and no action or event ran."));
        }
        lines.addAll(untold);
        return lines;
    }
}
