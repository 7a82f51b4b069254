package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.runtime.core.RuntimeCompiler;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ExportedFault;
import tadpole.vm.runtime.value.Value;

/** Reads the rule text that {@code addAlt} takes, and multiplies out its groups. */
final class RuleParser {
    /** An image counts a production's alternatives in 16 bits. */
    private static final int MOST_ALTERNATIVES = 0xFFFF;

    private record Run(int badness, List<Item> items) {
        Run followedBy(Run other) {
            List<Item> joined = new ArrayList<>(items);
            joined.addAll(other.items);
            return new Run(badness != 0 ? badness : other.badness, joined);
        }
    }

    private final Vm vm;
    private final String text;
    private final long symbols;
    private int at;

    /** With a nil symbol table, names come from the image's debug records. */
    RuleParser(Vm vm, String text, long symbols) {
        this.vm = vm;
        this.text = text;
        this.symbols = symbols;
    }

    List<Alternative> alternatives(long matchClass) {
        List<Run> runs = choice();
        if (!atEnd()) {
            throw error("unexpected ')'");
        }
        List<Alternative> alternatives = new ArrayList<>();
        for (Run run : runs) {
            alternatives.add(
                    new Alternative(0, run.badness(), matchClass, run.items().toArray(new Item[0])));
        }
        return alternatives;
    }

    private List<Run> choice() {
        List<Run> runs = new ArrayList<>();
        do {
            runs.addAll(sequence());
        } while (take("|"));
        return runs;
    }

    private List<Run> sequence() {
        List<Run> runs = List.of(new Run(take("[") ? badness() : 0, List.of()));
        while (!atEndOfSequence()) {
            List<Run> endings = take("(") ? group() : List.of(new Run(0, List.of(item())));
            if ((long) runs.size() * endings.size() > MOST_ALTERNATIVES) {
                throw error("the rule has too many alternatives");
            }
            List<Run> longer = new ArrayList<>();
            for (Run ending : endings) {
                for (Run run : runs) {
                    longer.add(run.followedBy(ending));
                }
            }
            runs = longer;
        }
        return runs;
    }

    private int badness() {
        if (!name().equals("badness")) {
            throw error("the only qualifier is 'badness'");
        }
        try {
            int badness = (take("-") ? -1 : 1) * Integer.decode(name());
            expect("]");
            return badness;
        } catch (NumberFormatException e) {
            throw error("'badness' needs an integer");
        }
    }

    private List<Run> group() {
        List<Run> runs = choice();
        expect(")");
        if (take("->")) {
            throw error("'->' cannot follow a group");
        }
        return runs;
    }

    private Item item() {
        Item item;
        if (take("*")) {
            if (!atEndOfSequence()) {
                throw error("'*' must come last");
            }
            return Item.of(Item.Kind.STAR, Value.NIL);
        } else if (take("'") || take("\"")) {
            item = Item.literal(literal(text.charAt(at - 1)));
        } else if (take("<")) {
            List<Integer> properties = new ArrayList<>();
            while (!take(">")) {
                properties.add(property());
            }
            item = Item.speech(
                    Item.Kind.PARTS_OF_SPEECH,
                    properties.stream().mapToInt(Integer::intValue).toArray());
        } else {
            item = namedItem(name());
        }
        return take("->") ? item.storedIn(property()) : item;
    }

    private Item namedItem(String name) {
        long value = valueOf(name);
        if (Value.tag(value) == Value.PROPERTY) {
            return Item.speech(Item.Kind.PART_OF_SPEECH, Value.payload(value));
        } else if (Value.tag(value) == Value.ENUM) {
            return Item.of(Item.Kind.TOKEN_TYPE, value);
        } else if (vm.objectAs(value, GrammarProduction.class) != null) {
            return Item.of(Item.Kind.PRODUCTION, value);
        }
        throw error("'" + name + "' is not a production, a dictionary property or a token type");
    }

    private int property() {
        String name = name();
        long value = valueOf(name);
        if (Value.tag(value) != Value.PROPERTY) {
            throw error("'" + name + "' is not a property");
        }
        return Value.payload(value);
    }

    private long valueOf(String name) {
        return symbols == Value.NIL
                ? vm.program().names().valueOf(name)
                : vm.heap().get(symbols).index(vm, vm.newString(name));
    }

    private String literal(char quote) {
        StringBuilder literal = new StringBuilder();
        for (char letter = nextInString(); letter != quote; letter = nextInString()) {
            literal.append(letter == '\\' ? escaped(nextInString()) : letter);
        }
        return literal.toString();
    }

    private char escaped(char letter) {
        if (letter != 'u' && letter != 'x') {
            return letter == 'n' ? '\n' : letter == 't' ? '\t' : letter;
        }
        int code = 0;
        for (int digits = letter == 'u' ? 4 : 2; digits > 0 && at < text.length(); digits--) {
            int digit = Character.digit(text.charAt(at), 16);
            if (digit >= 0) {
                code = code * 16 + digit;
                at++;
            }
        }
        return (char) code;
    }

    private char nextInString() {
        if (at == text.length()) {
            throw error("a string is not closed");
        }
        return text.charAt(at++);
    }

    private String name() {
        if (atEnd()) {
            throw error("the rule ends too soon");
        }
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        if (at == start) {
            throw error("unexpected '" + text.charAt(at) + "'");
        }
        return text.substring(start, at);
    }

    private void expect(String symbol) {
        if (!take(symbol)) {
            throw error("'" + symbol + "' is missing");
        }
    }

    private boolean take(String symbol) {
        boolean present = !atEnd() && text.startsWith(symbol, at);
        at += present ? symbol.length() : 0;
        return present;
    }

    private boolean atEndOfSequence() {
        return atEnd() || text.charAt(at) == '|' || text.charAt(at) == ')';
    }

    /** Skips white space and comments first. */
    private boolean atEnd() {
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("//", at)) {
                skipComment("\n");
            } else if (text.startsWith("/*", at)) {
                skipComment("*/");
            } else {
                return false;
            }
        }
        return true;
    }

    private void skipComment(String closer) {
        int end = text.indexOf(closer, at + 2);
        at = end < 0 ? text.length() : end + closer.length();
    }

    private ExportedFault error(String problem) {
        String message = "error in the grammar rule \"" + text + "\": " + problem;
        return new ExportedFault(RuntimeCompiler.EXCEPTION_EXPORT, message, vm.newString(message));
    }
}
