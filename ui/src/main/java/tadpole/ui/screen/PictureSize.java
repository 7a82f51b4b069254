package tadpole.ui.screen;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Picture;

/** A picture's size in pixels. */
public record PictureSize(int width, int height) {
    /** A small file can unpack to any size, so the size is read from its header before it is decoded. */
    private static final long MOST_PIXELS = 4096 * 4096;

    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final short JPEG_SIGNATURE = (short) 0xFFD8;
    private static final int SHORTEST_FILE = 24;

    /** Nothing unless it is a PNG or JPEG picture that is small enough to show. */
    static Optional<PictureSize> of(Picture picture) {
        ByteBuffer data = picture.data();
        PictureSize size = null;
        if (data.limit() >= SHORTEST_FILE && data.getLong(0) == PNG_SIGNATURE) {
            size = new PictureSize(data.getInt(16), data.getInt(20));
        } else if (data.limit() >= SHORTEST_FILE && data.getShort(0) == JPEG_SIGNATURE) {
            size = ofJpeg(data);
        }
        return Optional.ofNullable(size)
                .filter(found ->
                        found.width > 0 && found.height > 0 && (long) found.width * found.height <= MOST_PIXELS);
    }

    private static @Nullable PictureSize ofJpeg(ByteBuffer data) {
        int at = 2;
        while (at + 9 <= data.limit() && data.get(at) == (byte) 0xFF) {
            int marker = data.get(at + 1) & 0xFF;
            boolean startsFrame = (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
            if (startsFrame) {
                return new PictureSize(data.getChar(at + 7), data.getChar(at + 5));
            }
            at += marker == 0xFF ? 1 : 2 + data.getChar(at + 2);
        }
        return null;
    }

    /** A length of 0 follows the other, so that the picture keeps its shape. */
    PictureSize scaledTo(int newWidth, int newHeight) {
        if (newWidth == 0 && newHeight == 0) {
            return this;
        }
        return new PictureSize(
                newWidth > 0 ? newWidth : (int) Math.max(1, (long) width * newHeight / height),
                newHeight > 0 ? newHeight : (int) Math.max(1, (long) height * newWidth / width));
    }
}
