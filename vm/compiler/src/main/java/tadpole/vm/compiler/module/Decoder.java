package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.FormatException;

/** Reads what an {@link Encoder} wrote. Anything else is a FormatException. */
class Decoder extends ByteReader {
    private final List<String> known = new ArrayList<>();

    Decoder(byte[] bytes) {
        super(bytes);
        if (int32() != Encoder.FORMAT) {
            throw new FormatException("another version of the compiler wrote it");
        }
    }

    final String name() {
        int number = int32();
        if (number == known.size()) {
            known.add(text(int32()));
        } else if (number < 0 || number > known.size()) {
            throw new FormatException("a string is missing");
        }
        return known.get(number);
    }

    final List<String> names() {
        return list(this::name);
    }

    final <T> List<T> list(Supplier<T> reader) {
        int count = checkCount(int32(), 1);
        List<T> elements = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            elements.add(reader.get());
        }
        return elements;
    }

    final boolean flag() {
        return uint8() != 0;
    }

    final <T extends Enum<T>> T choice(T[] choices) {
        String name = name();
        for (T choice : choices) {
            if (choice.name().equals(name)) {
                return choice;
            }
        }
        throw new FormatException("there is no kind called " + name);
    }

    final SourcePosition place() {
        return new SourcePosition(name(), int32(), int32(), int32());
    }
}
