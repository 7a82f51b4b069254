package tadpole.vm.language.check;

import java.util.List;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.Mention;
import tadpole.vm.language.index.ProgramIndex;

/** Tells which uses of a property concern an object. */
final class Receivers {
    private Receivers() {}

    static boolean mayBe(ProgramIndex program, Mention use, Entity object) {
        return program.classes().receiverOf(use).isEmpty() || isKnownToBe(program, use, object);
    }

    /** Whether the source shows that the receiver is the object, one of its classes or one of its heirs. */
    static boolean isKnownToBe(ProgramIndex program, Mention use, Entity object) {
        List<Entity> receiver = program.classes().receiverOf(use);
        return !receiver.isEmpty()
                && (receiver.contains(object)
                        || program.classes().from(object).contains(receiver.get(0))
                        || (receiver.get(0).name().equals(object.name())
                                && object.kind() == Declared.Kind.MODIFICATION));
    }
}
