package tadpole.ui.stack;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Text;
import tadpole.debugger.FrameView;
import tadpole.ui.controls.Controls;

/** Names a call in a narrow pane. Calls in a row often share their object, so it gives way before the method does. */
final class FrameTitle {
    private static final int LEAST_OF_OWNER = 4;

    /** A bracket, and the three dots with which a label cuts the arguments short. */
    private static final int AFTER_METHOD = 4;

    private FrameTitle() {}

    static Label labelOf(FrameView frame) {
        Label label = Controls.label(frame.title(), "code");
        label.setTooltip(new Tooltip(frame.title()));
        label.setAccessibleText(frame.title());
        Runnable refit = () -> {
            if (label.getWidth() > 0) {
                label.setText(fit(frame, columnsOf(label)));
            }
        };
        label.widthProperty().subscribe((was, width) -> refit.run());
        label.fontProperty().subscribe((was, font) -> refit.run());
        return label;
    }

    /** The title, with as much taken from its object as lets the method's name end within so many characters. */
    static String fit(FrameView frame, int columns) {
        int owner = frame.name().lastIndexOf('.');
        int excess = Math.min(frame.title().length(), frame.name().length() + AFTER_METHOD) - columns;
        int kept = Math.max(LEAST_OF_OWNER, owner - excess - 1);
        return kept + 1 >= owner
                ? frame.title()
                : frame.name().substring(0, kept) + "…" + frame.title().substring(owner);
    }

    private static int columnsOf(Label monospaced) {
        var letter = new Text("m");
        letter.setFont(monospaced.getFont());
        return (int) (monospaced.getWidth() / letter.getLayoutBounds().getWidth());
    }
}
