package tadpole.vm.compiler.module;

import java.util.List;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.image.FormatException;

/** The global names that one module defines: all that the other modules need to know of it. */
public final class Declarations {
    private final List<Declaration> list;

    private Declarations(List<Declaration> list) {
        this.list = list;
    }

    public static Declarations of(CompilationUnit unit) {
        return new Declarations(DeclarationCollector.collect(unit));
    }

    /** Throws FormatException if the bytes are not what {@link #toBytes} wrote. */
    public static Declarations read(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Declarations(in.list(
                () -> new Declaration(readSymbol(in), in.choice(Declaration.Role.values()), in.name(), in.names())));
    }

    public byte[] toBytes() {
        Encoder out = new Encoder();
        out.list(list, declaration -> {
            writeSymbol(declaration.symbol(), out);
            out.choice(declaration.role());
            out.name(declaration.identifier());
            out.names(declaration.related());
        });
        return out.toByteArray();
    }

    /** In source order. */
    List<Declaration> list() {
        return list;
    }

    private static void writeSymbol(Symbol symbol, Encoder out) {
        out.name(symbol.name());
        out.place(symbol.place());
        if (symbol instanceof Symbol.Function function) {
            out.int8('f');
            out.int32(function.required());
            out.int32(function.optional());
            out.flag(function.varargs());
            out.flag(function.multiMethod());
        } else if (symbol instanceof Symbol.StaticObject object) {
            out.int8('o');
            out.choice(object.kind());
        } else if (symbol instanceof Symbol.Property property) {
            out.int8('p');
            out.flag(property.vocabulary());
        } else if (symbol instanceof Symbol.Builtin builtin) {
            out.int8('b');
            out.int32(builtin.index());
            out.int32(builtin.required());
            out.int32(builtin.optional());
            out.flag(builtin.varargs());
            out.flag(builtin.returns());
        } else if (symbol instanceof Symbol.Enumerator enumerator) {
            out.int8('e');
            out.flag(enumerator.token());
        } else {
            out.int8('c');
        }
    }

    private static Symbol readSymbol(Decoder in) {
        String name = in.name();
        SourcePosition place = in.place();
        return switch (in.uint8()) {
            case 'f' -> new Symbol.Function(name, place, in.int32(), in.int32(), in.flag(), in.flag());
            case 'o' -> new Symbol.StaticObject(name, place, in.choice(Symbol.StaticObject.Kind.values()));
            case 'p' -> new Symbol.Property(name, place, in.flag());
            case 'b' -> new Symbol.Builtin(name, place, 0, in.int32(), in.int32(), in.int32(), in.flag(), in.flag());
            case 'e' -> new Symbol.Enumerator(name, place, in.flag());
            case 'c' -> new Symbol.IntrinsicClass(name, place, 0);
            default -> throw new FormatException("a symbol is of no known kind");
        };
    }
}
