package tadpole.vm.compiler.module;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Utf8;

/** Writes what is kept between builds. Each distinct string is written once, and then by number. */
class Encoder extends ByteWriter {
    /** Raised when the layout changes, so that older files are rebuilt. */
    static final int FORMAT = 0x7AD0_0002;

    private final Map<String, Integer> numbers = new HashMap<>();

    Encoder() {
        int32(FORMAT);
    }

    final void name(String name) {
        Integer number = numbers.get(name);
        if (number != null) {
            int32(number);
        } else {
            int32(numbers.size());
            numbers.put(name, numbers.size());
            sized(Utf8.encode(name));
        }
    }

    final void sized(byte[] bytes) {
        int32(bytes.length);
        bytes(bytes);
    }

    final void names(List<String> names) {
        int32(names.size());
        for (String name : names) {
            name(name);
        }
    }

    final <T> void list(Collection<T> elements, Consumer<T> writer) {
        int32(elements.size());
        elements.forEach(writer);
    }

    final void flag(boolean flag) {
        int8(flag ? 1 : 0);
    }

    final void choice(Enum<?> choice) {
        name(choice.name());
    }

    final void place(SourcePosition place) {
        name(place.file());
        int32(place.line());
        int32(place.column());
        int32(place.lastLine());
    }
}
