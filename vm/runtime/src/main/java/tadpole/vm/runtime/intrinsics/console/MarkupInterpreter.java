package tadpole.vm.runtime.intrinsics.console;

import java.util.List;
import java.util.Locale;

/** Gives the control characters and the text-only subset of HTML their meaning. Other tags are ignored. */
final class MarkupInterpreter implements MarkupSink {
    private static final char BLANK_LINE = 0x0B;
    static final char LOWER_NEXT = 0x0E;
    static final char CAPITALIZE_NEXT = 0x0F;
    private static final char QUOTED_SPACE = 0x15;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char SOFT_HYPHEN = 0xAD;
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char ZERO_WIDTH_NO_BREAK_SPACE = 0xFEFF;
    private static final char EN_SPACE = 0x2002;

    /** In columns, from the en space to the hair space. */
    private static final int[] SPACE_WIDTHS = {2, 3, 2, 1, 1, 1, 0, 1, 0};

    private static final List<String> HIDDEN_ELEMENTS = List.of("title", "aboutbox", "banner");

    private final Layout layout;
    private final boolean isLog;
    private char pendingCase;
    private int hidingDepth;
    private int quoteDepth;
    private int preformattedDepth;

    MarkupInterpreter(Layout layout, boolean isLog) {
        this.layout = layout;
        this.isLog = isLog;
    }

    MarkupInterpreter copyFor(Layout other) {
        MarkupInterpreter copy = new MarkupInterpreter(other, isLog);
        copy.pendingCase = pendingCase;
        copy.hidingDepth = hidingDepth;
        copy.quoteDepth = quoteDepth;
        copy.preformattedDepth = preformattedDepth;
        return copy;
    }

    @Override
    public void character(char c) {
        if (hidingDepth > 0) {
            return;
        }
        if (c > ' ' && c < NO_BREAK_SPACE) {
            visible(c);
        } else if (preformattedDepth > 0 && c == ' ') {
            layout.character(c);
        } else if (preformattedDepth > 0 && c == '\n') {
            layout.breakLine();
        } else if (c >= EN_SPACE && c < EN_SPACE + SPACE_WIDTHS.length) {
            layout.fixedSpace(SPACE_WIDTHS[c - EN_SPACE]);
        } else {
            special(c);
        }
    }

    private void special(char c) {
        switch (c) {
            case ' ', 0, '\f', 0x1F, 0x2000, 0x2001, 0x3000 -> layout.space();
            case '\n' -> layout.endLine();
            case '\t' -> layout.tab();
            case BLANK_LINE -> layout.blankLine();
            case LOWER_NEXT, CAPITALIZE_NEXT -> pendingCase = c;
            case QUOTED_SPACE -> layout.fixedSpace(1);
            case NO_BREAK_SPACE -> layout.character(' ');
            case SOFT_HYPHEN -> layout.softHyphen();
            case ZERO_WIDTH_SPACE -> layout.allowBreak();
            case ZERO_WIDTH_NO_BREAK_SPACE -> layout.forbidBreak();
            default -> visible(c);
        }
    }

    private void visible(char c) {
        if (pendingCase == 0 || !Character.isLetter(c)) {
            layout.character(c);
            return;
        }
        String changed = inCase(pendingCase, c);
        pendingCase = 0;
        literal(changed);
    }

    static String inCase(char wanted, char letter) {
        return wanted == CAPITALIZE_NEXT ? titleCase(letter) : String.valueOf(Character.toLowerCase(letter));
    }

    /** A ligature has no single capital, and becomes its letters with the first one capitalized. */
    private static String titleCase(char c) {
        String upper = String.valueOf(c).toUpperCase(Locale.ROOT);
        return upper.length() == 1
                ? String.valueOf(Character.toTitleCase(c))
                : upper.charAt(0) + upper.substring(1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void tag(Tag tag) {
        if (HIDDEN_ELEMENTS.contains(tag.name()) || tag.name().equals(isLog ? "nolog" : "log")) {
            hidingDepth = nest(hidingDepth, tag);
        } else if (hidingDepth == 0) {
            visibleTag(tag);
        }
    }

    private static int nest(int depth, Tag tag) {
        return tag.closing() ? Math.max(0, depth - 1) : depth + 1;
    }

    private void visibleTag(Tag tag) {
        switch (tag.name()) {
            case "br" -> lineBreak(tag.has("height") ? tag.number("height") : 1);
            case "p" -> layout.blankLine();
            case "hr" -> layout.rule();
            case "q" -> quotationMark(tag.closing());
            case "tab" -> tab(tag);
            case "img", "sound" -> literal(tag.text("alt"));
            case "wrap" -> layout.breakAnywhere(tag.has("char"));
            case "pre" -> {
                if (tag.closing()) {
                    layout.breakLine();
                }
                layout.blankLine();
                preformattedDepth = nest(preformattedDepth, tag);
            }
            default -> {}
        }
    }

    private void lineBreak(int height) {
        if (height == 0) {
            layout.endLine();
            return;
        }
        layout.breakLine();
        for (int blanks = height > 1 ? height : 0; blanks > 0; blanks--) {
            layout.blankLine();
        }
    }

    private void quotationMark(boolean closing) {
        int depth = closing ? --quoteDepth : quoteDepth++;
        layout.character((depth % 2 == 0 ? "“”" : "‘’").charAt(closing ? 1 : 0));
    }

    private void tab(Tag tag) {
        if (tag.has("id")) {
            layout.defineTab(tag.text("id").toLowerCase(Locale.ROOT));
        } else if (tag.has("to") || tag.has("align")) {
            layout.tabTo(tag.has("to") ? tag.text("to").toLowerCase(Locale.ROOT) : null, alignment(tag));
        } else if (tag.has("indent") || tag.has("multiple")) {
            // The reference's text-only formatter takes a multiple as an indent.
            layout.indent(tag.number(tag.has("indent") ? "indent" : "multiple"));
        } else {
            layout.tab();
        }
    }

    private static Layout.Alignment alignment(Tag tag) {
        return switch (tag.text("align").toLowerCase(Locale.ROOT)) {
            case "right" -> Layout.Alignment.RIGHT;
            case "center" -> Layout.Alignment.CENTER;
            case "decimal" -> Layout.Alignment.DECIMAL_POINT;
            default -> Layout.Alignment.LEFT;
        };
    }
}
