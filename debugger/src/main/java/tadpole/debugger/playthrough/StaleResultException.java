package tadpole.debugger.playthrough;

import tadpole.debugger.DebugException;

/** A turn cannot be blessed, since its text may not be what the sources now give. */
public final class StaleResultException extends DebugException {
    private static final long serialVersionUID = 1;

    StaleResultException(TurnNode turn) {
        super(
                turn.latest() == null
                        ? "Turn " + turn.turn() + " has not been played yet, so it has no text to bless."
                        : "The text of turn " + turn.turn() + " is older than your sources, so it cannot be blessed.");
    }
}
