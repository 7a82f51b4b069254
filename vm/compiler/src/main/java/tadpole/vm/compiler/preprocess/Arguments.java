package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;

/**
 * What a use of a macro has between its parentheses.
 *
 * @param all everything, commas included
 * @param each the separate arguments; none if the parentheses are empty
 */
record Arguments(List<Lexeme> all, List<List<Lexeme>> each) {
    static final Arguments NONE = new Arguments(List.of(), List.of());

    /** Splits at the commas that are outside all brackets and strings. */
    static Arguments split(List<Lexeme> all) {
        List<List<Lexeme>> each = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < all.size(); i++) {
            switch (all.get(i).kind()) {
                case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, SINGLE_STRING_START, DOUBLE_STRING_START -> depth++;
                case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, SINGLE_STRING_END, DOUBLE_STRING_END -> depth--;
                case COMMA -> {
                    if (depth <= 0) {
                        each.add(all.subList(start, i));
                        start = i + 1;
                    }
                }
                default -> {}
            }
        }
        if (!all.isEmpty()) {
            each.add(all.subList(start, all.size()));
        }
        return new Arguments(all, each);
    }

    /** An argument, or nothing if too few were given. */
    List<Lexeme> get(int index) {
        return index < each.size() ? each.get(index) : List.of();
    }

    /** The number of arguments, where a final comma adds none. */
    int count() {
        return !each.isEmpty() && each.get(each.size() - 1).isEmpty() ? each.size() - 1 : each.size();
    }

    /** The arguments from an index on, with the commas between them. */
    List<Lexeme> from(int index) {
        if (index >= count()) {
            return List.of();
        }
        int start = index;
        for (int i = 0; i < index; i++) {
            start += each.get(i).size();
        }
        return all.subList(start, all.size() - (each.size() - count()));
    }
}
