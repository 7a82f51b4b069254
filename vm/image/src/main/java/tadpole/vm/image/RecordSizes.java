package tadpole.vm.image;

/** The sizes in bytes that an image gives its per-method records, so that newer and older ones can both be read. */
public record RecordSizes(
        int methodHeader,
        int exceptionEntry,
        int lineEntry,
        int debugHeader,
        int localHeader,
        int debugVersion,
        int frameHeader) {
    /** The sizes in TADS 3.1. */
    public static final RecordSizes CURRENT = new RecordSizes(10, 10, 10, 0, 6, 2, 8);
}
