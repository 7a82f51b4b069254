package tadpole.debugger.edit;

import java.util.HexFormat;

/** Reads one stored line: words, numbers and quoted texts, with a space after each but the last. */
public final class Words {
    private static final int ESCAPE_DIGITS = 4;

    private final String[] words;
    private final int line;
    private int next;

    public Words(String text, int line) {
        words = text.split(" ", -1);
        this.line = line;
    }

    /** One word of printable ASCII, whatever the text holds, so that no encoding or change of line ends can harm it. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each > ' ' && each <= '~' && each != '"' && each != '\\') {
                quoted.append(each);
            } else {
                quoted.append(each == ' ' ? "\\s" : "\\u" + HexFormat.of().toHexDigits(each));
            }
        }
        return quoted.append('"').toString();
    }

    public String word() throws DamagedTextException {
        if (next == words.length) {
            throw damaged("it ends too soon");
        }
        return words[next++];
    }

    public void expect(String wanted) throws DamagedTextException {
        if (!word().equals(wanted)) {
            throw unexpected("the word " + wanted);
        }
    }

    /** Passes over the next word, if it is this one. */
    public boolean accept(String wanted) {
        boolean found = next < words.length && words[next].equals(wanted);
        next += found ? 1 : 0;
        return found;
    }

    public long number(long least, long most) throws DamagedTextException {
        long number;
        try {
            number = Long.parseLong(word());
        } catch (NumberFormatException e) {
            throw unexpected("a number");
        }
        if (number < least || number > most) {
            throw damaged(number + " is out of range");
        }
        return number;
    }

    public int atLeast(int least) throws DamagedTextException {
        return (int) number(least, Integer.MAX_VALUE);
    }

    public String text() throws DamagedTextException {
        String quoted = word();
        int end = quoted.length() - 1;
        if (!quoted.startsWith("\"") || quoted.indexOf('"', 1) != end) {
            throw unexpected("a text in quotes");
        }
        StringBuilder text = new StringBuilder();
        for (int at = 1; at < end; ) {
            if (quoted.charAt(at) != '\\') {
                text.append(quoted.charAt(at++));
            } else if (quoted.startsWith("\\s", at)) {
                text.append(' ');
                at += 2;
            } else {
                text.append(escaped(quoted, at));
                at += 2 + ESCAPE_DIGITS;
            }
        }
        return text.toString();
    }

    private char escaped(String quoted, int at) throws DamagedTextException {
        String escape = quoted.substring(at, Math.min(quoted.length(), at + 2 + ESCAPE_DIGITS));
        if (!escape.matches("\\\\u\\p{XDigit}{4}")) {
            throw damaged(escape + " stands for no character");
        }
        return (char) HexFormat.fromHexDigits(escape.substring(2));
    }

    public void expectEnd() throws DamagedTextException {
        if (next++ < words.length) {
            throw unexpected("the end of the line");
        }
    }

    /** For the word that was read last. */
    public DamagedTextException unexpected(String wanted) {
        String found = words[next - 1];
        return damaged("expected " + wanted + ", not '" + found.substring(0, Math.min(found.length(), 40)) + "'");
    }

    public DamagedTextException damaged(String cause) {
        return new DamagedTextException(line, cause);
    }
}
