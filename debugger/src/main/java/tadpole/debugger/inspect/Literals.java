package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.debugger.DebugException;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.value.Value;

/** Reads the value that an author types over a variable: a constant, a name, or a list of those. */
final class Literals {
    /** The characters that a TADS string writes with a backslash, and the letter for each. */
    static final String ESCAPED = "\\\n\r\t\013\017\016\025";

    static final String ESCAPES = "\\nrtb^v ";

    private static final Pattern NUMBER = Pattern.compile("[-+]?(0[xX]\\p{XDigit}+|\\d+)");
    private static final Pattern NAME = Pattern.compile("&?[A-Za-z_]\\w*(#\\d{1,9})?");
    private static final Pattern CODE_POINT = Pattern.compile("\\p{XDigit}{1,4}");

    private final Vm vm;
    private final List<Place> variables;
    private final String text;
    private int at;

    private Literals(Vm vm, List<Place> variables, String text) {
        this.vm = vm;
        this.variables = variables;
        this.text = text;
    }

    /** Names are looked up among {@code variables} first, and then among the game's symbols. */
    static long parse(Vm vm, List<Place> variables, String text) {
        Literals parser = new Literals(vm, variables, text.strip());
        long value = parser.value();
        if (parser.at < parser.text.length()) {
            throw parser.unreadable();
        }
        return value;
    }

    private long value() {
        if (accept('[')) {
            return list();
        } else if (accept('\'')) {
            return string();
        }
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            return integer(number);
        }
        String name = match(NAME);
        if (name.isEmpty()) {
            throw unreadable();
        }
        return named(name);
    }

    private long list() {
        List<Long> elements = new ArrayList<>();
        while (!accept(']')) {
            if (!elements.isEmpty() && !accept(',')) {
                throw unreadable();
            }
            elements.add(value());
        }
        return vm.newList(elements.stream().mapToLong(Long::longValue).toArray());
    }

    private long string() {
        StringBuilder content = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\'') {
                return vm.newString(content.toString());
            }
            content.append(next == '\\' && at < text.length() ? escaped(text.charAt(at++)) : next);
        }
        throw new DebugException("The string has no closing quote.");
    }

    private char escaped(char letter) {
        String digits = letter == 'u' ? match(CODE_POINT) : "";
        if (!digits.isEmpty()) {
            return (char) Integer.parseInt(digits, 16);
        }
        int escape = ESCAPES.indexOf(letter);
        return escape < 0 ? letter : ESCAPED.charAt(escape);
    }

    private static long integer(String digits) {
        try {
            return Value.ofInt(Integer.decode(digits));
        } catch (NumberFormatException e) {
            throw new DebugException(digits + " is not an integer that TADS can hold.");
        }
    }

    private long named(String name) {
        if (name.equals("nil") || name.equals("true")) {
            return Value.ofBoolean(name.equals("true"));
        }
        for (Place variable : variables) {
            if (variable.name().equals(name) && variable.value() != Value.EMPTY) {
                return variable.value();
            }
        }
        int hash = name.indexOf('#');
        long value =
                hash < 0 ? vm.program().names().valueOf(name.replace("&", "")) : numbered(name.substring(hash + 1));
        if (value == Value.EMPTY) {
            throw new DebugException("The game has nothing named " + name + ". A string needs single quotes.");
        } else if (Value.tag(value) == Value.PROPERTY && !name.startsWith("&")) {
            throw new DebugException(name + " is a property; write &" + name + " for a pointer to it.");
        }
        return value;
    }

    /** An object without a name is shown as {@code Thing#123}, and can be typed so. */
    private long numbered(String digits) {
        int id = Integer.parseInt(digits);
        return vm.heap().withId(id) == null ? Value.EMPTY : vm.heap().valueOfId(id);
    }

    private boolean accept(char expected) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }

    private DebugException unreadable() {
        return new DebugException("Enter an integer, a 'string', nil, true, a name or a [list] of those.");
    }
}
