package tadpole.vm.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the debug blocks only when asked: they are a third of a debug image, and playing needs few of them. */
record DebugBlocks(
        @Nullable ByteReader symbolBlock,
        @Nullable ByteReader macroBlock,
        @Nullable ByteReader sourceBlock,
        @Nullable ByteReader methodBlock,
        @Nullable ByteReader passageBlock,
        @Nullable ByteReader routeBlock,
        @Nullable ByteReader outlineBlock)
        implements DebugInfo {

    @Override
    public boolean hasSymbols() {
        return symbolBlock != null;
    }

    @Override
    public List<GlobalSymbol> symbols() {
        return table(symbolBlock, DebugBlocks::symbol);
    }

    @Override
    public List<Macro> macros() {
        return table(macroBlock, DebugBlocks::macro);
    }

    @Override
    public List<Integer> methods() {
        return table(methodBlock, ByteReader::int32);
    }

    @Override
    public List<Passage> passages() {
        return table(passageBlock, in -> new Passage(in.int32(), in.uint16(), in.uint16(), in.int32()));
    }

    @Override
    public @Nullable Outline outline() {
        return outlineBlock == null ? null : OutlineBlock.read(outlineBlock.fork());
    }

    @Override
    public List<SourceRecord> sources() {
        List<SourceRecord> sources = new ArrayList<>();
        if (sourceBlock != null) {
            ByteReader in = sourceBlock.fork();
            int count = in.uint16();
            int lineSize = in.uint16();
            List<String> routes = routes();
            List<SourceRecord.Owner> owners =
                    outlineBlock == null ? List.of() : OutlineBlock.owners(outlineBlock.fork());
            for (int i = 0; i < count; i++) {
                sources.add(source(
                        in.slice(in.int32() - 4),
                        lineSize,
                        i < routes.size() ? routes.get(i) : "",
                        i < owners.size() ? owners.get(i) : SourceRecord.Owner.UNKNOWN));
            }
        }
        return sources;
    }

    private List<String> routes() {
        List<String> routes = new ArrayList<>();
        if (routeBlock != null) {
            ByteReader in = routeBlock.fork();
            for (int left = in.uint16(); left > 0; left--) {
                routes.add(in.text());
            }
        }
        return routes;
    }

    private static <T> List<T> table(@Nullable ByteReader block, Function<ByteReader, @Nullable T> entryReader) {
        List<T> entries = new ArrayList<>();
        if (block != null) {
            ByteReader in = block.fork();
            for (int left = in.checkCount(in.int32(), 4); left > 0; left--) {
                T entry = entryReader.apply(in);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private static SourceRecord source(ByteReader in, int lineSize, String route, SourceRecord.Owner owner) {
        int master = in.uint16();
        String path = in.text();
        List<SourceRecord.Line> lines = new ArrayList<>();
        for (int left = in.checkCount(in.int32(), 8); left > 0; left--) {
            lines.add(new SourceRecord.Line(in.int32(), in.int32()));
            in.skip(lineSize - 8);
        }
        return new SourceRecord(path, master, lines, route, owner);
    }

    /** Null for a type of symbol that a later compiler added. Older ones leave out the trailing fields. */
    private static @Nullable GlobalSymbol symbol(ByteReader table) {
        int nameLength = table.uint16();
        int dataLength = table.uint16();
        int type = table.uint16();
        String name = table.text(nameLength);
        ByteReader in = table.slice(dataLength);
        return switch (type) {
            case 1 -> {
                int address = in.int32();
                int arguments = in.uint16();
                boolean varargs = flag(in);
                boolean returns = flag(in);
                int optional = in.remaining() >= 2 ? in.uint16() : 0;
                yield new GlobalSymbol.Function(name, address, arguments, optional, varargs, returns);
            }
            case 2 -> new GlobalSymbol.StaticObject(name, in.int32(), in.remaining() >= 4 ? in.int32() : 0);
            case 3 -> new GlobalSymbol.Property(name, in.uint16(), flag(in));
            case 6 -> {
                int index = in.uint16();
                int set = in.uint16();
                boolean returns = flag(in);
                yield new GlobalSymbol.Builtin(name, set, index, in.uint16(), in.uint16(), flag(in), returns);
            }
            case 9 -> new GlobalSymbol.IntrinsicClass(name, in.uint16(), in.int32());
            case 10 -> new GlobalSymbol.Enumerator(name, in.int32(), flag(in));
            default -> null;
        };
    }

    private static boolean flag(ByteReader in) {
        return in.remaining() > 0 && (in.uint8() & 1) != 0;
    }

    private static Macro macro(ByteReader in) {
        String name = in.text();
        int flags = in.uint16();
        List<String> parameters = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            parameters.add(in.text());
        }
        return new Macro(name, (flags & 1) != 0, (flags & 2) != 0, parameters, in.text(in.int32()));
    }
}
