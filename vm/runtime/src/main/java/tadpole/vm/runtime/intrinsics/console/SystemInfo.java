package tadpole.vm.runtime.intrinsics.console;

import java.util.Set;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** What a game may learn about the interpreter: that it is a character-mode one, unless the host shows HTML. */
final class SystemInfo {
    private static final int AVAILABLE = 1;
    private static final int VERSION = 2;
    private static final int OS_NAME = 3;
    private static final int FIRST_CAPABILITY = 4;
    private static final int UNASSIGNED = 19;
    private static final int TEXT_HIGHLIGHT = 31;
    private static final int TEXT_COLORS = 32;
    private static final int INTERPRETER_CLASS = 34;
    private static final int ANSI_COLORS = 3;
    private static final int CHARACTER_MODE = 1;
    private static final int LAST_CHARSET_USE = 3;

    private static final int RGB_COLORS = 4;
    private static final int HTML_INTERPRETER = 3;

    /** HTML, JPEG, PNG, pictures and links switched on, PNG transparency and alpha, and banners. */
    private static final Set<Integer> HTML_CAPABILITIES = Set.of(4, 5, 6, 11, 14, 25, 26, 33);

    private SystemInfo() {}

    /** In plain text, the answers are those of the reference's plain interface, so that a game takes the same branches on both. */
    static long systemInfo(Vm vm, Args args) {
        int topic = args.integer(0);
        boolean html = vm.host().console().html() != null;
        if (html && HTML_CAPABILITIES.contains(topic)) {
            return Value.ofInt(1);
        }
        return switch (topic) {
            case AVAILABLE -> Value.TRUE;
            case VERSION -> vm.newString("3.1.3");
            case OS_NAME -> vm.newString("POSIX_UNIX_MSWINDOWS");
            case TEXT_HIGHLIGHT -> Value.ofInt(1);
            case TEXT_COLORS -> Value.ofInt(html ? RGB_COLORS : ANSI_COLORS);
            case INTERPRETER_CLASS -> Value.ofInt(html ? HTML_INTERPRETER : CHARACTER_MODE);
            case UNASSIGNED -> Value.NIL;
            default -> topic >= FIRST_CAPABILITY && topic < INTERPRETER_CLASS ? Value.ofInt(0) : Value.NIL;
        };
    }

    /** The display, file names and file contents all use one character set. */
    static long getLocalCharSet(Vm vm, Args args) {
        int use = args.integer(0);
        return use >= 1 && use <= LAST_CHARSET_USE ? vm.newString(vm.options().characterSet) : Value.NIL;
    }
}
