package tadpole.debugger.timeline;

import java.util.ArrayList;
import java.util.List;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;

/** Folds screen events into a {@link Recording}. */
final class RecordingBuilder {
    private static final int LONGEST_RESPONSE = 20_000;

    private final List<ScreenEvent.Typed> inputs = new ArrayList<>();

    /** The opening, and the response to each input but the last. */
    private final List<String> finished = new ArrayList<>();

    private final StringBuilder current = new StringBuilder();

    void add(Object content) {
        if (content instanceof ScreenEvent.Typed typed) {
            inputs.add(typed);
            finished.add(current.toString());
            current.setLength(0);
        } else if (content instanceof ScreenEvent event && current.length() < LONGEST_RESPONSE) {
            current.append(event.plainText());
        }
    }

    List<ScreenEvent.Typed> inputs() {
        return inputs;
    }

    RecordingBuilder copy() {
        RecordingBuilder copy = new RecordingBuilder();
        copy.inputs.addAll(inputs);
        copy.finished.addAll(finished);
        copy.current.append(current);
        return copy;
    }

    Recording build(List<Long> seeds, boolean midTurn) {
        List<String> texts = new ArrayList<>(finished);
        texts.add(current.toString());
        List<Recording.Step> steps = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            steps.add(new Recording.Step(inputs.get(i).kind(), inputs.get(i).text(), texts.get(i + 1)));
        }
        return new Recording(seeds, texts.get(0), steps, midTurn);
    }
}
