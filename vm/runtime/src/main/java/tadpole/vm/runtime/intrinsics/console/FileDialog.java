package tadpole.vm.runtime.intrinsics.console;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.intrinsics.file.FileAccess;
import tadpole.vm.runtime.value.Value;

/** {@code inputFile} as a dialog of the host's, or a question on the main window. */
final class FileDialog {
    private static final int SAVE = 2;
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int CANCELLED = 2;
    private static final List<String> CHOICES = List.of("&Yes", "&No", "&Cancel");
    private static final String QUESTION = " Use it anyway? No asks for another name, and Cancel ends the script.";
    private static final int YES = 1;
    private static final int NO = 2;

    private FileDialog() {}

    static long inputFile(Vm vm, Args args) {
        String prompt = args.string(0) + " >";
        boolean saving = args.integer(1) == SAVE;
        Event scripted = Scripts.of(vm).next(List.of(EventType.FILE));
        HtmlConsole host = Keyboard.of(vm).dialogHost();
        String name;
        if (scripted == null && host != null) {
            Console.of(vm).showPrompt();
            name = host.askFile(args.string(0), saving, FileAccess.workingFolder(vm));
        } else if (scripted == null) {
            Console.of(vm).say(prompt);
            name = Keyboard.of(vm).readLine();
        } else {
            String warning = warning(vm, scripted, saving);
            name = warning == null ? scripted.text() : confirm(vm, warning, scripted.text(), prompt);
        }
        Scripts.of(vm).addToRecording(new Event(EventType.FILE, name == null ? "" : name));
        if (name == null || name.isEmpty()) {
            return vm.newList(Value.ofInt(name == null ? FAILURE : CANCELLED));
        }
        return choose(vm, name, saving);
    }

    private static long choose(Vm vm, String name, boolean saving) {
        Script script = Scripts.of(vm).current();
        try {
            if (script == null || script.fromPlayer()) {
                FileAccess.allowChosen(vm, name, saving);
            }
        } catch (IOException e) {
            return vm.newList(Value.ofInt(FAILURE));
        }
        return vm.newList(Value.ofInt(SUCCESS), FileAccess.newFileName(vm, name), Value.NIL, Value.NIL);
    }

    private static @Nullable String warning(Vm vm, Event scripted, boolean saving) {
        String name = scripted.text();
        if (name.isEmpty()) {
            return null;
        } else if (saving) {
            return !scripted.overwrite() && exists(vm, name)
                    ? "The script saves to " + name + ", which would replace what is there."
                    : null;
        }
        return exists(vm, name) ? null : "The script reads " + name + ", which cannot be found.";
    }

    private static boolean exists(Vm vm, String name) {
        try {
            return vm.host().files().status(FileAccess.workingFolder(vm).resolve(name), true) != null;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The name to use. It is empty, and the scripts are stopped, if the player cancels. */
    private static String confirm(Vm vm, String warning, String name, String prompt) {
        String answer;
        int choice;
        do {
            answer = askPlayer(vm, ButtonDialog.question("\n" + warning + QUESTION, CHOICES));
            choice = answer == null ? ButtonDialog.NO_ANSWER : ButtonDialog.match(answer, CHOICES);
        } while (answer != null && choice == ButtonDialog.NO_ANSWER);
        String chosen = choice == YES ? name : choice == NO ? askPlayer(vm, prompt) : null;
        if (chosen == null || chosen.isEmpty()) {
            Scripts.of(vm).stopAll();
            return "";
        }
        return chosen;
    }

    /** Goes past the script, even a quiet one, to the screen and keyboard. Null at the end of input. */
    private static @Nullable String askPlayer(Vm vm, String question) {
        Console.of(vm).setQuiet(false);
        Console.of(vm).say(question);
        Console.of(vm).showPrompt();
        Input input = vm.host().console().readLine(HostConsole.NO_TIMEOUT);
        Console.of(vm).lineTyped(input.text());
        Console.of(vm).setQuiet(Scripts.of(vm).isPlaying(Script.QUIET));
        return input.kind() == Input.Kind.TEXT ? input.text() : null;
    }
}
