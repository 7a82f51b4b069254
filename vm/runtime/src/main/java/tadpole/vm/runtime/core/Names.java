package tadpole.vm.runtime.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Image;
import tadpole.vm.image.SourceRecord;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

/** The source names of objects, functions, properties and enums, as far as the image's symbol table gives them. */
public final class Names {
    private final Image image;
    private final Map<Long, String> byValue = new HashMap<>();
    private final Map<String, Long> byName = new HashMap<>();

    /** The maps are filled once, before this is set, and only read afterwards. */
    private volatile boolean indexed;

    private @Nullable List<SourceRecord> sources;

    Names(Image image) {
        this.image = image;
    }

    /** The name of a value. An object that {@code modify} replaced goes by the name of its replacement. */
    public @Nullable String find(long value) {
        index();
        return byValue.get(value);
    }

    /** The value of a name, or {@link Value#EMPTY}. */
    public long valueOf(String name) {
        index();
        return byName.getOrDefault(name, Value.EMPTY);
    }

    /** The name, or else the kind and number. */
    public String of(long value) {
        String name = find(value);
        if (name != null) {
            return name;
        }
        String kind =
                switch (Value.tag(value)) {
                    case Value.PROPERTY -> "property";
                    case Value.FUNCTION -> "function";
                    case Value.BUILTIN -> "intrinsic";
                    case Value.ENUM -> "enum";
                    default -> "object";
                };
        return kind + "#" + Value.payload(value);
    }

    public String ofProperty(int property) {
        return of(Value.of(Value.PROPERTY, property));
    }

    /** {@code object.method}, or the function's name if there is no property. */
    public String ofCallee(long definer, int property, long invokee) {
        if (property != 0) {
            return of(definer) + "." + ofProperty(property);
        }
        String name = find(invokee);
        return name != null ? name : "the function";
    }

    /** The path of the source file that line records know by an index. */
    public synchronized @Nullable String ofSource(int index) {
        if (sources == null) {
            sources = image.debug().sources();
        }
        return index < sources.size() ? sources.get(index).path() : null;
    }

    private void index() {
        if (!indexed) {
            indexOnce();
        }
    }

    private synchronized void indexOnce() {
        try {
            if (!indexed) {
                readSymbols();
            }
        } finally {
            indexed = true;
        }
    }

    private void readSymbols() {
        Map<Long, Long> modifiers = new HashMap<>();
        for (GlobalSymbol symbol : image.debug().symbols()) {
            long value = DataHolders.decode(symbol.value(), Value::ofObject);
            if (symbol instanceof GlobalSymbol.StaticObject object && object.modifiedBy() != 0) {
                modifiers.put(value, Value.ofObject(object.modifiedBy()));
            } else if (!symbol.name().startsWith(" ")) {
                byValue.putIfAbsent(value, symbol.name());
                byName.put(symbol.name(), value);
            }
        }
        for (Long modified : modifiers.keySet()) {
            Long latest = modified;
            for (int hops = 0; hops < modifiers.size() && modifiers.containsKey(latest); hops++) {
                latest = modifiers.get(latest);
            }
            String name = byValue.get(latest);
            if (name != null) {
                byValue.put(modified, name);
            }
        }
    }
}
