package tadpole.debugger.session;

import java.util.function.Function;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Traveller;

/** Adds what the game shows and logs to the transcript. What a watch shows goes nowhere. */
record GameOutput(Doorway doorway, History history, Traveller traveller, DebugLog log) {
    void show(ScreenEvent content) {
        record(moment -> content);
    }

    void debugLog(String message) {
        record(moment -> log.entry(message, history.transcript().nextEvent(), moment));
    }

    /** A stop here comes after the event, so that the author sees the text that it is for. */
    private void record(Function<Moment, Object> contentAt) {
        if (!history.recorder().isSealed()) {
            Moment moment = doorway.isGameRunning() ? history.momentAfterEvent(Site.SCREEN) : doorway.lastMoment();
            record(moment, contentAt.apply(moment));
            doorway.visit(Site.SCREEN);
        }
    }

    void record(Moment moment, Object content) {
        history.transcript().add(moment, content, !doorway.isGameRunning());
        if (!traveller.isUnderWay()) {
            history.transcript().publish();
        }
    }
}
