package tadpole.vm.runtime.intrinsics.grammar;

import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** One element of a grammar rule. */
final class Item {
    /** In the order of their codes, in images and in {@code getGrammarInfo}. */
    enum Kind {
        PRODUCTION(1),
        PART_OF_SPEECH(2),
        LITERAL(3),
        TOKEN_TYPE(4),
        STAR(5),
        PARTS_OF_SPEECH(6);

        final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    private static final int[] NO_PARTS = {};
    private static final Kind[] KINDS = Kind.values();

    final Kind kind;

    /** The property after the arrow, or 0. */
    final int target;

    /** The production or the token type. */
    final long value;

    final String literal;
    final int[] partsOfSpeech;

    private Item(Kind kind, int target, long value, String literal, int[] partsOfSpeech) {
        this.kind = kind;
        this.target = target;
        this.value = value;
        this.literal = literal;
        this.partsOfSpeech = partsOfSpeech;
    }

    static Item of(Kind kind, long value) {
        return new Item(kind, 0, value, "", NO_PARTS);
    }

    static Item literal(String text) {
        return new Item(Kind.LITERAL, 0, Value.NIL, text, NO_PARTS);
    }

    static Item speech(Kind kind, int... properties) {
        return new Item(kind, 0, Value.NIL, "", properties);
    }

    Item storedIn(int property) {
        return new Item(kind, property, value, literal, partsOfSpeech);
    }

    static Item read(ObjectReader in) {
        int target = in.uint16();
        int code = in.uint8();
        if (code < 1 || code > KINDS.length) {
            throw new FormatException("a grammar rule has an item of the unknown type " + code);
        }
        Kind kind = KINDS[code - 1];
        Item item =
                switch (kind) {
                    case PRODUCTION -> of(kind, in.reference());
                    case PART_OF_SPEECH -> speech(kind, in.uint16());
                    case LITERAL -> literal(in.text());
                    case TOKEN_TYPE -> of(kind, Value.of(Value.ENUM, in.int32()));
                    case STAR -> of(kind, Value.NIL);
                    case PARTS_OF_SPEECH -> {
                        int[] properties = new int[in.checkCount(in.uint16(), 2)];
                        for (int i = 0; i < properties.length; i++) {
                            properties[i] = in.uint16();
                        }
                        yield speech(kind, properties);
                    }
                };
        return item.storedIn(target);
    }

    void write(ObjectWriter out) {
        out.int16(target);
        out.int8(kind.code);
        switch (kind) {
            case PRODUCTION -> out.reference(value);
            case LITERAL -> out.text(literal);
            case TOKEN_TYPE -> out.int32(Value.payload(value));
            case PARTS_OF_SPEECH -> out.int16(partsOfSpeech.length);
            case PART_OF_SPEECH, STAR -> {}
        }
        for (int property : partsOfSpeech) {
            out.int16(property);
        }
    }
}
