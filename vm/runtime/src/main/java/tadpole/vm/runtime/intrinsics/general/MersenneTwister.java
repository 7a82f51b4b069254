package tadpole.vm.runtime.intrinsics.general;

import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;

/** Matsumoto and Nishimura's MT19937 (1998, with the seeding of 2002). */
final class MersenneTwister implements Generator {
    private static final int SIZE = 624;
    private static final int MIDDLE = 397;
    private static final int TWIST = 0x9908B0DF;
    private static final int DEFAULT_SEED = 5489;
    private static final int SEED_BEFORE_KEY = 19_650_218;

    // TADS warms the generator up after each kind of seeding.
    private static final int DISCARDED_AFTER_NUMBER = 37;
    private static final int DISCARDED_AFTER_KEY = 1;

    private final int[] words = new int[SIZE];
    private int used;

    MersenneTwister() {
        fill(DEFAULT_SEED);
    }

    @Override
    public int next() {
        if (used == SIZE) {
            twist();
        }
        int word = words[used++];
        word ^= word >>> 11;
        word ^= (word << 7) & 0x9D2C5680;
        word ^= (word << 15) & 0xEFC60000;
        return word ^ (word >>> 18);
    }

    private void twist() {
        for (int i = 0; i < SIZE; i++) {
            int joined = (words[i] & Integer.MIN_VALUE) | (words[(i + 1) % SIZE] & Integer.MAX_VALUE);
            words[i] = words[(i + MIDDLE) % SIZE] ^ (joined >>> 1) ^ ((joined & 1) * TWIST);
        }
        used = 0;
    }

    @Override
    public void seed(int number) {
        fill(number);
        twist();
        used = DISCARDED_AFTER_NUMBER;
    }

    @Override
    public void seed(byte[] bytes) {
        int[] key = Generator.words(bytes, Math.max(1, (bytes.length + 3) / Integer.BYTES));
        fill(SEED_BEFORE_KEY);
        int keyedSteps = Math.max(SIZE, key.length);
        for (int step = 0; step < keyedSteps + SIZE - 1; step++) {
            int i = 1 + step % (SIZE - 1);
            int k = step % key.length;
            words[i] = step < keyedSteps
                    ? (words[i] ^ spread(i - 1) * 1_664_525) + key[k] + k
                    : (words[i] ^ spread(i - 1) * 1_566_083_941) - i;
            if (i == SIZE - 1) {
                words[0] = words[i];
            }
        }
        words[0] = Integer.MIN_VALUE;
        twist();
        used = DISCARDED_AFTER_KEY;
    }

    private void fill(int seed) {
        words[0] = seed;
        for (int i = 1; i < SIZE; i++) {
            words[i] = 1_812_433_253 * spread(i - 1) + i;
        }
        used = SIZE;
    }

    private int spread(int index) {
        return words[index] ^ (words[index] >>> 30);
    }

    @Override
    public byte[] state() {
        ByteWriter state = new ByteWriter();
        state.int16(used);
        for (int word : words) {
            state.int32(word);
        }
        return state.toByteArray();
    }

    @Override
    public void restore(ByteReader state) {
        used = Math.min(state.uint16(), SIZE);
        for (int i = 0; i < SIZE; i++) {
            words[i] = state.int32();
        }
    }
}
