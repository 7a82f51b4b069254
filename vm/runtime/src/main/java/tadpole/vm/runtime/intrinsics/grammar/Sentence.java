package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The tokens of one call of {@code parseTokens}, and which items each of them matches. */
final class Sentence {
    private final long[] values;
    private final long[] types;
    private final @Nullable String[] texts;
    private final List<List<Dictionary.Match>> words = new ArrayList<>();
    private final WordMatcher matcher;

    /** By position, and one for the end. */
    private final List<BitSet> initials = new ArrayList<>();

    /** The program's own comparator is asked only once about each token and literal. */
    private final Map<Question, Long> answers = new HashMap<>();

    private record Question(String typed, String literal) {}

    Sentence(Vm vm, long[] tokens, @Nullable Dictionary dictionary) {
        values = new long[tokens.length];
        types = new long[tokens.length];
        texts = new String[tokens.length];
        matcher = dictionary == null ? WordMatcher.EXACT : dictionary.matcher(vm);
        for (int i = 0; i < tokens.length; i++) {
            long[] token = vm.elements(tokens[i]);
            if (token == null) {
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("token " + (i + 1) + " is not a list");
            } else if (token.length < 2) {
                throw Fault.indexOutOfRange(2, token.length);
            }
            values[i] = token[0];
            types[i] = token[1];
            String text = Value.isString(token[0]) ? vm.string(token[0]) : null;
            texts[i] = text;
            words.add(text == null || dictionary == null ? List.of() : dictionary.find(vm, text));
            initials.add(text == null ? new BitSet() : matcher.initialsFor(text));
        }
        initials.add(new BitSet());
    }

    int length() {
        return values.length;
    }

    /** Nil past the end. */
    long valueAt(int position) {
        return position < values.length ? values[position] : Value.NIL;
    }

    /** The alternatives of a production, left recursion apart, that are worth trying at a position. */
    List<Alternative> candidates(GrammarProduction production, int position) {
        return production.openings().candidates(initials.get(position));
    }

    /** For an item that takes exactly one token. */
    boolean matches(Item item, int position) {
        if (position == values.length) {
            return false;
        } else if (item.kind == Item.Kind.LITERAL) {
            return Value.isTruthy(quality(item, position));
        } else if (item.kind == Item.Kind.TOKEN_TYPE) {
            return types[position] == item.value;
        }
        for (int property : item.partsOfSpeech) {
            if (isPartOfSpeech(position, property)) {
                return true;
            }
        }
        return false;
    }

    private boolean isPartOfSpeech(int position, int property) {
        for (Dictionary.Match match : words.get(position)) {
            for (int i = 0; i < match.word().meaningCount(); i++) {
                if (match.word().property(i) == property) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What the comparator says of a token and a literal. */
    long quality(Item item, int position) {
        String typed = texts[position];
        if (typed == null) {
            return Value.NIL;
        } else if (matcher instanceof WordMatcher.ProgramDefined) {
            return answers.computeIfAbsent(
                    new Question(typed, item.literal), key -> matcher.match(typed, key.literal()));
        }
        return matcher.match(typed, item.literal);
    }
}
