package tadpole.vm.runtime.core.heap;

/** An entry in the {@link UndoLog}: the way back to one object's earlier state. It is never changed. */
sealed interface Change {
    int id();

    /** The object's, in that state. */
    int weight();

    void takeBack(Heap heap, HeapObject object);

    /** Marks what the earlier state holds and the next one may not. */
    void markReferences(Marker marker);

    /** The whole state. */
    record Copy(int id, int weight, HeapObject before) implements Change {
        @Override
        public void takeBack(Heap heap, HeapObject object) {
            object.returnTo(heap, before);
        }

        @Override
        public void markReferences(Marker marker) {
            before.markReferences(marker);
        }

        /** The same change in less memory, if it can be had. The object's later changes must be recorded anew. */
        Change condensed(HeapObject object) {
            long[] patch = object.patchTo(before);
            return patch == null ? this : new Patch(id, weight, patch);
        }
    }

    /** See {@link HeapObject#patchTo}. */
    @SuppressWarnings("ArrayRecordComponent") // Patches are never compared.
    record Patch(int id, int weight, long[] values) implements Change {
        @Override
        public void takeBack(Heap heap, HeapObject object) {
            object.applyPatch(values);
        }

        @Override
        public void markReferences(Marker marker) {
            marker.mark(values);
        }
    }
}
