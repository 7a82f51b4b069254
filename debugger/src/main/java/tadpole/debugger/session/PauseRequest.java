package tadpole.debugger.session;

/** How far the author's request to pause the game, or to cancel a search, has come. */
final class PauseRequest {
    private enum Stage {
        NONE,
        REQUESTED,
        AWAITING_STATEMENT
    }

    private Stage stage = Stage.NONE;
    private boolean cancelsSearch;

    void request() {
        stage = stage == Stage.NONE ? Stage.REQUESTED : stage;
    }

    boolean isPending() {
        return stage != Stage.NONE;
    }

    /** Returns false if it has been waiting already. */
    boolean startAwaitingStatement() {
        boolean fresh = stage == Stage.REQUESTED;
        stage = Stage.AWAITING_STATEMENT;
        return fresh;
    }

    void withdraw() {
        stage = Stage.NONE;
    }

    void cancelSearch() {
        cancelsSearch = true;
    }

    boolean cancelsSearch() {
        return cancelsSearch;
    }

    void forgetCancellation() {
        cancelsSearch = false;
    }
}
