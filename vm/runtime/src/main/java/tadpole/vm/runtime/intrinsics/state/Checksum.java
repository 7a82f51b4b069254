package tadpole.vm.runtime.intrinsics.state;

import java.util.zip.CRC32;

/** The CRC-32 that TADS uses, which inverts no bits at the start or the end. */
public final class Checksum {
    private Checksum() {}

    public static int of(byte[] bytes, int start, int count) {
        CRC32 ofData = new CRC32();
        ofData.update(bytes, start, count);
        // The effect of the JDK's inversions is the checksum of as many zeros.
        CRC32 ofZeros = new CRC32();
        ofZeros.update(new byte[count]);
        return (int) (ofData.getValue() ^ ofZeros.getValue());
    }
}
