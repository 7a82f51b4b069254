package tadpole.vm.runtime.intrinsics.time;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;

/** A TimeZone. It is stored by name, with its present setting for an interpreter that does not know the name. */
public final class TimeZoneObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new TimeZoneObject(null), TimeZoneObject::construct, () -> TimeZoneMethods.TABLE);

    private static final String LOCAL_NAME = ":local";

    /** Null for the local zone of whichever computer runs the program. */
    private @Nullable Zone zone;

    TimeZoneObject(@Nullable Zone zone) {
        super(IntrinsicClass.TIME_ZONE);
        this.zone = zone;
    }

    private static long construct(Vm vm, Args args) {
        Arity.between(0, 1).check("new TimeZone", args.count());
        return vm.heap().add(new TimeZoneObject(args.count() == 0 ? null : Zones.describedBy(vm, args.get(0))));
    }

    Zone zone(Vm vm) {
        return zone != null ? zone : Zones.local(vm);
    }

    @Override
    public String toText(Vm vm) {
        return zone(vm).name();
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        int offset = in.int32() + in.int32();
        String name = in.text(in.uint8());
        resolve(vm, name, in.text(in.uint8()), offset);
    }

    /** A saved game has the abbreviation before the name, and an image the other way round. */
    @Override
    public void readSaved(Vm vm, ObjectReader in) {
        int offset = in.int32() + in.int32();
        String abbreviation = in.text(in.uint8());
        resolve(vm, in.text(in.uint8()), abbreviation, offset);
    }

    private void resolve(Vm vm, String name, String abbreviation, int offset) {
        if (name.equals(LOCAL_NAME)) {
            zone = null;
        } else {
            Zone known = Zones.named(vm, name);
            zone = known != null ? known : new CustomZone(name, abbreviation, offset, List.of());
        }
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        String abbreviation = writeSetting(vm, out);
        writeShortText(out, storedName());
        writeShortText(out, abbreviation);
    }

    @Override
    public void writeSaved(Vm vm, ObjectWriter out) {
        writeShortText(out, writeSetting(vm, out));
        writeShortText(out, storedName());
    }

    /** Writes the present offsets, and returns the abbreviation that goes with them. */
    private String writeSetting(Vm vm, ObjectWriter out) {
        Zone.Period present = zone(vm).periodAt(vm.host().now().toEpochMilli());
        out.int32(present.standardOffset());
        out.int32(present.saving());
        return present.abbreviation();
    }

    private String storedName() {
        return zone == null ? LOCAL_NAME : zone.name();
    }

    private static void writeShortText(ObjectWriter out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.int8(bytes.length);
        out.bytes(bytes);
    }

    @Override
    public void revertTo(HeapObject saved) {
        zone = ((TimeZoneObject) saved).zone;
    }
}
