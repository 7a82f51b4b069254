package tadpole.vm.runtime.core.heap;

/** An object that refers to others without keeping them alive. It tells {@link Marker#holdsWeakReferences} when marked. */
public interface HoldsWeakReferences {
    /** Called after marking, to forget what {@link Marker#isDead}. */
    void dropWeakReferences(Marker marker);
}
