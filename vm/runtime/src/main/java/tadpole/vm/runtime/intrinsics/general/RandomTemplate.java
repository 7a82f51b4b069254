package tadpole.vm.runtime.intrinsics.general;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/**
 * Makes a random string from a template such as {@code 'A(a|d){2,5}'}. Every choice, count and character class takes a
 * number from the generator even when it has only one outcome, so that a seeded game plays as it does elsewhere.
 */
final class RandomTemplate {
    private static final int DEEPEST_NESTING = 500;
    private static final int PERCENT_FOR_ANOTHER = 67;
    private static final int MOST_EXTRA_REPEATS = 50;

    private final String template;
    private final Generator generator;
    private final StringBuilder result = new StringBuilder();
    private int position;

    private RandomTemplate(String template, Generator generator) {
        this.template = template;
        this.generator = generator;
    }

    static String expand(String template, Generator generator) {
        RandomTemplate expansion = new RandomTemplate(template, generator);
        if (!template.isEmpty()) {
            expansion.alternatives(0).run();
        }
        return expansion.result.toString();
    }

    /** Like the other parsing methods, gives an action that adds to the result. */
    private Runnable alternatives(int depth) {
        if (depth > DEEPEST_NESTING) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("the template's parentheses are nested too deeply");
        }
        List<List<Runnable>> choices = new ArrayList<>();
        while (!endsGroup(depth)) {
            List<Runnable> sequence = new ArrayList<>();
            while (!endsGroup(depth) && !accept('|')) {
                sequence.add(repeated(item(depth)));
            }
            choices.add(sequence);
        }
        accept(')');
        return () -> {
            int choice = generator.below(choices.size());
            if (!choices.isEmpty()) {
                choices.get(choice).forEach(Runnable::run);
            }
        };
    }

    private boolean endsGroup(int depth) {
        return atEnd() || (depth > 0 && template.charAt(position) == ')');
    }

    private Runnable item(int depth) {
        char code = template.charAt(position++);
        return switch (code) {
            case '(' -> alternatives(depth + 1);
            case '"' -> literal(quoted());
            case '%' -> literal(String.valueOf(take('%')));
            case '[' -> oneOf(listedRanges());
            default -> oneOf(rangesOf(code));
        };
    }

    /** Pairs of first and last characters. */
    private static String rangesOf(char code) {
        return switch (code) {
            case 'a' -> "az";
            case 'A' -> "AZ";
            case 'c' -> "azAZ";
            case 'z' -> "09azAZ";
            case 'd' -> "09";
            case 'x' -> "09af";
            case 'X' -> "09AF";
            case 'i' -> " ~";
            case 'l' -> " ~\u00A0\u00FF";
            case 'b' -> "\0\u00FF";
            case 'u' -> " ~\u00A0\uD7FF\uF900\uFFFD";
            default -> "";
        };
    }

    private String listedRanges() {
        StringBuilder ranges = new StringBuilder();
        while (!atEnd() && !accept(']')) {
            char first = listed('%');
            char last = accept('-') ? listed(first) : first;
            ranges.append((char) Math.min(first, last)).append((char) Math.max(first, last));
        }
        return ranges.toString();
    }

    private char listed(char ifMissing) {
        accept('%');
        return take(ifMissing);
    }

    private String quoted() {
        StringBuilder text = new StringBuilder();
        while (!atEnd()) {
            char character = template.charAt(position++);
            if (character == '"' && !accept('"')) {
                break;
            }
            text.append(character);
        }
        return text.toString();
    }

    private Runnable literal(String text) {
        return () -> result.append(text);
    }

    private Runnable oneOf(String ranges) {
        StringBuilder characters = new StringBuilder();
        for (int i = 0; i < ranges.length(); i += 2) {
            for (int code = ranges.charAt(i); code <= ranges.charAt(i + 1); code++) {
                if (code <= 0xFF || Character.isDefined(code)) {
                    characters.append((char) code);
                }
            }
        }
        return () -> {
            int choice = generator.below(characters.length());
            if (!characters.isEmpty()) {
                result.append(characters.charAt(choice));
            }
        };
    }

    private Runnable repeated(Runnable item) {
        if (accept('?')) {
            return between(0, 1, item);
        } else if (accept('*')) {
            return atLeast(0, item);
        } else if (accept('+')) {
            return atLeast(1, item);
        } else if (!accept('{')) {
            return between(1, 1, item);
        }
        int least = number();
        int most = least;
        if (accept(',')) {
            while (template.startsWith(" ", position)) {
                position++;
            }
            if (atEnd() || accept('}')) {
                return atLeast(least, item);
            }
            most = number();
        }
        accept('}');
        return between(Math.min(least, most), Math.max(least, most), item);
    }

    private Runnable between(int least, int most, Runnable item) {
        return () -> repeat(least + generator.below(most - least + 1), item);
    }

    private Runnable atLeast(int least, Runnable item) {
        return () -> {
            repeat(least, item);
            for (int extra = 0; generator.below(100) < PERCENT_FOR_ANOTHER && extra < MOST_EXTRA_REPEATS; extra++) {
                item.run();
            }
        };
    }

    private void repeat(int count, Runnable item) {
        for (int i = 0; i < count; i++) {
            if (result.length() >= GeneralFunctions.LONGEST_RESULT) {
                throw new Fault(ErrorCode.OVERSIZED_STRING);
            }
            item.run();
        }
    }

    private int number() {
        int number = 0;
        while (!atEnd() && template.charAt(position) >= '0' && template.charAt(position) <= '9') {
            number = Math.min(GeneralFunctions.LONGEST_RESULT, number * 10 + template.charAt(position++) - '0');
        }
        return number;
    }

    private boolean accept(char expected) {
        boolean found = !atEnd() && template.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private char take(char ifMissing) {
        return atEnd() ? ifMissing : template.charAt(position++);
    }

    private boolean atEnd() {
        return position == template.length();
    }
}
