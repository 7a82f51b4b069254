package tadpole.vm.runtime.general;

import java.util.zip.CRC32;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;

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

    /** TADS's CRC-32 inverts no bits at either end. The checksum of as many zeros cancels the JDK's inversions. */
    @Override
    public void seed(byte[] bytes) {
        last = checksum(bytes) ^ checksum(new byte[bytes.length]);
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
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
