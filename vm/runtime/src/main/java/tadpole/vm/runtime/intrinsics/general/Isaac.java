package tadpole.vm.runtime.intrinsics.general;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;

/** Bob Jenkins's ISAAC (1996), the default generator. */
final class Isaac implements Generator {
    private static final int SIZE = 256;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    // Positive to the left, negative to the right.
    private static final int[] MIXING_SHIFTS = {11, -2, 8, -16, 10, -4, 8, -9};
    private static final int[] ROUND_SHIFTS = {13, -6, 2, -16};

    private final int[] memory = new int[SIZE];
    private final int[] results = new int[SIZE];
    private int unused;
    private int accumulator;
    private int previous;
    private int rounds;

    Isaac() {
        start();
    }

    @Override
    public int next() {
        if (unused == 0) {
            refill();
        }
        return results[--unused];
    }

    /** TADS seeds with the number in binary, followed by its decimal digits. */
    @Override
    public void seed(int number) {
        ByteWriter bytes = new ByteWriter();
        bytes.int32(number);
        bytes.bytes(Integer.toString(number).getBytes(StandardCharsets.US_ASCII));
        seed(bytes.toByteArray());
    }

    @Override
    public void seed(byte[] bytes) {
        start(Generator.words(bytes, SIZE), memory);
    }

    /** Fills the memory once for each source that is mixed in, or once with nothing if there is none. */
    private void start(int[]... sources) {
        int[] mixer = new int[MIXING_SHIFTS.length];
        Arrays.fill(mixer, GOLDEN_RATIO);
        for (int i = 0; i < 4; i++) {
            mix(mixer);
        }
        for (int[] source : sources.length == 0 ? new int[1][SIZE] : sources) {
            for (int block = 0; block < SIZE; block += mixer.length) {
                for (int i = 0; i < mixer.length; i++) {
                    mixer[i] += source[block + i];
                }
                mix(mixer);
                System.arraycopy(mixer, 0, memory, block, mixer.length);
            }
        }
        accumulator = 0;
        previous = 0;
        rounds = 0;
        refill();
    }

    private static void mix(int[] mixer) {
        for (int i = 0; i < 8; i++) {
            mixer[i] ^= shift(mixer[(i + 1) % 8], MIXING_SHIFTS[i]);
            mixer[(i + 3) % 8] += mixer[i];
            mixer[(i + 1) % 8] += mixer[(i + 2) % 8];
        }
    }

    private static int shift(int word, int distance) {
        return distance > 0 ? word << distance : word >>> -distance;
    }

    private void refill() {
        previous += ++rounds;
        for (int i = 0; i < SIZE; i++) {
            int old = memory[i];
            accumulator = (accumulator ^ shift(accumulator, ROUND_SHIFTS[i % 4])) + memory[(i + SIZE / 2) % SIZE];
            memory[i] = memory[(old >>> 2) % SIZE] + accumulator + previous;
            previous = memory[(memory[i] >>> 10) % SIZE] + old;
            results[i] = previous;
        }
        unused = SIZE;
    }

    @Override
    public byte[] state() {
        ByteWriter state = new ByteWriter();
        for (int register : new int[] {unused, accumulator, previous, rounds}) {
            state.int32(register);
        }
        for (int i = 0; i < SIZE; i++) {
            state.int32(results[i]);
            state.int32(memory[i]);
        }
        return state.toByteArray();
    }

    @Override
    public void restore(ByteReader state) {
        unused = Math.floorMod(state.int32(), SIZE + 1);
        accumulator = state.int32();
        previous = state.int32();
        rounds = state.int32();
        for (int i = 0; i < SIZE; i++) {
            results[i] = state.int32();
            memory[i] = state.int32();
        }
    }
}
