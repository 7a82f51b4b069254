package tadpole.vm.runtime.intrinsics.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** A saved game's list of intrinsic classes: the image's, and then any others that its objects need. */
final class SavedClasses {
    private final Vm vm;
    private final List<Image.ClassDependency> entries;
    private final Map<IntrinsicClass, Integer> indexes = new HashMap<>();

    SavedClasses(Vm vm) {
        this.vm = vm;
        entries = new ArrayList<>(vm.program().image().classes());
    }

    int indexOf(IntrinsicClass type) {
        Integer known = indexes.get(type);
        if (known != null) {
            return known;
        }
        int index = vm.program().indexOf(type);
        if (index < 0) {
            index = entries.size();
            entries.add(new Image.ClassDependency(type.identifier(), List.of()));
        }
        indexes.put(type, index);
        return index;
    }

    void write(ByteWriter out) {
        out.int16(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            List<Integer> properties = entries.get(i).properties();
            BoundClass type = vm.program().knownClassAt(i);
            out.text(entries.get(i).identifier());
            out.int32(type == null ? 0 : Value.payload(type.classObject()));
            out.int16(properties.size());
            out.int16(properties.isEmpty() ? 0 : Collections.min(properties));
            out.int16(properties.isEmpty() ? 0 : Collections.max(properties));
            for (int property : properties) {
                out.int16(property);
            }
        }
    }

    /** Null stands for a class that we do not have. The image already says all but the names. */
    static @Nullable IntrinsicClass[] read(ByteReader in) {
        @Nullable IntrinsicClass[] types = new IntrinsicClass[in.uint16()];
        for (int i = 0; i < types.length; i++) {
            types[i] = IntrinsicClass.identifiedBy(in.text());
            in.skip(Integer.BYTES);
            int propertyCount = in.uint16();
            in.skip((2 + propertyCount) * Short.BYTES);
        }
        return types;
    }
}
