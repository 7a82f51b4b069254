package tadpole.vm.runtime.intrinsics.bytes;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import tadpole.vm.runtime.intrinsics.bytes.PackItem.Kind;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Parses the format string of {@code packBytes} and {@code unpackBytes}. */
final class PackFormat {
    private static final String NUMBER_CODES = "cCsSlLqQkdf";
    private static final String TEXT_CODES = "aAbuUwWhH";
    private static final String TERMINABLE_CODES = "auwhH([";
    private static final int END = -1;

    /** Groups are handled by recursion, which this keeps well within Java's stack. */
    private static final int DEEPEST_GROUP = 200;

    private final String format;
    private int position;
    private int depth;

    private PackFormat(String format) {
        this.format = format;
    }

    static List<PackItem> parse(String format) {
        List<PackItem> items = new PackFormat(format).itemsUntil(END);
        for (PackItem item : items) {
            passQualifiersDown(item);
        }
        return items;
    }

    private static void passQualifiersDown(PackItem group) {
        for (PackItem member : group.members) {
            inherit(member, group);
            if (member.countPrefix != null) {
                inherit(member.countPrefix, group);
            }
            passQualifiersDown(member);
        }
    }

    private static void inherit(PackItem item, PackItem group) {
        item.smallest |= group.smallest;
        item.truncates |= group.truncates;
        if (item.byteOrder == 0) {
            item.byteOrder = group.byteOrder;
        }
    }

    /** The next character that is not a space. */
    private int peek() {
        while (position < format.length() && Character.isWhitespace(format.charAt(position))) {
            position++;
        }
        return position < format.length() ? format.charAt(position) : END;
    }

    private boolean accept(int character) {
        if (peek() != character) {
            return false;
        }
        position++;
        return true;
    }

    private Fault error() {
        return new Fault(ErrorCode.MALFORMED_PACK_FORMAT, position + 1).explained("the format is '" + format + "'");
    }

    private List<PackItem> itemsUntil(int closer) {
        if (++depth > DEEPEST_GROUP) {
            throw error();
        }
        List<PackItem> items = new ArrayList<>();
        while (!accept(closer)) {
            PackItem item = item();
            if (peek() == '/' && (item.kind == Kind.NUMBER || item.kind == Kind.TEXT)) {
                position++;
                PackItem prefix = item;
                item = item();
                item.countPrefix = prefix;
            }
            items.add(item);
        }
        depth--;
        return items;
    }

    private PackItem item() {
        int code = peek();
        PackItem item = new PackItem((char) code, kindOf(code));
        position++;
        switch (item.code) {
            case '(' -> item.members = itemsUntil(')');
            case '[' -> item.members = itemsUntil(']');
            case '"' -> item.literal = quotedBytes();
            case '{' -> item.literal = hexBytes();
            default -> {}
        }
        readQualifiers(item);
        return item;
    }

    private Kind kindOf(int code) {
        if (NUMBER_CODES.indexOf(code) >= 0) {
            return Kind.NUMBER;
        } else if (TEXT_CODES.indexOf(code) >= 0) {
            return Kind.TEXT;
        }
        return switch (code) {
            case 'x', 'X', '@' -> Kind.MOVE;
            case '"', '{' -> Kind.LITERAL;
            case '(', '[' -> Kind.GROUP;
            default -> throw error();
        };
    }

    private void readQualifiers(PackItem item) {
        while (true) {
            int next = peek();
            if (isDigit(next) && (next != '0' || item.code == '@')) {
                item.count = number();
                continue;
            }
            switch (next) {
                case '0' -> {
                    if (TERMINABLE_CODES.indexOf(item.code) < 0) {
                        throw error();
                    }
                    item.terminated = true;
                }
                case ':' -> item.count = sizeOfNextCode();
                case '*' -> item.open = true;
                case '!' -> item.alternate = true;
                case '?' -> item.query = true;
                case '~' -> item.smallest = true;
                case '%' -> item.truncates = true;
                case '<', '>' -> item.byteOrder = (char) next;
                default -> {
                    return;
                }
            }
            position++;
        }
    }

    private int sizeOfNextCode() {
        position++;
        Kind kind = kindOf(peek());
        if (kind == Kind.GROUP || kind == Kind.LITERAL) {
            throw error();
        }
        return PackItem.sizeOf((char) peek());
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private int number() {
        long number = 0;
        for (; isDigit(peek()); position++) {
            number = number * 10 + peek() - '0';
            if (number > Integer.MAX_VALUE) {
                throw error();
            }
        }
        return (int) number;
    }

    private byte[] quotedBytes() {
        StringBuilder text = new StringBuilder();
        while (position < format.length()) {
            char character = format.charAt(position++);
            if (character == '"') {
                if (!format.startsWith("\"", position)) {
                    return Bytes.ofCharacterCodes(text.toString());
                }
                position++;
            }
            text.append(character);
        }
        throw error();
    }

    private byte[] hexBytes() {
        StringBuilder digits = new StringBuilder();
        while (!accept('}')) {
            if (!HexFormat.isHexDigit(peek())) {
                throw error();
            }
            digits.append(format.charAt(position++));
        }
        return PackedText.ofHexDigits(digits.toString(), true);
    }
}
