package tadpole.vm.runtime.intrinsics.console;

/** Splits output into characters and tags. A tag or entity may be spread over any number of strings. */
final class MarkupScanner {
    private static final int LONGEST_ENTITY = 10;

    /** A stray angle bracket makes a tag of all that follows, which may have no end. */
    private static final int LONGEST_TAG = 65_536;

    private enum State {
        TEXT,
        ENTITY,
        TAG,
        BEFORE_VALUE,
        QUOTED_VALUE
    }

    private final StringBuilder markup = new StringBuilder();
    private State state = State.TEXT;
    private char quote;

    MarkupScanner copy() {
        MarkupScanner copy = new MarkupScanner();
        copy.markup.append(markup);
        copy.state = state;
        copy.quote = quote;
        return copy;
    }

    void scan(String text, MarkupSink out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (state == State.TEXT) {
                inText(c, out);
            } else if (state == State.ENTITY) {
                inEntity(c, out);
            } else {
                inTag(c, out);
            }
        }
    }

    private void inText(char c, MarkupSink out) {
        if (c == '<' || c == '&') {
            state = c == '<' ? State.TAG : State.ENTITY;
            markup.setLength(0);
        } else {
            out.character(c);
        }
    }

    private void inEntity(char c, MarkupSink out) {
        boolean partOfName = (c < 0x80 && Character.isLetterOrDigit(c)) || (c == '#' && markup.isEmpty());
        if (partOfName && markup.length() < LONGEST_ENTITY) {
            markup.append(c);
            return;
        }
        state = State.TEXT;
        int code = Entities.codePoint(markup.toString());
        out.literal(code == Entities.UNKNOWN ? "&" + markup : Character.toString(code));
        if (code == Entities.UNKNOWN || c != ';') {
            inText(c, out);
        }
    }

    private void inTag(char c, MarkupSink out) {
        if (state == State.QUOTED_VALUE) {
            state = c == quote ? State.TAG : state;
        } else if (c == '>') {
            state = State.TEXT;
            out.tag(Tag.parse(markup.toString()));
            return;
        } else if (state == State.BEFORE_VALUE && (c == '"' || c == '\'')) {
            state = State.QUOTED_VALUE;
            quote = c;
        } else if (c != ' ') {
            state = c == '=' ? State.BEFORE_VALUE : State.TAG;
        }
        if (markup.length() < LONGEST_TAG) {
            markup.append(c);
        }
    }
}
