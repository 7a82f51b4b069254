package tadpole.vm.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes an image file's bytes apart, block by block. */
public final class ImageReader {
    static final String SIGNATURE = "T3-image\r\n\032";
    static final int FORMAT_VERSION = 2;
    static final int CODE_POOL = 1;
    static final int CONSTANT_POOL = 2;

    private static final int FILE_HEADER_SIZE = 69;
    private static final int BLOCK_HEADER_SIZE = 10;

    /** An offset, a size, and a name with its length. */
    private static final int LARGEST_RESOURCE_ENTRY = 4 + 4 + 1 + 255;

    /** The blocks of which an image has at most one. */
    private final Map<String, ByteReader> singles = new HashMap<>();

    private final PoolAssembler code = new PoolAssembler("code");
    private final PoolAssembler constants = new PoolAssembler("constant");
    private final List<Image.StaticObject> objects = new ArrayList<>();
    private final Map<String, DataHolder> exports = new LinkedHashMap<>();
    private final List<Image.StaticInitializer> initializers = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();

    private ImageReader() {}

    /** The image keeps {@code file}, which must not change afterwards. */
    public static Image read(byte[] file) {
        try {
            return read(Extent.of(file));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads all but the contents of resources, which stay where they are. */
    static Image read(Extent file) throws IOException {
        ImageReader reader = new ImageReader();
        return reader.assemble(reader.readBlocks(file));
    }

    /** The resources of an image or of a resource-only file, such as {@code game.3r0}. */
    public static List<Resource> readResources(Extent file) throws IOException {
        ImageReader reader = new ImageReader();
        reader.readBlocks(file);
        return List.copyOf(reader.resources);
    }

    /** Returns the timestamp. */
    private static String readHeader(Extent file) throws IOException {
        if (file.size() < FILE_HEADER_SIZE) {
            throw new FormatException("it is truncated inside its header");
        }
        ByteReader in = file.part(0, FILE_HEADER_SIZE).load();
        if (!in.text(SIGNATURE.length()).equals(SIGNATURE)) {
            throw new FormatException("it lacks the T3 image signature");
        }
        int version = in.uint16();
        if (version > FORMAT_VERSION) {
            throw new FormatException("its format, version " + version + ", is newer than TADS 3.1's");
        }
        in.skip(32);
        return in.text(24);
    }

    /** Returns the timestamp. */
    private String readBlocks(Extent file) throws IOException {
        String timestamp = readHeader(file);
        long position = FILE_HEADER_SIZE;
        while (true) {
            if (file.size() - position < BLOCK_HEADER_SIZE) {
                throw new FormatException("it is truncated (the file ends before its last block)");
            }
            ByteReader in = file.part(position, BLOCK_HEADER_SIZE).load();
            position += BLOCK_HEADER_SIZE;
            String type = in.text(4);
            long size = Integer.toUnsignedLong(in.int32());
            boolean mandatory = (in.uint16() & 1) != 0;
            if (type.equals("EOF ")) {
                return timestamp;
            }
            if (size > file.size() - position) {
                throw new FormatException(
                        "it is truncated (the file ends inside a block of type " + legible(type) + ")");
            }
            try {
                if (type.equals("MRES")) {
                    readEmbeddedResources(file.part(position, size));
                } else {
                    readBlock(type, mandatory, file.part(position, size).load());
                }
                position += size;
            } catch (FormatException e) {
                throw new FormatException("a block of type " + legible(type) + " is damaged: " + e.getMessage());
            }
        }
    }

    private static String legible(String type) {
        return type.replaceAll("[^ -~]", "?");
    }

    private void readBlock(String type, boolean mandatory, ByteReader in) {
        switch (type) {
            case "ENTP",
                    "MCLD",
                    "FNSD",
                    "SRCF",
                    "GSYM",
                    "MHLS",
                    "MACR",
                    Passage.BLOCK,
                    SourceRecord.ROUTE_BLOCK,
                    Outline.BLOCK -> {
                if (singles.put(type, in) != null) {
                    throw new FormatException("it appears twice");
                }
            }
            case "CPDF" -> pool(in.uint16()).define(in.int32(), in.int32());
            case "CPPG" -> pool(in.uint16()).addPage(in.int32(), unmask(in.uint8(), in.bytes(in.remaining())));
            case "OBJS" -> readObjects(in);
            case "SYMD" -> {
                for (int left = in.uint16(); left > 0; left--) {
                    DataHolder value = in.dataHolder();
                    exports.put(in.text(in.uint8()), value);
                }
            }
            case "SINI" -> readInitializers(in);
            case "MREL" -> {
                for (int left = in.uint16(); left > 0; left--) {
                    resources.add(new Resource.Linked(in.text(in.uint8()), in.text(in.uint8())));
                }
            }
            default -> {
                if (mandatory) {
                    throw new FormatException("there is no such type, yet it is marked as essential");
                }
            }
        }
    }

    private PoolAssembler pool(int identifier) {
        return switch (identifier) {
            case CODE_POOL -> code;
            case CONSTANT_POOL -> constants;
            default -> throw new FormatException("there is no pool " + identifier);
        };
    }

    static byte[] unmask(int mask, byte[] bytes) {
        for (int i = 0; mask != 0 && i < bytes.length; i++) {
            bytes[i] = (byte) (bytes[i] ^ mask);
        }
        return bytes;
    }

    private void readObjects(ByteReader in) {
        int count = in.uint16();
        int classIndex = in.uint16();
        int flags = in.uint16();
        for (int i = 0; i < count; i++) {
            int id = in.int32();
            int size = (flags & 1) != 0 ? in.int32() : in.uint16();
            objects.add(new Image.StaticObject(id, classIndex, (flags & 2) != 0, in.slice(size)));
        }
    }

    private void readInitializers(ByteReader in) {
        int headerSize = in.int32();
        in.skip(4);
        int count = in.int32();
        in.seek(headerSize);
        for (int left = in.checkCount(count, 6); left > 0; left--) {
            initializers.add(new Image.StaticInitializer(in.int32(), in.uint16()));
        }
    }

    private void readEmbeddedResources(Extent block) throws IOException {
        int count = new ByteReader(block.read(0, 2)).uint16();
        ByteReader in = new ByteReader(block.read(2, count * LARGEST_RESOURCE_ENTRY));
        for (int left = count; left > 0; left--) {
            Extent data = block.part(Integer.toUnsignedLong(in.int32()), Integer.toUnsignedLong(in.int32()));
            byte[] name = unmask(0xFF, in.bytes(in.uint8()));
            resources.add(new Resource.Embedded(Utf8.decode(name, 0, name.length), data));
        }
    }

    private Image assemble(String timestamp) {
        if (singles.isEmpty() && !resources.isEmpty()) {
            throw new FormatException("it holds only resources, and no program");
        }
        ByteReader entry = required("ENTP");
        return new Image(
                timestamp,
                entry.int32(),
                recordSizes(entry),
                code.finish(),
                constants.finish(),
                classes(required("MCLD")),
                functionSets(required("FNSD")),
                List.copyOf(objects),
                Map.copyOf(exports),
                List.copyOf(initializers),
                List.copyOf(resources),
                new DebugBlocks(
                        singles.get("GSYM"),
                        singles.get("MACR"),
                        singles.get("SRCF"),
                        singles.get("MHLS"),
                        singles.get(Passage.BLOCK),
                        singles.get(SourceRecord.ROUTE_BLOCK),
                        singles.get(Outline.BLOCK)));
    }

    private ByteReader required(String type) {
        ByteReader block = singles.get(type);
        if (block == null) {
            throw new FormatException("it has no " + type + " block");
        }
        return block;
    }

    private static RecordSizes recordSizes(ByteReader in) {
        return new RecordSizes(
                in.uint16(),
                in.uint16(),
                in.uint16(),
                in.uint16(),
                in.uint16(),
                in.uint16(),
                in.remaining() >= 2 ? in.uint16() : 4);
    }

    private static List<Image.ClassDependency> classes(ByteReader in) {
        List<Image.ClassDependency> classes = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            ByteReader entry = in.slice(in.uint16() - 2);
            String identifier = entry.text(entry.uint8());
            int count = entry.uint16();
            int recordSize = entry.uint16();
            List<Integer> properties = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                properties.add(entry.slice(recordSize).uint16());
            }
            classes.add(new Image.ClassDependency(identifier, List.copyOf(properties)));
        }
        return List.copyOf(classes);
    }

    private static List<String> functionSets(ByteReader in) {
        List<String> identifiers = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            identifiers.add(in.text(in.uint8()));
        }
        return List.copyOf(identifiers);
    }
}
