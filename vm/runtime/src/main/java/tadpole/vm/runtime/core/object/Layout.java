package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.Nullable;

/**
 * The property index of the instances of a class that were given the same properties in the same order, as a constructor
 * does. They share it, so that making one builds no table. Only speed depends on which objects have a layout.
 */
final class Layout extends Shape {
    // An object that is used as a table would otherwise grow a tree without end.
    private static final int MOST_PROPERTIES = 32;
    private static final int MOST_IN_A_TREE = 256;

    /** Never changed. */
    final int[] index;

    private final Layout root;
    private final int lastProperty;
    private @Nullable Layout firstChild;
    private @Nullable Layout sibling;

    /** Kept by the root. */
    private int treeSize;

    /** The layout of an object with no properties. */
    Layout() {
        index = new int[1];
        root = this;
        lastProperty = 0;
    }

    private Layout(Layout parent, int property, int slot) {
        index = PropertyTable.with(parent.index.clone(), property, slot);
        root = parent.root;
        lastProperty = property;
        sibling = parent.firstChild;
    }

    /** This layout with one more property, or null if the object must keep an index of its own. */
    @Nullable
    Layout with(int property, int slot) {
        for (Layout child = firstChild; child != null; child = child.sibling) {
            if (child.lastProperty == property) {
                return child;
            }
        }
        if (slot >= MOST_PROPERTIES || root.treeSize >= MOST_IN_A_TREE) {
            return null;
        }
        root.treeSize++;
        firstChild = new Layout(this, property, slot);
        return firstChild;
    }
}
