package tadpole.debugger.timeline;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Cause;
import tadpole.debugger.inspect.Storage;
import tadpole.debugger.inspect.ValueText;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** The last write of a variable, property or element. */
public final class WriteSearch implements Search {
    private final Vm vm;
    private final ValueText text;
    private final String name;
    private final Storage storage;
    private final BooleanSupplier isPassedOver;

    /** A change to the object that may or may not prove to have touched the value, and the value before it. */
    private @Nullable Moment suspect;

    private long valueBefore;

    /** {@code isPassedOver} is asked as an object is written, and says that the write does not count. */
    public WriteSearch(Vm vm, ValueText text, String name, Storage storage, BooleanSupplier isPassedOver) {
        this.isPassedOver = isPassedOver;
        this.vm = vm;
        this.text = text;
        this.name = name;
        this.storage = storage;
    }

    @Override
    public void addTraps(Method method) {
        if (storage instanceof Storage.InFrame local && method == local.method()) {
            // The start of the call bounds the search, and is where an argument got its value.
            method.trapInstruction(0);
            for (int index : method.decoded().assignmentsOf(local.slot())) {
                method.trapInstruction(index);
            }
        }
    }

    @Override
    public void addWatchedObjects(BitSet ids) {
        if (storage instanceof Storage.InObject member) {
            ids.set(Value.payload(member.object()));
        }
    }

    @Override
    public @Nullable Finding visit(Moment now, Site site) {
        return storage instanceof Storage.InFrame local
                ? visitLocal(now, site, local)
                : visitMember(now, site, (Storage.InObject) storage);
    }

    private @Nullable Finding visitLocal(Moment now, Site site, Storage.InFrame local) {
        Frame frame = vm.interpreter().stack().top();
        if (site.kind() != Site.Kind.TRAP || frame.depth() != local.depth() || frame.method() != local.method()) {
            return null;
        }
        for (int index : frame.method().decoded().assignmentsOf(local.slot())) {
            if (index == frame.instruction()) {
                return finding(now, name + " is about to be set here");
            }
        }
        boolean entering = frame.instruction() == 0 && !frame.method().decoded().hasLoopHead(0, frame.offset());
        return entering ? finding(now, name + " has not been set since this call began") : null;
    }

    private @Nullable Finding visitMember(Moment now, Site site, Storage.InObject member) {
        Finding found = null;
        if (suspect != null && site.kind() != Site.Kind.CHANGING) {
            long value = read(member.reader());
            if (value != valueBefore) {
                found = finding(
                        suspect, name + " is about to become " + (value == Value.EMPTY ? "nil" : text.brief(value)));
            }
            suspect = null;
        }
        if (site.subject() != member.object() || isPassedOver.getAsBoolean()) {
            return found;
        } else if (site.kind() == Site.Kind.PROPERTY_SET && site.property() == member.property()) {
            return finding(now, text.ofWrite(member.object(), member.property(), site.oldValue(), "set"));
        } else if (site.kind() == Site.Kind.CHANGING && suspect == null) {
            suspect = now;
            valueBefore = read(member.reader());
            vm.interpreter().stack().trapResumption();
        }
        return found;
    }

    /** Earlier in the run, the element may not exist, and the ID may belong to another object. */
    private static long read(LongSupplier reader) {
        try {
            return reader.getAsLong();
        } catch (RuntimeException e) {
            return Value.EMPTY;
        }
    }

    private static Finding finding(Moment moment, String description) {
        return new Finding(moment, new Cause(StopReason.TRAVEL, description));
    }

    @Override
    public void restart() {
        suspect = null;
    }

    @Override
    public String failure() {
        return name + " has not been written since the run began";
    }
}
