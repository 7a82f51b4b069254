package tadpole.ui.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.session.SessionModel;

/** The lines that stand out in the editors, for whichever file they are in. */
record LineMarks(SessionModel session, BreakpointsViewModel breakpoints, ObservableValue<Optional<Glance>> glance) {
    /** Why a line is marked. */
    enum Position {
        /** The line that runs next. */
        CURRENT("current-line"),
        /** The call that the selected outer frame is making. */
        SELECTED_FRAME("frame-line");

        private final String styleClass;

        Position(String styleClass) {
            this.styleClass = styleClass;
        }

        String styleClass() {
            return styleClass;
        }
    }

    Map<Integer, Position> positionsIn(SourceFile file) {
        Map<Integer, Position> positions = new HashMap<>();
        lineOf(session.selectedFrame().getValue(), file)
                .ifPresent(line -> positions.put(line, Position.SELECTED_FRAME));
        lineOf(session.currentFrame(), file).ifPresent(line -> positions.put(line, Position.CURRENT));
        return positions;
    }

    private static Optional<Integer> lineOf(Optional<FrameView> frame, SourceFile file) {
        return frame.map(FrameView::location)
                .filter(location -> location.file().equals(file))
                .map(SourceLocation::line);
    }
}
