package tadpole.vm.runtime.console;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.VmPart;

/** The main window. */
public final class Console implements VmPart {
    private final Vm vm;
    private boolean lineStarted;
    private boolean spaceOwed;

    private Console(Vm vm) {
        this.vm = vm;
    }

    static Console of(Vm vm) {
        return vm.part(Console.class, Console::new);
    }

    /** Hands the host all the text printed so far, without changing what is printed later. */
    public static void showPendingOutput(Vm vm) {
        vm.host().console().flush();
    }

    void say(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ') {
                spaceOwed = lineStarted;
            } else if (c == '\n' || c == 0x0B) {
                shown.append(lineStarted ? "\n" : "").append(c == '\n' ? "" : "\n");
                lineStarted = false;
                spaceOwed = false;
            } else {
                shown.append(spaceOwed ? " " : "").append(c);
                lineStarted = true;
                spaceOwed = false;
            }
        }
        vm.host().console().print(shown.toString());
    }

    @Override
    public VmPart copy() {
        Console copy = new Console(vm);
        copy.lineStarted = lineStarted;
        copy.spaceOwed = spaceOwed;
        return copy;
    }
}
