package tadpole.debugger.inspect;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Names a piece of code by where it is defined. Lasts for a run, since finding all methods takes a while. */
public final class CodeNames {
    private static final String ANONYMOUS = "anonymous function";
    private static final int DEEPEST_NESTING = 20;

    private record Member(long object, int property) {}

    final ObjectNames objectNames;

    private final Vm vm;
    private final SourceMap sources;
    private final Map<Integer, Member> members = new HashMap<>();
    private final Map<Integer, Method> referrers = new HashMap<>();
    private final Map<Integer, Integer> callers = new HashMap<>();
    private int methodsScanned;

    public CodeNames(Vm vm, SourceMap sources) {
        this.sources = sources;
        this.vm = vm;
        objectNames = new ObjectNames(vm);
    }

    /** Such as {@code main}, {@code Thing.moveInto} or {@code anonymous function in main}. */
    public String of(int address) {
        if (address < 0) {
            return "dynamic function";
        }
        String name = declaredName(address);
        if (name != null) {
            return name;
        }
        if (!vm.program().image().debug().hasSymbols()) {
            return "function#" + address;
        }
        int enclosing = address;
        for (int hops = 0; hops < DEEPEST_NESTING; hops++) {
            Method referrer = referrerOf(enclosing);
            if (referrer == null) {
                break;
            }
            enclosing = referrer.address();
            name = declaredName(enclosing);
            if (name != null) {
                return ANONYMOUS + " in " + name;
            }
        }
        return ANONYMOUS;
    }

    /** Whether the code is a method of an object in the image. */
    boolean isMember(int address) {
        return members().containsKey(address);
    }

    /** Whether any object in the image has code for a property. */
    boolean isMethodName(int property) {
        return members().values().stream().anyMatch(member -> member.property() == property);
    }

    private @Nullable String declaredName(int address) {
        Names names = vm.program().names();
        Member member = members().get(address);
        String function = names.find(Value.of(Value.FUNCTION, address));
        if (function != null || member == null) {
            return function != null ? function : replacedName(address);
        }
        String owner = objectNames.of(vm.properties().classModifiedBy(member.object()));
        return owner + "." + names.ofProperty(member.property());
    }

    /** A function that {@code modify} has taken over has no symbol. Without an outline, only its successor's call shows it. */
    private @Nullable String replacedName(int address) {
        String name = sources.places().nameOfFunction(address);
        scanNewMethods();
        Integer caller = address;
        for (int hops = 0; name == null && caller != null && hops < DEEPEST_NESTING; hops++) {
            caller = callers.get(caller);
            name = caller == null ? null : vm.program().names().find(Value.of(Value.FUNCTION, caller));
        }
        return name == null ? null : "replaced " + name;
    }

    private Map<Integer, Member> members() {
        if (members.isEmpty()) {
            for (int id = 1; id < vm.heap().limit(); id++) {
                if (vm.heap().withId(id) instanceof TadsObject object && object.isRoot()) {
                    for (int property : object.properties()) {
                        long value = object.valueAt(object.slotOf(property));
                        if (Value.tag(value) == Value.CODE) {
                            members.putIfAbsent(Value.payload(value), new Member(object.value(), property));
                        }
                    }
                }
            }
        }
        return members;
    }

    /** The method that makes a closure has nearly always run, so only those that have run are searched. */
    private @Nullable Method referrerOf(int address) {
        scanNewMethods();
        return referrers.get(address);
    }

    private void scanNewMethods() {
        for (; methodsScanned < vm.methods().decoded().size(); methodsScanned++) {
            Method method = vm.methods().decoded().get(methodsScanned);
            for (int referred : method.decoded().functionPointers(0, Integer.MAX_VALUE)) {
                referrers.putIfAbsent(referred, method);
            }
            for (long instruction : method.decoded().instructions) {
                if (Op.op(instruction) == Op.CALL) {
                    callers.putIfAbsent(Op.large(instruction), method.address());
                }
            }
        }
    }
}
