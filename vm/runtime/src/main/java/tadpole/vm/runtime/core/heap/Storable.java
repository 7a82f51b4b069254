package tadpole.vm.runtime.core.heap;

import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;

/** How an object is read from and written to images and saved games. */
public interface Storable {
    IntrinsicClass intrinsicClass();

    /** Replaces all of this object's state. Other objects may not be read yet: {@link #afterLoad} can look at them. */
    default void readImage(Vm vm, ObjectReader in) {
        throw new FormatException("a " + intrinsicClass().symbol() + " cannot be stored");
    }

    default void writeImage(Vm vm, ObjectWriter out) {
        throw new FormatException("a " + intrinsicClass().symbol() + " cannot be stored");
    }

    /**
     * Reads exactly this object's part of a saved game, changing nothing but this object. A root object is in its image
     * state beforehand.
     */
    default void readSaved(Vm vm, ObjectReader in) {
        readImage(vm, in);
    }

    default void writeSaved(Vm vm, ObjectWriter out) {
        writeImage(vm, out);
    }

    /** Called when every object of an image or saved game has been read. */
    default void afterLoad(Vm vm) {}
}
