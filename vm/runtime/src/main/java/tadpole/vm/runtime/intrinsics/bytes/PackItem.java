package tadpole.vm.runtime.intrinsics.bytes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One type code or group of a packing format, with its qualifiers. Only {@link PackFormat} sets the fields. */
final class PackItem {
    static final int NO_COUNT = -1;

    /** The families of type codes. */
    enum Kind {
        NUMBER,
        TEXT,
        MOVE,
        LITERAL,
        GROUP
    }

    final char code;
    final Kind kind;

    List<PackItem> members = List.of();
    byte[] literal = Bytes.NONE;

    /** The item before a {@code /}, which stores this one's count. */
    @Nullable
    PackItem countPrefix;

    int count = NO_COUNT;

    /** {@code *}: as many as there are, up to the count if there is one. */
    boolean open;

    /** {@code 0} */
    boolean terminated;

    /** {@code !}, whose meaning depends on the code. */
    boolean alternate;

    /** {@code ?} */
    boolean query;

    /** {@code ~} */
    boolean smallest;

    /** {@code %} */
    boolean truncates;

    /** {@code <}, {@code >}, or 0 if neither was given. */
    char byteOrder;

    PackItem(char code, Kind kind) {
        this.code = code;
        this.kind = kind;
    }

    /** The bytes in one number or character of a type. */
    static int sizeOf(char code) {
        return switch (code) {
            case 's', 'S', 'w', 'W' -> 2;
            case 'l', 'L', 'f' -> 4;
            case 'q', 'Q', 'd' -> 8;
            default -> 1;
        };
    }

    int size() {
        return sizeOf(code);
    }

    boolean isBigEndian() {
        return byteOrder == '>';
    }

    boolean isSigned() {
        return Character.isLowerCase(code);
    }

    /** The count, or what leaving it out means. */
    int limit() {
        return count != NO_COUNT ? count : open ? Integer.MAX_VALUE : 1;
    }

    /** For the items that have no values to run out of, on which a bare {@code *} has no effect. */
    int fixedCount() {
        return open && count == NO_COUNT ? 0 : limit();
    }

    /** Where {@code x}, {@code X} or {@code @} leads. */
    long destination(long position, long groupStart, long formatStart) {
        int distance = fixedCount();
        if (code == '@') {
            return query ? position : (alternate ? formatStart : groupStart) + distance;
        } else if (alternate && distance > 0) {
            long offset = position - formatStart;
            distance = Math.floorMod(code == 'x' ? -offset : offset, distance);
        }
        return code == 'x' ? position + distance : Math.max(0, position - distance);
    }
}
