package tadpole.vm.runtime.intrinsics.text;

import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * {@code specialsToHtml} and {@code specialsToText}: renders the TADS formatting characters for a stream of strings.
 * What carries over between strings is kept in the program's state object, in the layout that the manual gives.
 */
final class Specials {
    private static final char BLANK_LINE = 0x0B;
    private static final char LOWER_NEXT = 0x0E;
    private static final char UPPER_NEXT = 0x0F;
    private static final char QUOTED_SPACE = 0x15;

    private static final int IN_LINE = 0x1;
    private static final int UPPER_PENDING = 0x2;
    private static final int LOWER_PENDING = 0x4;
    private static final int IN_TAG = 0x8;
    private static final int IN_DOUBLE_QUOTES = 0x10;
    private static final int IN_SINGLE_QUOTES = 0x20;
    private static final int SPACE_PENDING = 0x40;
    private static final int QUOTED_SPACE_PENDING = 0x80;
    private static final int IN_QUOTATION = 0x100;
    private static final int IN_ENTITY = 0x200;
    private static final int COLUMN_SHIFT = 12;
    private static final int TAB_WIDTH = 4;
    private static final int LONGEST_ENTITY = 10;

    private final boolean html;
    private final StringBuilder result = new StringBuilder();

    /** The tag or entity in progress, without its opening character. */
    private final StringBuilder markup = new StringBuilder();

    private int flags;
    private int column;

    private Specials(boolean html) {
        this.html = html;
    }

    static long toHtml(Vm vm, StringObject self, Args args) {
        return new Specials(true).convert(vm, self.text(), args.get(0));
    }

    static long toText(Vm vm, StringObject self, Args args) {
        return new Specials(false).convert(vm, self.text(), args.get(0));
    }

    private long convert(Vm vm, String text, long state) {
        if (state != Value.NIL && !Value.isObject(state)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the state has to be an object or nil");
        }
        int flagsProperty = vm.program().exportedProperty("String.specialsToHtml.flags");
        int tagProperty = vm.program().exportedProperty("String.specialsToHtml.tag");
        boolean keepsState = state != Value.NIL && flagsProperty != 0 && tagProperty != 0;
        if (keepsState) {
            resume(vm, vm.callMethodNow(state, flagsProperty), vm.callMethodNow(state, tagProperty));
        }
        for (int i = 0; i < text.length(); i++) {
            accept(text.charAt(i));
        }
        if (keepsState) {
            HeapObject holder = vm.heap().get(state);
            holder.setProperty(vm, flagsProperty, Value.ofInt(flags | (column % TAB_WIDTH) << COLUMN_SHIFT));
            holder.setProperty(vm, tagProperty, is(IN_TAG | IN_ENTITY) ? vm.newString(markup.toString()) : Value.NIL);
        }
        return vm.newString(vm.text().rewritten(text, result.toString()));
    }

    private void resume(Vm vm, long savedFlags, long savedMarkup) {
        if (Value.isInt(savedFlags)) {
            flags = Value.payload(savedFlags) & ((1 << COLUMN_SHIFT) - 1);
            column = (Value.payload(savedFlags) >>> COLUMN_SHIFT) % TAB_WIDTH;
        }
        if (Value.isString(savedMarkup)) {
            markup.append(vm.string(savedMarkup));
        }
    }

    private void accept(char character) {
        if (is(IN_TAG)) {
            continueTag(character);
        } else if (is(IN_ENTITY)) {
            continueEntity(character);
        } else if (character == ' ' || character == QUOTED_SPACE) {
            space(character == QUOTED_SPACE);
        } else {
            if (is(SPACE_PENDING | QUOTED_SPACE_PENDING)) {
                write(" ", 1);
                clear(SPACE_PENDING | QUOTED_SPACE_PENDING);
            }
            other(character);
        }
    }

    /** A space waits for the next character, since a quoted one absorbs the ordinary ones around it. */
    private void space(boolean quoted) {
        if (quoted) {
            if (is(QUOTED_SPACE_PENDING)) {
                write(html ? "&nbsp;" : " ", 1);
            }
            clear(SPACE_PENDING);
            flags |= QUOTED_SPACE_PENDING;
        } else if (!is(QUOTED_SPACE_PENDING)) {
            if (is(SPACE_PENDING)) {
                write(" ", 1);
            }
            flags |= SPACE_PENDING;
        }
    }

    private void other(char character) {
        switch (character) {
            case '\n', BLANK_LINE -> {
                endLine(character == BLANK_LINE ? 1 : 0);
                clear(UPPER_PENDING | LOWER_PENDING);
            }
            case UPPER_NEXT -> flags = (flags & ~LOWER_PENDING) | UPPER_PENDING;
            case LOWER_NEXT -> flags = (flags & ~UPPER_PENDING) | LOWER_PENDING;
            case '\t' -> tab();
            case '<' -> open(IN_TAG);
            case '&' -> {
                if (html) {
                    result.append('&');
                } else {
                    open(IN_ENTITY);
                }
            }
            default -> visible(String.valueOf(character));
        }
    }

    private void visible(String character) {
        write(is(UPPER_PENDING) ? Cases.upper(character) : is(LOWER_PENDING) ? Cases.lower(character) : character, 1);
        flags = (flags & ~(UPPER_PENDING | LOWER_PENDING)) | IN_LINE;
    }

    /** The stops are at columns 4, 8 and so on, counting from 1. */
    private void tab() {
        if (html) {
            int width = TAB_WIDTH - (column + 1) % TAB_WIDTH;
            write("&nbsp;".repeat(width - 1) + " ", width);
        } else {
            result.append('\t');
        }
    }

    private void endLine(int blankLines) {
        result.append((html ? "<br>" : "\n").repeat(blankLines + (is(IN_LINE) ? 1 : 0)));
        startLine();
    }

    private void startLine() {
        clear(IN_LINE);
        column = 0;
    }

    private void open(int kind) {
        flags |= kind;
        markup.setLength(0);
    }

    private void continueTag(char character) {
        if (character == '>' && !is(IN_DOUBLE_QUOTES | IN_SINGLE_QUOTES)) {
            clear(IN_TAG);
            tag(markup.toString());
            return;
        } else if (character == '"' && !is(IN_SINGLE_QUOTES)) {
            flags ^= IN_DOUBLE_QUOTES;
        } else if (character == '\'' && !is(IN_DOUBLE_QUOTES)) {
            flags ^= IN_SINGLE_QUOTES;
        }
        markup.append(character == '\n' ? ' ' : character);
    }

    private void tag(String tag) {
        String name = Markup.nameOf(tag);
        if (name.equals("br")) {
            int height = Markup.heightOf(tag);
            endLine(height >= 0 ? height : is(IN_LINE) ? 0 : 1);
        } else if (name.equals("q") || name.equals("/q")) {
            quotation(name.equals("q"));
        } else if (html) {
            result.append('<').append(tag).append('>');
            if (Markup.isBlock(name)) {
                startLine();
            }
        } else if (name.equals("p") || name.equals("/p")) {
            endLine(1);
        } else if (Markup.isBlock(name)) {
            result.append('\n');
            startLine();
        }
    }

    private void quotation(boolean opening) {
        boolean outer = is(IN_QUOTATION) != opening;
        write(html ? (opening ? "&l" : "&r") + (outer ? "dquo;" : "squo;") : outer ? "\"" : "'", 1);
        flags ^= IN_QUOTATION;
    }

    private void continueEntity(char character) {
        if (character == ';' || markup.length() >= LONGEST_ENTITY) {
            clear(IN_ENTITY);
            result.append(Markup.entity(markup.toString()));
        } else {
            markup.append(character);
        }
    }

    private void write(String text, int width) {
        result.append(text);
        column += width;
    }

    private boolean is(int anyOf) {
        return (flags & anyOf) != 0;
    }

    private void clear(int bits) {
        flags &= ~bits;
    }
}
