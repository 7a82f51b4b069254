package tadpole.vm.image;

import java.util.StringJoiner;
import java.util.function.Function;

/** Writes one method's instructions as text. */
public final class Disassembler {
    private final int address;
    private final Function<DataHolder, String> names;

    /** {@code names} words the operands that are values: objects, properties, functions and constants. */
    public Disassembler(int methodAddress, Function<DataHolder, String> names) {
        this.address = methodAddress;
        this.names = names;
    }

    public String describe(Instruction instruction) {
        StringJoiner operands = new StringJoiner(", ", instruction.opcode() + " ", "");
        instruction.texts().forEach(text -> operands.add("'" + text + "'"));
        for (Instruction.Case option : instruction.cases()) {
            operands.add(names.apply(option.value()) + " -> " + (address + option.target()));
        }
        Opcode opcode = instruction.opcode();
        int[] values = {instruction.first(), instruction.second(), instruction.third()};
        String layout = opcode.layout().replaceAll("[CSN]", "");
        if (opcode.code() >= Opcode.BUILTIN_A.code() && opcode.code() <= Opcode.BUILTIN2.code()) {
            int set = layout.length() == 3 ? values[2] : opcode.code() - Opcode.BUILTIN_A.code();
            operands.add(Integer.toString(values[0])).add(name(DataHolder.BUILTIN, set << 16 | values[1]));
        } else {
            for (int i = 0; i < layout.length(); i++) {
                operands.add(operand(opcode, layout.charAt(i), values[i]));
            }
        }
        return operands.toString().strip();
    }

    private String operand(Opcode opcode, char form, int value) {
        String mnemonic = opcode.name();
        boolean usesProperty =
                mnemonic.contains("PROP") || mnemonic.contains("INHERIT") || mnemonic.contains("DELEGATE");
        if (form == 'J') {
            return "-> " + (address + value);
        } else if (form == 'W' && usesProperty) {
            return name(DataHolder.PROPERTY, value);
        } else if (form != 'D') {
            return Integer.toString(value);
        }
        return switch (opcode) {
            case PUSHSTR, SAY -> name(DataHolder.STRING, value);
            case PUSHLST -> name(DataHolder.LIST, value);
            case PUSHFNPTR, CALL -> name(DataHolder.FUNCTION, value);
            case PUSHENUM -> name(DataHolder.ENUM, value);
            case PUSHINT, ADDILCL4 -> Integer.toString(value);
            default -> name(DataHolder.OBJECT, value);
        };
    }

    private String name(int type, int payload) {
        return names.apply(new DataHolder(type, payload));
    }
}
