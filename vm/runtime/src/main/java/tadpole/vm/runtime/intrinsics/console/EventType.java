package tadpole.vm.runtime.intrinsics.console;

import org.jspecify.annotations.Nullable;

/** The kinds of input, each with its code in a program and its tag in an event script. */
enum EventType {
    KEY(1, "key"),
    TIMEOUT(2, "timeout"),
    HREF(3, "href"),
    NO_TIMEOUT(4, "notimeout"),
    END_OF_FILE(5, "eof"),
    LINE(6, "line"),
    COMMAND(0x100, "command"),
    END_QUIET_SCRIPT(10000, "endqs"),
    DIALOG(10001, "dialog"),
    FILE(10002, "file");

    final int code;
    final String tag;

    EventType(int code, String tag) {
        this.code = code;
        this.tag = tag;
    }

    static @Nullable EventType withCode(int code) {
        for (EventType type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        return null;
    }

    static @Nullable EventType withTag(String tag) {
        for (EventType type : values()) {
            if (type.tag.equalsIgnoreCase(tag)) {
                return type;
            }
        }
        return null;
    }
}
