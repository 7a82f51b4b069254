package tadpole.vm.runtime.code;

/** How a comparison can come out. These are bits, since an instruction may take several outcomes for true. */
public final class Outcome {
    /** Also for values that differ and have no order. */
    public static final int LESS = 1;

    public static final int SAME = 2;
    public static final int GREATER = 4;

    private Outcome() {}
}
