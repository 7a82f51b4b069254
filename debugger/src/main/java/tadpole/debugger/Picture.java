package tadpole.debugger;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of one of the game's resources, which the game says are a picture. */
public final class Picture {
    private final byte[] bytes;
    private final int hash;

    public Picture(ByteBuffer data) {
        bytes = new byte[data.remaining()];
        data.duplicate().get(bytes);
        hash = Arrays.hashCode(bytes);
    }

    public ByteBuffer data() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    public ByteArrayInputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture && hash == picture.hash && Arrays.equals(bytes, picture.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
