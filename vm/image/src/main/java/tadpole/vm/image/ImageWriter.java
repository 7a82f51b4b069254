package tadpole.vm.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns an image into the bytes of a {@code .t3} file. What the format cannot hold is a FormatException. */
public final class ImageWriter {
    private static final int TIMESTAMP_LENGTH = 24;
    private static final int MOST_ENTRIES = 0xFFFF;
    private static final int LARGE_OBJECTS = 1;
    private static final int TRANSIENT_OBJECTS = 2;

    private final ByteWriter file = new ByteWriter();

    /** Objects that can share a block. */
    private record ObjectGroup(int classIndex, int flags) {}

    private ImageWriter(String timestamp) {
        file.bytes(Utf8.encode(ImageReader.SIGNATURE));
        file.int16(1);
        file.bytes(new byte[32]);
        file.bytes(Utf8.encode((timestamp + " ".repeat(TIMESTAMP_LENGTH)).substring(0, TIMESTAMP_LENGTH)));
    }

    /** For an image whose resources, if it has any, are in memory. */
    public static byte[] write(Image image) {
        var out = new ByteArrayOutputStream();
        try {
            write(image, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The debug blocks are written only if the image has symbols. Resources are copied a little at a time. */
    public static void write(Image image, OutputStream out) throws IOException {
        ImageWriter writer = new ImageWriter(image.timestamp());
        writer.entryPoint(image);
        writer.exports(image.exports());
        writer.functionSets(image.functionSets());
        writer.pool(ImageReader.CODE_POOL, image.code());
        writer.pool(ImageReader.CONSTANT_POOL, image.constants());
        writer.classes(image.classes());
        writer.objects(image.objects());
        writer.initializers(image);
        DebugInfo debug = image.debug();
        if (debug.hasSymbols()) {
            writer.block("SRCF", false, DebugBlockWriter.sources(debug.sources()));
            writer.block("GSYM", false, DebugBlockWriter.symbols(debug.symbols()));
            writer.block("MHLS", false, DebugBlockWriter.methods(debug.methods()));
            writer.block("MACR", false, DebugBlockWriter.macros(debug.macros()));
            writer.block(Passage.BLOCK, false, DebugBlockWriter.passages(debug.passages()));
            writer.block(SourceRecord.ROUTE_BLOCK, false, DebugBlockWriter.routes(debug.sources()));
            Outline outline = debug.outline();
            if (outline != null) {
                writer.block(Outline.BLOCK, false, OutlineBlock.write(debug.sources(), outline));
            }
        }
        writer.finish(image.resources(), out);
    }

    /** A resource-only file, such as {@code game.3r0}. */
    public static void writeResources(String timestamp, List<Resource> resources, OutputStream out) throws IOException {
        new ImageWriter(timestamp).finish(resources, out);
    }

    private void finish(List<Resource> resources, OutputStream out) throws IOException {
        for (Resource resource : resources) {
            ByteWriter table = new ByteWriter();
            table.int16(1);
            if (resource instanceof Resource.Embedded embedded) {
                describe(embedded, table);
                blockHeader("MRES", false, table.size() + embedded.contents().size());
                file.bytes(table.toByteArray());
                file.drainTo(out);
                embedded.contents().writeTo(out);
            } else if (resource instanceof Resource.Linked linked) {
                shortText(linked.name(), table);
                shortText(linked.path(), table);
                block("MREL", false, table);
            }
        }
        block("EOF ", true, new ByteWriter());
        file.drainTo(out);
    }

    private static void describe(Resource.Embedded resource, ByteWriter table) {
        byte[] name = ImageReader.unmask(0xFF, Utf8.encode(resource.name()));
        table.int32(table.size() + 9 + name.length);
        table.int32((int) resource.contents().size());
        table.int8(name.length);
        table.bytes(name);
    }

    private void block(String type, boolean mandatory, ByteWriter contents) {
        blockHeader(type, mandatory, contents.size());
        file.bytes(contents.toByteArray());
    }

    private void blockHeader(String type, boolean mandatory, long size) {
        if (size > Integer.MAX_VALUE) {
            throw new FormatException("a block of type " + type + " is larger than 2 GB");
        }
        file.bytes(Utf8.encode(type));
        file.int32((int) size);
        file.int16(mandatory ? 1 : 0);
    }

    private static void shortText(String text, ByteWriter out) {
        byte[] bytes = Utf8.encode(text);
        if (bytes.length > 0xFF) {
            throw new FormatException("the name '" + text + "' is longer than the 255 bytes that an image allows");
        }
        out.int8(bytes.length);
        out.bytes(bytes);
    }

    private void entryPoint(Image image) {
        ByteWriter out = new ByteWriter();
        RecordSizes sizes = image.sizes();
        out.int32(image.entryPoint());
        out.int16(sizes.methodHeader());
        out.int16(sizes.exceptionEntry());
        out.int16(sizes.lineEntry());
        out.int16(sizes.debugHeader());
        out.int16(sizes.localHeader());
        out.int16(sizes.debugVersion());
        out.int16(sizes.frameHeader());
        block("ENTP", true, out);
    }

    private void exports(Map<String, DataHolder> exports) {
        ByteWriter out = new ByteWriter();
        out.int16(exports.size());
        for (Map.Entry<String, DataHolder> export : new TreeMap<>(exports).entrySet()) {
            out.dataHolder(export.getValue());
            shortText(export.getKey(), out);
        }
        block("SYMD", false, out);
    }

    private void functionSets(List<String> identifiers) {
        ByteWriter out = new ByteWriter();
        out.int16(identifiers.size());
        for (String identifier : identifiers) {
            shortText(identifier, out);
        }
        block("FNSD", true, out);
    }

    private void pool(int identifier, Pool pool) {
        ByteWriter definition = new ByteWriter();
        definition.int16(identifier);
        definition.int32(pool.pages().size());
        definition.int32(pool.pageSize());
        block("CPDF", true, definition);
        for (int i = 0; i < pool.pages().size(); i++) {
            ByteWriter page = new ByteWriter();
            page.int16(identifier);
            page.int32(i);
            // The mask keeps a game's text from being read in an editor by accident.
            int mask = identifier == ImageReader.CONSTANT_POOL ? 0xDF : 0;
            page.int8(mask);
            page.bytes(ImageReader.unmask(mask, pool.pages().get(i).clone()));
            block("CPPG", true, page);
        }
    }

    private void classes(List<Image.ClassDependency> classes) {
        ByteWriter out = new ByteWriter();
        out.int16(classes.size());
        for (Image.ClassDependency dependency : classes) {
            int start = out.size();
            out.int16(0);
            shortText(dependency.identifier(), out);
            out.int16(dependency.properties().size());
            out.int16(2);
            for (int property : dependency.properties()) {
                out.int16(property);
            }
            out.patch16(start, out.size() - start);
        }
        block("MCLD", true, out);
    }

    private void objects(List<Image.StaticObject> objects) {
        Map<ObjectGroup, List<Image.StaticObject>> groups = new LinkedHashMap<>();
        for (Image.StaticObject object : objects) {
            int flags = (object.data().remaining() > 0xFFFF ? LARGE_OBJECTS : 0)
                    | (object.isTransient() ? TRANSIENT_OBJECTS : 0);
            groups.computeIfAbsent(new ObjectGroup(object.classIndex(), flags), group -> new ArrayList<>())
                    .add(object);
        }
        groups.forEach((group, members) -> {
            for (int first = 0; first < members.size(); first += MOST_ENTRIES) {
                objectBlock(group, members.subList(first, Math.min(members.size(), first + MOST_ENTRIES)));
            }
        });
    }

    private void objectBlock(ObjectGroup group, List<Image.StaticObject> members) {
        ByteWriter out = new ByteWriter();
        out.int16(members.size());
        out.int16(group.classIndex());
        out.int16(group.flags());
        for (Image.StaticObject object : members) {
            ByteReader data = object.data();
            out.int32(object.id());
            if ((group.flags() & LARGE_OBJECTS) != 0) {
                out.int32(data.remaining());
            } else {
                out.int16(data.remaining());
            }
            out.bytes(data.bytes(data.remaining()));
        }
        block("OBJS", true, out);
    }

    private void initializers(Image image) {
        if (image.initializers().isEmpty()) {
            return;
        }
        ByteWriter out = new ByteWriter();
        out.int32(12);
        // Initializers lie among the other code, so the part of the pool that a VM may discard is empty.
        out.int32(image.code().pages().size() * image.code().pageSize());
        out.int32(image.initializers().size());
        for (Image.StaticInitializer initializer : image.initializers()) {
            out.int32(initializer.object());
            out.int16(initializer.property());
        }
        block("SINI", true, out);
    }
}
