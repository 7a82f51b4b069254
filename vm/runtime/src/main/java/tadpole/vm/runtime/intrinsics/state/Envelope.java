package tadpole.vm.runtime.intrinsics.state;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** The outside of a saved game: a signature, then the size and checksum of the contents. */
final class Envelope {
    private static final byte[] SIGNATURE = "T3-state-v000A\r\n\032".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_SIZE = SIGNATURE.length + 2 * Integer.BYTES;

    private Envelope() {}

    static byte[] seal(byte[] contents) {
        ByteWriter out = new ByteWriter();
        out.bytes(SIGNATURE);
        out.int32(contents.length);
        out.int32(Checksum.of(contents, 0, contents.length));
        out.bytes(contents);
        return out.toByteArray();
    }

    /** Checks a file, and returns its contents. */
    static ByteReader open(byte[] file, String name) {
        if (file.length < SIGNATURE.length) {
            throw new Fault(ErrorCode.FILE_UNREADABLE).explained(name + " is too short to be a saved game");
        } else if (!Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw new Fault(ErrorCode.NOT_A_SAVED_GAME).explained(name + " is not a saved game of TADS 3.1");
        }
        ByteReader in = new ByteReader(file, SIGNATURE.length, file.length);
        int size = file.length < HEADER_SIZE ? -1 : in.int32();
        if (size < 0 || size > file.length - HEADER_SIZE) {
            throw new Fault(ErrorCode.FILE_UNREADABLE).explained(name + " is cut short");
        } else if (in.int32() != Checksum.of(file, HEADER_SIZE, size)) {
            throw new Fault(ErrorCode.SAVED_GAME_DAMAGED).explained(name + " is damaged");
        }
        return in.slice(size);
    }
}
