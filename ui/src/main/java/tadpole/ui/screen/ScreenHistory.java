package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.session.Shown;

/** The screen, and enough of its past to take events back: a copy now and then, and the events since each copy. */
public final class ScreenHistory {
    private static final int MOST_STRETCHES = 200;
    private static final int STRETCH_WEIGHT = 30_000;
    private static final int EVENT_WEIGHT = 50;

    private final List<Stretch> stretches = new ArrayList<>();
    private Screen screen = new Screen();

    private static final class Stretch {
        final Screen start;
        final List<Shown> events = new ArrayList<>();
        long weight;
        boolean hasInput;

        /** Whether the events that came next have been forgotten. */
        boolean precedesGap;

        Stretch(Screen start) {
            this.start = start;
        }
    }

    public ScreenHistory() {
        clear();
    }

    /** Changes in place as events are added. */
    public Screen screen() {
        return screen;
    }

    public void clear() {
        screen = new Screen();
        stretches.clear();
        stretches.add(new Stretch(screen.copy()));
    }

    public void add(Shown event) {
        if (latest().weight >= STRETCH_WEIGHT) {
            forgetIfFull();
            stretches.add(new Stretch(screen.copy()));
        }
        Stretch stretch = latest();
        stretch.events.add(event);
        stretch.weight += EVENT_WEIGHT + event.content().weight();
        stretch.hasInput |= event.content() instanceof ScreenEvent.Typed typed && typed.kind() != InputKind.TIMEOUT;
        screen.apply(event.event(), event.content());
    }

    /** Takes back an event and all later ones. */
    public void retract(int firstEvent) {
        while (stretches.size() > 1 && latest().events.get(0).event() >= firstEvent) {
            stretches.remove(stretches.size() - 1);
        }
        Stretch last = stretches.remove(stretches.size() - 1);
        List<Shown> kept =
                last.events.stream().filter(shown -> shown.event() < firstEvent).toList();
        screen = last.start.copy();
        stretches.add(new Stretch(last.start));
        kept.forEach(this::add);
        if (last.precedesGap && kept.size() == last.events.size()) {
            latest().precedesGap = true;
            screen.main().writeNote("The text from here on is no longer kept", firstEvent - 1);
        }
    }

    private Stretch latest() {
        return stretches.get(stretches.size() - 1);
    }

    /** A flood goes before any turn does, since the author will want to go back to before it. */
    private void forgetIfFull() {
        if (stretches.size() >= MOST_STRETCHES) {
            int victim = IntStream.range(1, stretches.size() - 1)
                    .filter(index -> !stretches.get(index).hasInput)
                    .findFirst()
                    .orElse(1);
            stretches.remove(victim);
            stretches.get(victim - 1).precedesGap = true;
        }
    }
}
