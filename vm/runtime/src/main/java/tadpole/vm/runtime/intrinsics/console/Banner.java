package tadpole.vm.runtime.intrinsics.console;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.value.Value;

/** What the VM must know of a banner window. Its contents are with the host. */
final class Banner {
    private static final int LEFT = 2;
    private static final int COLOR_TRANSPARENT = 0x01000000;
    private static final int COLOR_TEXT = 0x02000000;

    /** Border, vertical scroll bar, automatic vertical scrolling and tab alignment. */
    private static final int HONOURED_STYLES = 0x01 | 0x02 | 0x08 | 0x20;

    // A game is told the sizes on a nominal screen, so that it plays the same way whatever the size of the window.
    private static final int SCREEN_ROWS = 24;
    private static final int SCREEN_COLUMNS = 80;
    private static final int ROW_PIXELS = 18;
    private static final int COLUMN_PIXELS = 8;

    private final int handle;
    private final int alignment;
    private final int style;

    /** Null for a text grid, which shows markup as it stands. */
    private final @Nullable HtmlStream stream;

    /** In rows or columns. */
    private int size;

    private int row;
    private int column;
    private int color = COLOR_TEXT;
    private int background = COLOR_TRANSPARENT;

    Banner(int handle, int alignment, int style, @Nullable HtmlStream stream) {
        this.handle = handle;
        this.alignment = alignment;
        this.style = style;
        this.stream = stream;
    }

    Banner copy() {
        Banner copy = new Banner(handle, alignment, style, stream == null ? null : stream.copy());
        copy.size = size;
        copy.goTo(row, column);
        copy.setColors(color, background);
        return copy;
    }

    boolean isGrid() {
        return stream == null;
    }

    void say(Vm vm, HtmlConsole host, String text) {
        if (stream != null) {
            stream.report(vm, text);
            host.write(handle, stream.parse(vm, text), "");
            return;
        }
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                goTo(row + 1, 0);
            }
            if (!lines[i].isEmpty()) {
                host.writeGrid(handle, row, column, lines[i], color, background);
                column += lines[i].length();
            }
        }
    }

    void goTo(int newRow, int newColumn) {
        row = newRow;
        column = newColumn;
    }

    void setColors(int newColor, int newBackground) {
        color = newColor;
        background = newBackground;
    }

    void resize(HtmlConsole host, int wanted, boolean percent) {
        int amount = Math.max(0, Math.min(wanted, percent ? 100 : Short.MAX_VALUE));
        size = percent ? amount * (alignment < LEFT ? SCREEN_ROWS : SCREEN_COLUMNS) / 100 : amount;
        host.sizeBanner(handle, amount, percent);
    }

    /** Takes the game's word for the size that the contents will need. */
    void expectSize(int estimate) {
        size = Math.max(0, Math.min(estimate, Short.MAX_VALUE));
    }

    long info(Vm vm) {
        int rows = alignment < LEFT ? size : SCREEN_ROWS;
        int columns = alignment < LEFT ? SCREEN_COLUMNS : size;
        return vm.newList(
                Value.ofInt(alignment),
                Value.ofInt(style & HONOURED_STYLES),
                Value.ofInt(rows),
                Value.ofInt(columns),
                Value.ofInt(rows * ROW_PIXELS),
                Value.ofInt(columns * COLUMN_PIXELS));
    }
}
