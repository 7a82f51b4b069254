package tadpole.vm.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The layout of an {@link Outline}'s block. The sources' owners come first, so that they can be read without the rest. */
final class OutlineBlock {
    private static final int SIZE_OF_LINES = 10;

    // By the numbers that the block has for them.
    private static final List<SourceRecord.Owner> OWNERS =
            List.of(SourceRecord.Owner.UNKNOWN, SourceRecord.Owner.AUTHOR, SourceRecord.Owner.LIBRARY);
    private static final List<Outline.Content> CONTENTS =
            List.of(Outline.Content.OTHER, Outline.Content.CODE, Outline.Content.DISPLAYED_TEXT, Outline.Content.TEXT);

    private OutlineBlock() {}

    static ByteWriter write(List<SourceRecord> sources, Outline outline) {
        ByteWriter out = new ByteWriter();
        out.int16(sources.size());
        sources.forEach(source -> out.int8(OWNERS.indexOf(source.owner())));
        out.int32(outline.objects().size());
        for (Outline.ObjectEntry object : outline.objects()) {
            out.int32(object.id());
            out.int32(object.base());
            write(object.lines(), out);
            out.int32(object.properties().size());
            for (Outline.PropertyEntry property : object.properties()) {
                out.int16(property.id());
                out.int8(CONTENTS.indexOf(property.content()));
                write(property.lines(), out);
            }
        }
        out.int32(outline.functions().size());
        for (Outline.FunctionEntry function : outline.functions()) {
            out.int32(function.address());
            out.text(function.name());
            write(function.lines(), out);
        }
        out.int32(outline.longStatements().size());
        outline.longStatements().forEach(statement -> write(statement, out));
        return out;
    }

    private static void write(Outline.Lines lines, ByteWriter out) {
        out.int16(lines.source());
        out.int32(lines.first());
        out.int32(lines.last());
    }

    /** One for each source, unless the block is cut short. */
    static List<SourceRecord.Owner> owners(ByteReader in) {
        List<SourceRecord.Owner> owners = new ArrayList<>();
        for (int left = in.remaining() < 2 ? 0 : Math.min(in.uint16(), in.remaining()); left > 0; left--) {
            owners.add(choice(OWNERS, in));
        }
        return owners;
    }

    static Outline read(ByteReader in) {
        in.skip(in.uint16());
        return new Outline(
                list(
                        in,
                        () -> new Outline.ObjectEntry(in.int32(), in.int32(), lines(in), list(in, () -> property(in)))),
                list(in, () -> new Outline.FunctionEntry(in.int32(), in.text(), lines(in))),
                list(in, () -> lines(in)));
    }

    private static Outline.PropertyEntry property(ByteReader in) {
        return new Outline.PropertyEntry(in.uint16(), choice(CONTENTS, in), lines(in));
    }

    private static Outline.Lines lines(ByteReader in) {
        return new Outline.Lines(in.uint16(), in.int32(), in.int32());
    }

    /** An unknown number means the first choice. */
    private static <T> T choice(List<T> choices, ByteReader in) {
        int number = in.uint8();
        return choices.get(number < choices.size() ? number : 0);
    }

    private static <T> List<T> list(ByteReader in, Supplier<T> entry) {
        List<T> entries = new ArrayList<>();
        for (int left = in.checkCount(in.int32(), SIZE_OF_LINES); left > 0; left--) {
            entries.add(entry.get());
        }
        return entries;
    }
}
