package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.module.ObjectModule;

/** A module while it is being linked: the place where the names of anonymous objects mean something. */
final class LinkedModule {
    final ObjectModule compiled;

    /** Its place in the link order, from 0. */
    final int index;

    /** In source order, with those that a later {@code replace} discards. */
    final List<LinkedObject> objects = new ArrayList<>();

    final Map<String, LinkedObject> anonymous = new HashMap<>();

    LinkedModule(ObjectModule compiled, int index) {
        this.compiled = compiled;
        this.index = index;
    }
}
