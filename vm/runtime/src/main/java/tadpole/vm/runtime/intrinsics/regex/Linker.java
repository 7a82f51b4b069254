package tadpole.vm.runtime.intrinsics.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.unicode.CaseFolding;
import tadpole.vm.runtime.intrinsics.unicode.Cases;

/** Turns syntax into states, working from the end of the pattern so that each state knows what follows it. */
final class Linker {
    private final boolean ignoresCase;
    private final boolean prefersShortest;
    private final List<State> states = new ArrayList<>();
    private final CharSet noCharacters = new CharSet("", List.of(), false, false);
    private int registerCount = Groups.SIZE;

    Linker(PatternParser.Parsed parsed) {
        ignoresCase = parsed.ignoresCase();
        prefersShortest = parsed.prefersShortest();
    }

    State linkPattern(Syntax syntax) {
        return link(syntax, add(State.ACCEPT, Reach.EMPTY));
    }

    State[] states() {
        return states.toArray(new State[0]);
    }

    int registerCount() {
        return registerCount;
    }

    private State link(Syntax syntax, State next) {
        if (syntax instanceof Syntax.Literal literal) {
            return text(literal.text(), next);
        } else if (syntax instanceof Syntax.OneOf oneOf) {
            return character(oneOf, next);
        } else if (syntax instanceof Syntax.Sequence sequence) {
            State first = next;
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                first = link(sequence.parts().get(i), first);
            }
            return first;
        } else if (syntax instanceof Syntax.Alternatives alternatives) {
            List<Syntax> choices = alternatives.choices();
            State first = link(choices.get(choices.size() - 1), next);
            for (int i = choices.size() - 2; i >= 0; i--) {
                first = fork(link(choices.get(i), next), first, prefersShortest);
            }
            return first;
        } else if (syntax instanceof Syntax.Repetition repetition) {
            return repetition(repetition, next);
        } else if (syntax instanceof Syntax.Group group) {
            return mark(2 * group.number(), link(group.body(), mark(2 * group.number() + 1, next)));
        } else if (syntax instanceof Syntax.BackReference reference) {
            State state = before(next, State.BACK_REFERENCE, Reach.ANYTHING);
            state.register = 2 * reference.group();
            return state;
        } else if (syntax instanceof Syntax.Assertion assertion) {
            State state = before(next, assertion.behind() ? State.LOOK_BEHIND : State.LOOK_AHEAD, Reach.EMPTY);
            state.other = link(assertion.body(), add(State.ASSERTED, Reach.EMPTY));
            state.negated = assertion.negated();
            return state;
        }
        State state = before(next, State.ANCHOR, Reach.EMPTY);
        state.anchor = (Anchor) syntax;
        return state;
    }

    private State text(String text, State next) {
        State state = before(next, ignoresCase ? State.FOLDED_TEXT : State.TEXT, reachOfText(text));
        state.text = ignoresCase ? Cases.fold(text) : text;
        return state;
    }

    private State character(Syntax.OneOf oneOf, State next) {
        CharSet set = setOf(oneOf);
        State state = before(next, State.CHARACTER, set.reach());
        state.set = set;
        for (String expansion : expansionsIn(oneOf)) {
            state = fork(state, text(expansion, next), prefersShortest);
        }
        return state;
    }

    private State repetition(Syntax.Repetition repetition, State next) {
        Syntax.OneOf single = asSingleCharacter(repetition.body());
        if (single != null) {
            CharSet set = setOf(single);
            State run = before(next, State.RUN, set.reach().repeated(repetition.least(), repetition.most()));
            run.set = set;
            return counting(run, repetition);
        } else if (repetition.least() == 0 && repetition.most() == 1) {
            State body = link(repetition.body(), next);
            return repetition.lazy() ? fork(next, body, true) : fork(body, next, prefersShortest);
        }
        Reach turn = reachOf(repetition.body());
        State loop = counting(before(next, State.LOOP, turn.repeated(0, repetition.most())), repetition);
        loop.register = registerCount;
        registerCount += 2;
        loop.other = link(repetition.body(), loop);
        State entry = add(State.ENTER_LOOP, turn.repeated(loop.least, loop.most).then(next.reach));
        entry.next = loop;
        return entry;
    }

    private State counting(State state, Syntax.Repetition repetition) {
        state.least = repetition.least();
        state.most = repetition.most();
        state.lazy = repetition.lazy();
        state.prefersShortest = prefersShortest || repetition.lazy();
        return state;
    }

    private State fork(State first, State second, boolean shortest) {
        State state = add(State.FORK, first.reach.or(second.reach));
        state.next = first;
        state.other = second;
        state.prefersShortest = shortest;
        return state;
    }

    private State mark(int register, State next) {
        State state = before(next, State.MARK, Reach.EMPTY);
        state.register = register;
        return state;
    }

    private State before(State next, int kind, Reach own) {
        State state = add(kind, own.then(next.reach));
        state.next = next;
        return state;
    }

    private State add(int kind, Reach reach) {
        State state = new State(kind, states.size(), reach, noCharacters);
        states.add(state);
        return state;
    }

    /** A loop's body leads back to the loop, so its reach is needed before it can be linked. */
    private Reach reachOf(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return reachOfText(literal.text());
        } else if (syntax instanceof Syntax.OneOf oneOf) {
            Reach reach = setOf(oneOf).reach();
            for (String expansion : expansionsIn(oneOf)) {
                reach = reach.or(reachOfText(expansion));
            }
            return reach;
        } else if (syntax instanceof Syntax.Sequence sequence) {
            Reach reach = Reach.EMPTY;
            for (Syntax part : sequence.parts()) {
                reach = reach.then(reachOf(part));
            }
            return reach;
        } else if (syntax instanceof Syntax.Alternatives alternatives) {
            Reach reach = new Reach(0, 0, Reach.UNBOUNDED, 0);
            for (Syntax choice : alternatives.choices()) {
                reach = reach.or(reachOf(choice));
            }
            return reach;
        } else if (syntax instanceof Syntax.Repetition repetition) {
            return reachOf(repetition.body()).repeated(repetition.least(), repetition.most());
        } else if (syntax instanceof Syntax.Group group) {
            return reachOf(group.body());
        }
        return syntax instanceof Syntax.BackReference ? Reach.ANYTHING : Reach.EMPTY;
    }

    private Reach reachOfText(String text) {
        if (!ignoresCase) {
            return Reach.startingWith(text.charAt(0), text.length(), text.length());
        }
        String folded = Cases.fold(text);
        int shortest = (folded.length() - 1) / CaseFolding.LONGEST_EXPANSION + 1;
        return Reach.startingWith(folded.charAt(0), shortest, folded.length())
                .or(Reach.startingWith(Character.toUpperCase(folded.charAt(0)), shortest, folded.length()));
    }

    private CharSet setOf(Syntax.OneOf oneOf) {
        return new CharSet(oneOf.ranges(), oneOf.classes(), oneOf.negated(), ignoresCase);
    }

    /** Null unless the syntax always takes exactly one character and captures nothing. */
    private Syntax.@Nullable OneOf asSingleCharacter(Syntax syntax) {
        Syntax single =
                syntax instanceof Syntax.Literal literal && literal.text().length() == 1
                        ? new Syntax.OneOf(literal.text().repeat(2), List.of(), false)
                        : syntax;
        return single instanceof Syntax.OneOf oneOf && expansionsIn(oneOf).isEmpty() ? oneOf : null;
    }

    /** The texts that a set also matches because one of its members folds to several characters. */
    private List<String> expansionsIn(Syntax.OneOf oneOf) {
        List<String> expansions = new ArrayList<>();
        String ranges = ignoresCase && !oneOf.negated() ? oneOf.ranges() : "";
        for (int i = 0; i < ranges.length(); i += 2) {
            String expansion = CaseFolding.expansion(ranges.charAt(i));
            if (expansion != null && ranges.charAt(i) == ranges.charAt(i + 1)) {
                expansions.add(expansion);
            }
        }
        return expansions;
    }
}
