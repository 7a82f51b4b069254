package tadpole.vm.runtime.intrinsics.console;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;

/**
 * Lays text out in columns of equal width.
 *
 * <p>The current line is what has been settled, then {@code lead} spaces, then a word that may yet move to the next line,
 * then {@code gap} spaces that vanish if the line ends. With no wrapping, each character is settled as it arrives.
 */
final class PlainLayout implements Layout {
    private static final int TAB_WIDTH = 4;
    private static final String RULE = "-".repeat(79);
    private static final int NONE = -1;

    /** The longest line, or 0 for no wrapping. */
    private final int limit;

    private final Charset charset;
    private final StringBuilder settled = new StringBuilder();
    private final StringBuilder word = new StringBuilder();
    private final Map<String, Integer> namedTabs = new HashMap<>();
    private int settledColumn;
    private int lead;
    private int gap;
    private boolean gapEndsInOrdinarySpace;
    private boolean absorbsSpaces = true;

    /** Whether the line may break before or within the gap. */
    private boolean gapMayBreak;

    // What the marks since the last character or space say of a break there.
    private boolean mayBreak;
    private boolean mustNotBreak;
    private boolean mayHyphenate;

    private boolean afterHyphen;
    private boolean hyphenOwed;
    private boolean breaksAnywhere;

    // The text after an aligning tab collects in the word until its length is known.
    private Alignment openTab = Alignment.LEFT;
    private int openTabColumn = NONE;

    /** The last column stays empty, as a terminal would wrap there by itself. */
    PlainLayout(int width, Charset charset) {
        this.limit = Math.max(0, width - 1);
        this.charset = charset;
    }

    PlainLayout copy() {
        PlainLayout copy = new PlainLayout(limit + 1, charset);
        copy.settled.append(settled);
        copy.word.append(word);
        copy.namedTabs.putAll(namedTabs);
        copy.settledColumn = settledColumn;
        copy.lead = lead;
        copy.gap = gap;
        copy.gapEndsInOrdinarySpace = gapEndsInOrdinarySpace;
        copy.absorbsSpaces = absorbsSpaces;
        copy.gapMayBreak = gapMayBreak;
        copy.mayBreak = mayBreak;
        copy.mustNotBreak = mustNotBreak;
        copy.mayHyphenate = mayHyphenate;
        copy.afterHyphen = afterHyphen;
        copy.hyphenOwed = hyphenOwed;
        copy.breaksAnywhere = breaksAnywhere;
        copy.openTab = openTab;
        copy.openTabColumn = openTabColumn;
        return copy;
    }

    /** Removes and returns the text that nothing to come can change. */
    String takeSettled() {
        return take(settled.length());
    }

    String takeWholeLines() {
        return take(settled.lastIndexOf("\n") + 1);
    }

    private String take(int length) {
        String text = settled.substring(0, length);
        settled.delete(0, length);
        return text;
    }

    /** Settles all but trailing spaces. */
    void settle() {
        if (openTab != Alignment.LEFT) {
            int room = (openTabColumn == NONE ? limit : openTabColumn) - settledColumn - lead;
            lead += Math.max(0, room - widthBeforeTab(room));
            openTab = Alignment.LEFT;
        }
        if (!word.isEmpty()) {
            pad(lead);
            settled.append(word);
            settledColumn += word.length();
            word.setLength(0);
            lead = 0;
            hyphenOwed = false;
        }
    }

    private int widthBeforeTab(int room) {
        int length = word.length() + gap;
        int point = word.indexOf(".");
        if (openTab == Alignment.CENTER) {
            return openTabColumn == NONE ? room - (room + 1 - length) / 2 : length / 2;
        }
        return openTab == Alignment.DECIMAL_POINT && point >= 0 ? point : length;
    }

    /** Settles trailing spaces too, since the cursor is to rest after them. */
    void settlePrompt() {
        settle();
        pad(lead + gap);
        dropTrailingSpaces();
    }

    void dropTrailingSpaces() {
        lead = word.isEmpty() ? 0 : lead;
        gap = 0;
        gapEndsInOrdinarySpace = false;
    }

    /** Something else, such as the player's Enter key or a cleared screen, has moved the cursor to a new line. */
    void startLine() {
        settledColumn = 0;
        dropTrailingSpaces();
        absorbsSpaces = true;
        forgetMarks();
        hyphenOwed = false;
    }

    private void forgetMarks() {
        mayBreak = false;
        mustNotBreak = false;
        mayHyphenate = false;
        afterHyphen = false;
    }

    private void pad(int columns) {
        for (int i = 0; i < columns; i++) {
            settled.append(' ');
        }
        settledColumn += columns;
    }

    private int column() {
        return settledColumn + lead + word.length() + gap;
    }

    @Override
    public void character(char c) {
        if (c < 0x80) {
            place(c);
            return;
        }
        String shown = CharacterSets.approximate(String.valueOf(c), charset);
        for (int i = 0; i < shown.length(); i++) {
            place(shown.charAt(i));
        }
    }

    private void place(char c) {
        if (openTab == Alignment.LEFT && breaksBefore(c)) {
            boolean hyphenates = gap == 0 && mayHyphenate && !mayBreak && !breaksAnywhere && column() < limit;
            settle();
            hyphenOwed = hyphenates;
            lead += gap;
        } else {
            word.append(" ".repeat(gap));
        }
        word.append(c);
        gap = 0;
        gapEndsInOrdinarySpace = false;
        absorbsSpaces = false;
        forgetMarks();
        mayBreak = breaksAnywhere;
        afterHyphen = c == '-';
        if (limit == 0) {
            settle();
        } else if (column() > limit) {
            wrap();
        }
    }

    /** A gap has two sides, and holds its neighbours together only if a mark forbids a break on each. */
    private boolean breaksBefore(char c) {
        if (gap > 0) {
            return gapMayBreak || !mustNotBreak;
        }
        boolean invited = mayBreak || breaksAnywhere || (afterHyphen && c != '-') || (mayHyphenate && column() < limit);
        return invited && !mustNotBreak;
    }

    private void widenGap(int columns) {
        gapMayBreak = (gap > 0 && gapMayBreak) || !mustNotBreak;
        gap += columns;
        absorbsSpaces = true;
        forgetMarks();
    }

    private void wrap() {
        openTab = Alignment.LEFT;
        if (settledColumn > 0) {
            settled.append(hyphenOwed ? "-\n" : "\n");
        } else if (lead < limit) {
            int fitting = limit - lead;
            pad(lead);
            settled.append(word, 0, fitting).append('\n');
            word.delete(0, fitting);
        }
        settledColumn = 0;
        lead = 0;
        hyphenOwed = false;
    }

    @Override
    public void space() {
        if (!absorbsSpaces) {
            indent(1);
        }
    }

    @Override
    public void indent(int columns) {
        if (columns > 0) {
            widenGap(columns);
            gapMayBreak |= columns > 1;
            gapEndsInOrdinarySpace = true;
        }
    }

    @Override
    public void fixedSpace(int columns) {
        if (columns == 0) {
            allowBreak();
        } else if (gapEndsInOrdinarySpace) {
            gap += columns - 1;
            gapEndsInOrdinarySpace = false;
            forgetMarks();
        } else {
            widenGap(columns);
        }
    }

    @Override
    public void allowBreak() {
        mayBreak = true;
        mustNotBreak = false;
    }

    @Override
    public void forbidBreak() {
        mustNotBreak = true;
    }

    @Override
    public void softHyphen() {
        mayHyphenate = true;
    }

    @Override
    public void breakAnywhere(boolean anywhere) {
        breaksAnywhere = anywhere;
    }

    @Override
    public void endLine() {
        settle();
        if (settledColumn > 0) {
            settled.append('\n');
        }
        startLine();
    }

    @Override
    public void breakLine() {
        if (column() == 0) {
            settled.append('\n');
        }
        endLine();
    }

    @Override
    public void blankLine() {
        endLine();
        settled.append('\n');
    }

    @Override
    public void rule() {
        endLine();
        settled.append(RULE).append("\n\n");
    }

    /** The stops are at the fourth, eighth and so on, counting columns from 1. */
    @Override
    public void tab() {
        indent(TAB_WIDTH - (column() + 1) % TAB_WIDTH);
    }

    @Override
    public void defineTab(String name) {
        namedTabs.put(name, column());
    }

    @Override
    public void tabTo(@Nullable String name, Alignment alignment) {
        settle();
        int target = name == null ? NONE : namedTabs.getOrDefault(name, 0);
        if (alignment == Alignment.LEFT) {
            indent(target - column());
        } else if (limit == 0) {
            tab();
        } else {
            lead += gap;
            gap = 0;
            gapEndsInOrdinarySpace = false;
            absorbsSpaces = true;
            openTab = alignment;
            openTabColumn = target;
        }
    }
}
