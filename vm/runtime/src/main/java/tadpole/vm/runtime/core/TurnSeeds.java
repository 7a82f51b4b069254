package tadpole.vm.runtime.core;

/**
 * Gives each turn a random seed of its own, under {@link VmOptions#steadySeed}. It follows from the turn's command and how often
 * that has been typed, so neither an extra {@code rand()} nor an extra command changes the numbers of the other turns. Blessed
 * transcripts depend on every constant here.
 */
public final class TurnSeeds implements VmPart {
    /** Commands are counted by their hash, so that a checkpoint copies little. Two that share a count only disturb each other. */
    private static final int COUNTS = 251;

    private final int[] timesTyped;
    private long turn;
    private boolean used;

    private TurnSeeds(int[] timesTyped) {
        this.timesTyped = timesTyped;
    }

    private static TurnSeeds of(Vm vm) {
        return vm.part(TurnSeeds.class, unused -> new TurnSeeds(new int[COUNTS]));
    }

    public static void commandRead(Vm vm, String command) {
        if (vm.options().steadySeed != null) {
            TurnSeeds seeds = of(vm);
            int hash = command.strip().hashCode();
            seeds.turn = ((long) hash << Integer.SIZE) + ++seeds.timesTyped[Math.floorMod(hash, COUNTS)];
        }
    }

    public static long current(Vm vm, long steadySeed) {
        TurnSeeds seeds = of(vm);
        seeds.used = true;
        return mixed(mixed(steadySeed) + seeds.turn);
    }

    /** The last step of SplitMix64. */
    private static long mixed(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Whether the game has drawn a number that depends on the seed. */
    public static boolean wereUsed(Vm vm) {
        return of(vm).used;
    }

    @Override
    public VmPart copy() {
        TurnSeeds copy = new TurnSeeds(timesTyped.clone());
        copy.turn = turn;
        copy.used = used;
        return copy;
    }
}
