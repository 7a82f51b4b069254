package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.module.CompiledObject;

/** One object of the image that has superclasses and properties. Each {@code modify} makes another. */
final class LinkedObject {
    final CompiledObject definition;
    final LinkedModule module;
    final List<CompiledObject.Slot> slots;
    final List<LinkedObject> superclasses = new ArrayList<>();

    /** The version that this one modifies. */
    final @Nullable LinkedObject base;

    /** As defined, although a modified version is a class in the image whatever it was. */
    final boolean isClass;

    final boolean isTransient;
    final boolean extendsIntrinsic;

    @Nullable
    LinkedObject modifiedBy;

    int id;

    LinkedObject(
            CompiledObject definition, LinkedModule module, @Nullable LinkedObject base, boolean extendsIntrinsic) {
        this.definition = definition;
        this.module = module;
        this.base = base;
        this.extendsIntrinsic = extendsIntrinsic;
        slots = new ArrayList<>(definition.slots());
        isClass = base == null ? definition.isClass() : base.isClass;
        isTransient = definition.isTransient() || (base != null && base.isTransient);
    }

    String name() {
        return definition.name();
    }

    boolean isAnonymous() {
        return CompiledObject.isAnonymous(name());
    }

    /** Its name in the symbol table. A modified version gets one that no source can spell. */
    String symbolName() {
        return modifiedBy == null && !extendsIntrinsic ? name() : " " + Integer.toHexString(id);
    }
}
