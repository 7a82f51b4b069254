package tadpole.vm.runtime.intrinsics.general;

import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;

/** {@code sprintf}: finds the format codes in a template and gives each its argument. */
final class Sprintf {
    private static final String TYPES = "bcdeEfgGorRsuxX";
    private static final String FLAGS = "[-+ ,_#";

    /** Keeps a mistaken width or precision from exhausting the memory. */
    private static final int WIDEST = 1 << 20;

    private final String template;
    private final StringBuilder result = new StringBuilder();
    private int position;
    private int nextArgument = 1;

    private Sprintf(String template) {
        this.template = template;
    }

    static long call(Vm vm, Args args) {
        return vm.newString(new Sprintf(args.string(0)).expand(vm, args));
    }

    private String expand(Vm vm, Args args) {
        for (int start = template.indexOf('%'); start >= 0; start = template.indexOf('%', position)) {
            vm.text().append(result, template, position, start);
            position = start + 1;
            FormatCode code = readCode();
            if (TYPES.indexOf(code.type) >= 0) {
                vm.text().append(result, code.format(vm, args.get(code.argument > 0 ? code.argument : nextArgument++)));
            } else {
                result.append(template, start, code.type == '%' ? start + 1 : position);
            }
        }
        vm.text().append(result, template, position, template.length());
        return vm.text().finish(result);
    }

    private FormatCode readCode() {
        FormatCode code = new FormatCode();
        while (FLAGS.indexOf(peek()) >= 0) {
            readFlag(code);
        }
        if (peek() == '0') {
            code.padding = code.leftAligned ? code.padding : '0';
        }
        code.width = number();
        if (peek() == '.') {
            position++;
            code.precision = number();
        }
        code.type = take();
        return code;
    }

    private void readFlag(FormatCode code) {
        char flag = take();
        switch (flag) {
            case '[' -> {
                code.argument = Math.max(1, number());
                position += peek() == ']' ? 1 : 0;
            }
            case '-' -> code.leftAligned = true;
            case ',' -> code.grouped = true;
            case '#' -> code.alternate = true;
            case '_' -> code.padding = take();
            default -> code.positiveSign = String.valueOf(flag);
        }
    }

    private int number() {
        int number = 0;
        while (peek() >= '0' && peek() <= '9') {
            number = Math.min(WIDEST, number * 10 + take() - '0');
        }
        return number;
    }

    private char peek() {
        return position < template.length() ? template.charAt(position) : 0;
    }

    private char take() {
        return position < template.length() ? template.charAt(position++) : 0;
    }
}
