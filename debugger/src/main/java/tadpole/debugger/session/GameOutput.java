package tadpole.debugger.session;

import java.util.function.IntFunction;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.History;
import tadpole.debugger.timeline.Traveller;

/** Adds what the game shows and logs to the transcript. What a watch shows goes nowhere. */
record GameOutput(Doorway doorway, History history, Traveller traveller, DebugLog log) {
    void show(ScreenEvent content) {
        record(event -> content);
    }

    void debugLog(String message) {
        record(event -> log.entry(message, event));
    }

    /** A stop here comes after the event, so that the author sees the text that it is for. */
    private void record(IntFunction<Object> contentOfEvent) {
        if (!history.recorder().isSealed()) {
            Object content = contentOfEvent.apply(history.transcript().nextEvent());
            record(doorway.isGameRunning() ? history.momentAfterEvent(Site.SCREEN) : doorway.lastMoment(), content);
            doorway.visit(Site.SCREEN);
        }
    }

    void record(Moment moment, Object content) {
        history.transcript().add(moment, content);
        if (!traveller.isUnderWay()) {
            history.transcript().publish();
        }
    }
}
