package tadpole.vm.runtime.intrinsics.object;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DataHolder;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods of the root class, which every object has. */
public final class ObjectMethods {
    private static final MethodTable TABLE = MethodTable.builder(HeapObject.class)
            .add(0, "ofKind", Arity.exactly(1), ObjectMethods::ofKind)
            .add(
                    1,
                    "getSuperclassList",
                    Arity.NONE,
                    (vm, self, args) -> vm.newList(vm.properties().superclassesOf(self)))
            .add(2, "propDefined", Arity.between(1, 2), ObjectMethods::propDefined)
            .add(3, "propType", Arity.exactly(1), ObjectMethods::propType)
            .add(4, "getPropList", Arity.NONE, ObjectMethods::getPropList)
            .add(5, "getPropParams", Arity.exactly(1), ObjectMethods::getPropParams)
            .add(6, "isClass", Arity.NONE, (vm, self, args) -> Value.ofBoolean(isClass(self)))
            .add(7, "propInherited", Arity.between(3, 4), ObjectMethods::propInherited)
            .add(8, "isTransient", Arity.NONE, (vm, self, args) -> Value.ofBoolean(self.isTransient()))
            .build();

    public static final ClassDefinition DEFINITION = new ClassDefinition(null, null, () -> TABLE);

    private static final int DEFINED_ANYWHERE = 1;
    private static final int DEFINED_DIRECTLY = 2;
    private static final int DEFINED_BY_INHERITANCE = 3;
    private static final int DEFINING_CLASS = 4;

    private ObjectMethods() {}

    public static boolean isClass(HeapObject object) {
        return object instanceof ClassObject || (object instanceof TadsObject plain && plain.isClass());
    }

    /** The three-element list by which reflection describes parameters. */
    public static long describe(Vm vm, Arity arity) {
        return vm.newList(
                Value.ofInt(arity.required()), Value.ofInt(arity.optional()), Value.ofBoolean(arity.varargs()));
    }

    private static long ofKind(Vm vm, HeapObject self, Args args) {
        long kind = args.get(0);
        if (!Value.isReference(kind)) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        return Value.ofBoolean(vm.properties().isKindOf(self, kind));
    }

    private static long propDefined(Vm vm, HeapObject self, Args args) {
        return answer(vm, self, vm.properties().find(self, args.property(0)), args.integer(1, DEFINED_ANYWHERE));
    }

    private static long propInherited(Vm vm, HeapObject self, Args args) {
        HeapObject target = args.object(1, HeapObject.class);
        long definer = args.object(2, HeapObject.class).value();
        Definition found = vm.properties().findAfter(target, definer, args.property(0));
        int question = args.integer(3, DEFINED_ANYWHERE);
        if (question != DEFINED_ANYWHERE && question != DEFINING_CLASS) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED);
        }
        return answer(vm, self, found, question);
    }

    private static long answer(Vm vm, HeapObject self, @Nullable Definition found, int question) {
        long definer = found == null ? Value.NIL : vm.properties().classModifiedBy(found.definer());
        return switch (question) {
            case DEFINED_ANYWHERE -> Value.ofBoolean(found != null);
            case DEFINED_DIRECTLY -> Value.ofBoolean(found != null && definer == self.value());
            case DEFINED_BY_INHERITANCE -> Value.ofBoolean(found != null && definer != self.value());
            case DEFINING_CLASS -> definer;
            default -> throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED);
        };
    }

    private static long propType(Vm vm, HeapObject self, Args args) {
        Definition found = vm.properties().find(self, args.property(0));
        if (found == null) {
            return Value.NIL;
        } else if (found.isCode()) {
            boolean isNative = found.method() != null || Value.tag(found.value()) == Value.BUILTIN_METHOD;
            return Value.ofInt(isNative ? DataHolder.NATIVE_CODE : DataHolder.CODE);
        }
        return Value.ofInt(Value.typeCode(found.value()));
    }

    private static long getPropList(Vm vm, HeapObject self, Args args) {
        Set<Integer> properties = new LinkedHashSet<>();
        if (self instanceof TadsObject plain) {
            addOwn(properties, plain);
        } else if (self instanceof ClassObject type && type.represented() != null) {
            properties.addAll(type.represented().properties());
            TadsObject modifier = vm.properties().modifierOf(type.represented());
            if (modifier != null) {
                addOwn(properties, modifier);
                for (long earlier : modifier.ancestors(vm.heap())) {
                    addOwn(properties, (TadsObject) vm.heap().get(earlier));
                }
            }
        }
        long[] list = new long[properties.size()];
        int count = 0;
        for (int property : properties) {
            list[count++] = Value.ofProperty(property);
        }
        return vm.newList(list);
    }

    private static void addOwn(Set<Integer> properties, TadsObject object) {
        for (int property : object.properties()) {
            properties.add(property);
        }
    }

    private static long getPropParams(Vm vm, HeapObject self, Args args) {
        Definition found = vm.properties().find(self, args.property(0));
        if (found == null || !found.isCode()) {
            return describe(vm, Arity.NONE);
        }
        BoundClass.BoundMethod method = found.method();
        if (method != null) {
            return describe(vm, method.entry().arity());
        }
        long function = TadsObjectMethods.asFunction(found.value());
        return describe(vm, vm.arityOf(function));
    }
}
