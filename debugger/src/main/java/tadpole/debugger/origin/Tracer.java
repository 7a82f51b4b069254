package tadpole.debugger.origin;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.debugger.replay.Replayer;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.data.TextTracer;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.TextLoads;
import tadpole.vm.runtime.intrinsics.text.StringBufferObject;
import tadpole.vm.runtime.value.Value;

/** Follows the characters of one replayed turn, from where it got them to the screen. */
final class Tracer implements ReplayObserver, TextTracer {
    private static final Place UNSEEN = new Place.Unseen();

    private final Vm vm;
    private final Shadows shadows = new Shadows();
    private final Aliases aliases;
    private final Map<Integer, Printed> printed = new HashMap<>();
    private final @Nullable Leavings leavings;
    private long firstSerial;
    private int lastEvent = -1;
    private @Nullable Moment now;
    private @Nullable CharSequence printing;

    private Tracer(Vm vm, @Nullable Leavings leavings) {
        this.vm = vm;
        this.leavings = leavings;
        aliases = new Aliases(vm, shadows);
    }

    /** Gathering what the turn leaves behind takes a look at every object, so it is done only on request. */
    static Trace trace(Replayer replayer, int turn, boolean withLeavings) {
        Vm vm = replayer.tools().vm();
        Tracer tracer = new Tracer(vm, withLeavings ? new Leavings() : null);
        try {
            Checkpoint before = replayer.play(turn, tracer).before();
            replayer.visit(before);
            vm.heap().forgetAliases();
            return new Trace(
                    turn,
                    before,
                    tracer.printed,
                    tracer.leavings,
                    tracer.lastEvent,
                    replayer.run().identityOf(tracer.lastEvent));
        } finally {
            vm.text().setTracer(null);
        }
    }

    @Override
    public void began() {
        firstSerial = vm.heap().nextSerial();
        vm.text().setTracer(this);
    }

    @Override
    public void addTraps(Method method) {
        TextLoads.trap(method);
    }

    @Override
    public void visit(Moment moment, Site site) {
        if (site.kind() == Site.Kind.TRAP || site.kind() == Site.Kind.DISPLAY) {
            now = moment;
        }
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        lastEvent = event;
        if (printing != null && (content instanceof ScreenEvent.Text || content instanceof ScreenEvent.Html)) {
            printed.put(event, new Printed(printing.toString(), spansOf(printing), Letters.textOf(content)));
        }
        printing = null;
    }

    @Override
    public void ended() {
        vm.text().setTracer(null);
        if (leavings != null) {
            leavings.gather(vm, firstSerial, aliases, this::spansOf);
        }
    }

    @Override
    public long pushed(long value) {
        Frame frame = vm.interpreter().stack().top();
        int method = frame.method().address();
        return Value.payload(value) >= 0 || method < 0
                ? value
                : aliases.of(value, new Place.Code(method, frame.offset()), now);
    }

    @Override
    public long read(long holder, long key, long value) {
        if (aliases.isAlias(value)) {
            return aliases.isAlias(holder) && Value.isString(value) ? aliases.renewed(value, now) : value;
        } else if (Value.payload(holder) < 0) {
            return value;
        } else if (Value.payload(value) < 0) {
            return aliases.of(value, Place.Slot.of(vm, vm.heap().get(holder), key), now);
        } else if (vm.heap().get(value) instanceof StringObject string
                && string.serial() < firstSerial
                && !string.text().isEmpty()) {
            Place place =
                    new Place.Made(string.serial(), Place.Slot.of(vm, vm.heap().get(holder), key));
            shadows.put(string.text(), Spans.of(new Load(place, string.text(), 0, now)));
        }
        return value;
    }

    @Override
    public void copied(CharSequence from, int start, int end, CharSequence to, int at, int replaced) {
        if (start < end || replaced > 0) {
            destination(to).replace(at, replaced, spansOf(from), start, end);
        }
    }

    private Spans destination(CharSequence to) {
        if (!(to instanceof String)) {
            return spansOf(to);
        }
        Spans fresh = new Spans();
        shadows.put(to, fresh);
        return fresh;
    }

    @Override
    public void rewritten(String from, String to) {
        Spans original = spansOf(from);
        Spans spans = destination(to);
        if (from.equalsIgnoreCase(to)) {
            spans.replace(0, 0, original, 0, from.length());
            return;
        }
        int[] letters = Letters.outsideMarkup(to);
        int[] pairs = Letters.paired(to, letters, from, Letters.outsideMarkup(from));
        for (int i = 0; i < letters.length; i++) {
            if (pairs[i] != Letters.NONE) {
                spans.replace(letters[i], 0, original, pairs[i], pairs[i] + 1);
            }
        }
    }

    @Override
    public void printing(CharSequence characters) {
        printing = characters;
    }

    private Spans spansOf(CharSequence text) {
        Spans spans = shadows.of(text);
        if (spans == null) {
            Place place = text.isEmpty() ? null : text instanceof String ? UNSEEN : bufferWith(text);
            spans = place == null ? new Spans() : Spans.of(new Load(place, text.toString(), 0, now));
            shadows.put(text, spans);
        }
        return spans;
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Place bufferWith(CharSequence contents) {
        for (int id = 1; id < vm.heap().limit(); id++) {
            if (vm.heap().withId(id) instanceof StringBufferObject buffer && buffer.contents() == contents) {
                return new Place.Buffer(buffer.serial());
            }
        }
        return null;
    }
}
