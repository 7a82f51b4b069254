package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.Pool;
import tadpole.vm.image.Utf8;

/** Turns symbolic constants into the numbers of an image, and puts what they point to in the pools. */
final class Resolver {
    private final Definitions definitions;
    private final Numbering ids;
    private final ObjectTable objects;
    private final SourceTable sources;
    private final OutlineBuilder outline;
    private final Diagnostics diagnostics;
    private final PoolBuilder code = new PoolBuilder();
    private final PoolBuilder constants = new PoolBuilder();
    private final Map<String, Integer> strings = new HashMap<>();
    private final Set<Integer> storedLiterals = new HashSet<>();
    private final IdentityHashMap<CodeBlock, Integer> addresses = new IdentityHashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();

    private record Placed(CodeBlock block, int address, Origin origin) {}

    Resolver(
            Definitions definitions,
            Numbering ids,
            ObjectTable objects,
            SourceTable sources,
            OutlineBuilder outline,
            Diagnostics diagnostics) {
        this.definitions = definitions;
        this.ids = ids;
        this.objects = objects;
        this.sources = sources;
        this.outline = outline;
        this.diagnostics = diagnostics;
    }

    DataHolder resolve(Constant constant, Origin origin) {
        if (constant instanceof Constant.PropertyRef property) {
            return new DataHolder(DataHolder.PROPERTY, ids.property(property.name()));
        } else if (constant instanceof Constant.Text text) {
            return new DataHolder(DataHolder.STRING, string(text.value(), origin));
        } else if (constant instanceof Constant.ObjectRef object) {
            return new DataHolder(DataHolder.OBJECT, object(object.name(), origin));
        } else if (constant instanceof Constant.Method method) {
            return new DataHolder(DataHolder.CODE, address(method.block(), origin));
        } else if (constant instanceof Constant.FunctionRef function) {
            return function(definitions.functions().get(function.name()), function.name(), origin);
        } else if (constant instanceof Constant.Int integer) {
            return new DataHolder(DataHolder.INTEGER, integer.value());
        } else if (constant instanceof Constant.ListOf list) {
            return new DataHolder(DataHolder.LIST, list(list.elements(), origin));
        } else if (constant instanceof Constant.PrintedText text) {
            return new DataHolder(DataHolder.SELF_PRINTING_STRING, string(text.value(), origin));
        } else if (constant instanceof Constant.Code closure) {
            return new DataHolder(DataHolder.FUNCTION, address(closure.block(), origin));
        } else if (constant instanceof Constant.EnumRef enumerator) {
            return new DataHolder(DataHolder.ENUM, ids.enumerator(enumerator.name()));
        } else if (constant instanceof Constant.BuiltinRef builtin) {
            return new DataHolder(DataHolder.BUILTIN, builtin.set() << 16 | builtin.index());
        } else if (constant instanceof Constant.ReplacedFunction) {
            return function(origin.replaced(), "replaced", origin);
        } else if (constant instanceof Constant.BigNumber || constant instanceof Constant.Pattern) {
            return new DataHolder(DataHolder.OBJECT, literalObject(constant, origin));
        }
        return new DataHolder(constant instanceof Constant.True ? DataHolder.TRUE : DataHolder.NIL, 0);
    }

    int object(String name, Origin origin) {
        LinkedObject anonymous =
                CompiledObject.isAnonymous(name) ? origin.module().anonymous.get(name) : null;
        int id = anonymous != null ? anonymous.id : ids.object(name);
        if (id == 0) {
            reportMissing("object", name, origin);
        }
        return id;
    }

    int address(LinkedFunction function) {
        boolean isNew = !addresses.containsKey(function.definition().code());
        int address = address(function.definition().code(), function.origin());
        if (isNew) {
            outline.add(function, address);
        }
        return address;
    }

    /** Fills in all the code that has been given an address, and whatever that refers to in turn. */
    Pool finishCode() {
        for (int i = 0; i < placed.size(); i++) {
            patch(placed.get(i));
        }
        return code.finish();
    }

    /** Comes after {@link #finishCode}, which adds the constants that code uses. */
    Pool finishConstants() {
        return constants.finish();
    }

    List<Integer> methodAddresses() {
        return placed.stream().map(Placed::address).toList();
    }

    private DataHolder function(@Nullable LinkedFunction function, String name, Origin origin) {
        if (function == null) {
            reportMissing("function", name, origin);
        }
        return new DataHolder(DataHolder.FUNCTION, function == null ? 0 : address(function));
    }

    private void reportMissing(String kind, String name, Origin origin) {
        if (reported.add(name)) {
            diagnostics.error(
                    origin.place().range(), "no module defines the " + kind + " '" + name + "', which is used here");
        }
    }

    private int address(CodeBlock block, Origin origin) {
        Integer known = addresses.get(block);
        if (known != null) {
            return known;
        }
        int address = code.reserve(block.size());
        addresses.put(block, address);
        placed.add(new Placed(block, address, origin));
        return address;
    }

    private void patch(Placed method) {
        byte[] bytes = method.block().bytes();
        for (CodeBlock.Fixup fixup : method.block().fixups()) {
            DataHolder value = resolve(fixup.target(), method.origin());
            store(bytes, fixup.offset(), value.payload(), value.type() == DataHolder.PROPERTY ? 2 : 4);
        }
        for (CodeBlock.Line line : method.block().lines()) {
            int source = sources.addLine(line.file(), line.number(), method.address() + line.offset());
            store(bytes, line.sourceField(), source, 2);
            outline.add(line, source);
        }
        code.fill(method.address(), bytes);
    }

    private static void store(byte[] bytes, int offset, int value, int size) {
        for (int i = 0; i < size; i++) {
            bytes[offset + i] = (byte) (value >> (8 * i));
        }
    }

    private int string(String text, Origin origin) {
        Integer known = strings.get(text);
        if (known != null) {
            return known;
        }
        byte[] encoded = Utf8.encode(text);
        if (!fitsCount(encoded.length, "a string here has %d bytes", origin)) {
            return 0;
        }
        byte[] stored = new byte[encoded.length + 2];
        store(stored, 0, encoded.length, 2);
        System.arraycopy(encoded, 0, stored, 2, encoded.length);
        int address = constants.add(stored);
        strings.put(text, address);
        return address;
    }

    private int list(List<Constant> elements, Origin origin) {
        if (!fitsCount(elements.size(), "a list here has %d elements", origin)) {
            return 0;
        }
        ByteWriter out = new ByteWriter();
        out.int16(elements.size());
        for (Constant element : elements) {
            out.dataHolder(resolve(element, origin));
        }
        return constants.add(out.toByteArray());
    }

    private boolean fitsCount(int count, String complaint, Origin origin) {
        if (count > 0xFFFF) {
            diagnostics.error(
                    origin.place().range(), complaint.formatted(count) + ", and an image allows 65535; split it up");
        }
        return count <= 0xFFFF;
    }

    private int literalObject(Constant literal, Origin origin) {
        int id = ids.literal(literal);
        if (!storedLiterals.add(id)) {
            return id;
        }
        ByteWriter out = new ByteWriter();
        if (literal instanceof Constant.Pattern pattern) {
            out.dataHolder(resolve(new Constant.Text(pattern.source()), origin));
            objects.add(id, "regex-pattern", false, out);
        } else {
            ((Constant.BigNumber) literal).value().write(out);
            objects.add(id, "bignumber", false, out);
        }
        return id;
    }
}
