package tadpole.ui.game;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.PickResult;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import tadpole.ui.screen.Inline;

/**
 * A place on the screen, as the debugger knows it.
 *
 * @param letter see {@link Inline.Piece}
 */
record TextSpot(int event, int letter) {
    /** The letter nearest to a character of a run. */
    static TextSpot in(Inline part, int index) {
        Inline.Piece piece = part instanceof Inline.Run run ? run.letterNear(index) : null;
        return piece == null
                ? new TextSpot(part.event(), Inline.Piece.NO_LETTER)
                : new TextSpot(piece.event(), piece.letter());
    }

    /** The node that was picked shows the part, or else the part stands for the room beside it. */
    static TextSpot in(Inline part, PickResult pick) {
        if (!(pick.getIntersectedNode() instanceof Text text && text.getParent() instanceof TextFlow flow)) {
            return in(part, Integer.MAX_VALUE);
        }
        Point2D point = text.localToParent(
                pick.getIntersectedPoint().getX(), pick.getIntersectedPoint().getY());
        int index = flow.hitTest(point.subtract(
                        flow.getInsets().getLeft(), flow.getInsets().getTop()))
                .getCharIndex();
        for (Node before : flow.getChildren().subList(0, flow.getChildren().indexOf(text))) {
            index -= !before.isManaged()
                    ? 0
                    : before instanceof Text other ? other.getText().length() : 1;
        }
        return in(part, index);
    }

    boolean isLetter() {
        return letter != Inline.Piece.NO_LETTER;
    }
}
