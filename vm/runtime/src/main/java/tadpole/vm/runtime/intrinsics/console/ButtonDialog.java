package tadpole.vm.runtime.intrinsics.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code inputDialog} as a dialog of the host's, or a question on the main window. In a label, an ampersand marks the shortcut. */
final class ButtonDialog {
    static final int NO_ANSWER = 0;

    private static final List<String> STANDARD_LABELS = List.of("&OK", "&Cancel", "&Yes", "&No");
    private static final List<List<String>> STANDARD_SETS = List.of(
            List.of("&OK"), List.of("&OK", "&Cancel"), List.of("&Yes", "&No"), List.of("&Yes", "&No", "&Cancel"));

    private ButtonDialog() {}

    static long inputDialog(Vm vm, Args args) {
        String prompt = args.string(1);
        List<String> labels = labels(vm, args);
        Event scripted = Scripts.of(vm).next(List.of(EventType.DIALOG));
        HtmlConsole host = Keyboard.of(vm).dialogHost();
        int button;
        if (scripted != null) {
            button = buttonNumber(scripted.text());
        } else if (host == null || labels.isEmpty()) {
            button = ask(vm, prompt, labels);
        } else {
            Console.of(vm).showPrompt();
            int defaultButton = args.integer(3, NO_ANSWER);
            int cancelButton = args.integer(4, NO_ANSWER);
            String answer = host.askButton(prompt, labels, defaultButton, cancelButton);
            button =
                    firstValid(labels.size(), buttonNumber(answer), match(answer, labels), cancelButton, defaultButton);
        }
        Scripts.of(vm).addToRecording(new Event(EventType.DIALOG, Integer.toString(button)));
        return Value.ofInt(button);
    }

    private static int firstValid(int buttons, int... candidates) {
        for (int candidate : candidates) {
            if (candidate >= 1 && candidate <= buttons) {
                return candidate;
            }
        }
        return buttons;
    }

    private static List<String> labels(Vm vm, Args args) {
        if (Value.isInt(args.get(2))) {
            return numbered(STANDARD_SETS, args.get(2));
        }
        List<String> labels = new ArrayList<>();
        for (long label : args.elements(2)) {
            labels.add(Value.isInt(label) ? numbered(STANDARD_LABELS, label) : vm.string(label));
        }
        return labels;
    }

    private static <T> T numbered(List<T> choices, long value) {
        int number = Value.payload(value);
        if (number < 1 || number > choices.size()) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("no standard buttons have the number " + number);
        }
        return choices.get(number - 1);
    }

    private static int buttonNumber(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            return NO_ANSWER;
        }
    }

    private static int ask(Vm vm, String prompt, List<String> labels) {
        Console.of(vm).showPrompt();
        Console.of(vm).say("\n");
        while (true) {
            Console.of(vm).say(question(prompt, labels));
            String answer = Keyboard.of(vm).readLine();
            int button = answer == null ? NO_ANSWER : match(answer, labels);
            if (answer == null || button != NO_ANSWER) {
                return button;
            }
        }
    }

    static String question(String prompt, List<String> labels) {
        List<String> shown = new ArrayList<>();
        for (String label : labels) {
            shown.add(label.replaceFirst("&(.)", "($1)"));
        }
        return prompt + " " + String.join("/", shown) + " >";
    }

    /** The number of the button whose shortcut was typed, or else of the only one whose label starts so. */
    static int match(String typed, List<String> labels) {
        String answer = typed.strip().toLowerCase(Locale.ROOT);
        List<Integer> started = new ArrayList<>();
        for (int i = 0; i < labels.size() && !answer.isEmpty(); i++) {
            String label = labels.get(i).toLowerCase(Locale.ROOT);
            if ((answer.length() == 1 && label.contains("&" + answer))
                    || answer.equals(HostConsole.buttonLine(String.valueOf(i + 1)))) {
                return i + 1;
            } else if (label.replace("&", "").startsWith(answer)) {
                started.add(i + 1);
            }
        }
        return started.size() == 1 ? started.get(0) : NO_ANSWER;
    }
}
