package tadpole.vm.image;

import java.util.List;

/** Lays out the blocks that {@link DebugBlocks} reads. */
final class DebugBlockWriter {
    private DebugBlockWriter() {}

    static ByteWriter sources(List<SourceRecord> sources) {
        ByteWriter out = new ByteWriter();
        out.int16(sources.size());
        out.int16(8);
        for (SourceRecord source : sources) {
            int start = out.size();
            out.int32(0);
            out.int16(source.master());
            out.text(source.path());
            out.int32(source.lines().size());
            for (SourceRecord.Line line : source.lines()) {
                out.int32(line.number());
                out.int32(line.address());
            }
            out.patch32(start, out.size() - start);
        }
        return out;
    }

    static ByteWriter routes(List<SourceRecord> sources) {
        ByteWriter out = new ByteWriter();
        out.int16(sources.size());
        for (SourceRecord source : sources) {
            out.text(source.route());
        }
        return out;
    }

    static ByteWriter methods(List<Integer> addresses) {
        ByteWriter out = new ByteWriter();
        out.int32(addresses.size());
        for (int address : addresses) {
            out.int32(address);
        }
        return out;
    }

    static ByteWriter passages(List<Passage> passages) {
        ByteWriter out = new ByteWriter();
        out.int32(passages.size());
        for (Passage passage : passages) {
            out.int32(passage.object());
            out.int16(passage.property());
            out.int16(passage.source());
            out.int32(passage.line());
        }
        return out;
    }

    static ByteWriter macros(List<Macro> macros) {
        ByteWriter out = new ByteWriter();
        out.int32(macros.size());
        for (Macro macro : macros) {
            out.text(macro.name());
            out.int16((macro.functionLike() ? 1 : 0) | (macro.varargs() ? 2 : 0));
            out.int16(macro.parameters().size());
            for (String parameter : macro.parameters()) {
                out.text(parameter);
            }
            byte[] expansion = Utf8.encode(macro.expansion());
            out.int32(expansion.length);
            out.bytes(expansion);
        }
        return out;
    }

    static ByteWriter symbols(List<GlobalSymbol> symbols) {
        ByteWriter out = new ByteWriter();
        out.int32(symbols.size());
        for (GlobalSymbol symbol : symbols) {
            byte[] name = Utf8.encode(symbol.name());
            out.int16(name.length);
            int sizeField = out.size();
            out.int32(0);
            out.bytes(name);
            int start = out.size();
            out.patch16(sizeField + 2, details(symbol, out));
            out.patch16(sizeField, out.size() - start);
        }
        return out;
    }

    /** Returns the symbol's type code. */
    private static int details(GlobalSymbol symbol, ByteWriter out) {
        if (symbol instanceof GlobalSymbol.Function function) {
            out.int32(function.address());
            out.int16(function.arguments());
            flag(function.varargs(), out);
            flag(function.returns(), out);
            out.int16(function.optionalArguments());
            return 1;
        } else if (symbol instanceof GlobalSymbol.StaticObject object) {
            out.int32(object.id());
            out.int32(object.modifiedBy());
            return 2;
        } else if (symbol instanceof GlobalSymbol.Property property) {
            out.int16(property.id());
            flag(property.dictionary(), out);
            return 3;
        } else if (symbol instanceof GlobalSymbol.Builtin builtin) {
            out.int16(builtin.index());
            out.int16(builtin.set());
            flag(builtin.returns(), out);
            out.int16(builtin.minimum());
            out.int16(builtin.maximum());
            flag(builtin.varargs(), out);
            return 6;
        } else if (symbol instanceof GlobalSymbol.IntrinsicClass type) {
            out.int16(type.classIndex());
            out.int32(type.id());
            return 9;
        }
        GlobalSymbol.Enumerator enumerator = (GlobalSymbol.Enumerator) symbol;
        out.int32(enumerator.id());
        flag(enumerator.token(), out);
        return 10;
    }

    private static void flag(boolean set, ByteWriter out) {
        out.int8(set ? 1 : 0);
    }
}
