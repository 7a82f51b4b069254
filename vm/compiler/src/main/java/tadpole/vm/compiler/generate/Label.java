package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;

/** A place in the code that jumps can name before it is known. */
final class Label {
    /** The offset, or -1 until the label is placed. */
    int offset = -1;

    /** The stack depth with which jumps arrive. */
    int depth;

    /** The operands that wait for the offset. */
    final List<Integer> uses = new ArrayList<>(2);
}
