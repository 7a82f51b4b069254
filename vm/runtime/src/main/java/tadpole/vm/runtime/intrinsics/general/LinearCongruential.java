package tadpole.vm.runtime.intrinsics.general;

import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.runtime.intrinsics.state.Checksum;

/** The linear congruential generator with the multiplier from Knuth's table. */
final class LinearCongruential implements Generator {
    private static final int MULTIPLIER = 1_664_525;
    private static final int UNSEEDED = 0xA17AC6C5;

    private int last = UNSEEDED;

    @Override
    public int next() {
        last = last * MULTIPLIER + 1;
        return last;
    }

    @Override
    public void seed(int number) {
        last = number;
    }

    @Override
    public void seed(byte[] bytes) {
        last = Checksum.of(bytes, 0, bytes.length);
    }

    @Override
    public byte[] state() {
        ByteWriter state = new ByteWriter();
        state.int32(last);
        return state.toByteArray();
    }

    @Override
    public void restore(ByteReader state) {
        last = state.int32();
    }
}
