package tadpole.vm.image;

import java.util.ArrayList;
import java.util.List;

/**
 * One byte-code instruction. Branch operands are already offsets from the method header.
 *
 * @param next the offset of the instruction that follows
 * @param first the operands in the order of their encoding, 0 where there are fewer
 * @param cases the cases of a SWITCH, whose default branch is {@code first}
 * @param texts the string of a PUSHSTRI, or the names of a NAMEDARGTAB
 */
public record Instruction(
        Opcode opcode, int next, int first, int second, int third, List<Case> cases, List<String> texts) {

    /** One case of a SWITCH. */
    public record Case(DataHolder value, int target) {}

    /** Reads from a reader whose position 0 is the method header. */
    static Instruction read(ByteReader in) {
        Opcode opcode = Opcode.of(in.uint8());
        int[] operands = new int[3];
        List<Case> cases = List.of();
        List<String> texts = List.of();
        int count = 0;
        for (int i = 0; i < opcode.layout().length(); i++) {
            switch (opcode.layout().charAt(i)) {
                case 'B' -> operands[count++] = in.uint8();
                case 'b' -> operands[count++] = in.int8();
                case 'W' -> operands[count++] = in.uint16();
                case 'D' -> operands[count++] = in.int32();
                case 'J' -> operands[count++] = in.position() + in.int16();
                case 'S' -> texts = List.of(in.text());
                case 'C' -> cases = readCases(in);
                default -> texts = readNames(in.slice(in.uint16()));
            }
        }
        return new Instruction(opcode, in.position(), operands[0], operands[1], operands[2], cases, texts);
    }

    private static List<Case> readCases(ByteReader in) {
        List<Case> cases = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            cases.add(new Case(in.dataHolder(), in.position() + in.int16()));
        }
        return cases;
    }

    private static List<String> readNames(ByteReader table) {
        int count = table.uint16();
        ByteReader text = table.fork();
        List<String> names = new ArrayList<>();
        text.seek(table.uint16());
        for (int i = 0; i < count; i++) {
            names.add(text.text(table.uint16() - text.position()));
        }
        return names;
    }

    /** Where this may jump, or -1. */
    public int branchTarget() {
        return opcode == Opcode.ITERNEXT
                ? second
                : opcode != Opcode.NAMEDARGPTR && opcode.layout().endsWith("J") ? first : -1;
    }

    /** Whether the next instruction can run after this one. */
    public boolean fallsThrough() {
        return opcode.fallsThrough();
    }
}
