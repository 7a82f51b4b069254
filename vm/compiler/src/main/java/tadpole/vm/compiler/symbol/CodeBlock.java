package tadpole.vm.compiler.symbol;

import java.util.List;

/**
 * One method as the code pool will hold it: header, instructions, handlers and debug table, with zeros where the
 * linker is to fill in numbers. Every offset counts from the start of the header.
 */
public final class CodeBlock {
    private final byte[] bytes;
    private final List<Fixup> fixups;
    private final List<Line> lines;

    /** A field for the target's ID or address: 16 bits for a property, and otherwise 32. */
    public record Fixup(int offset, Constant target) {}

    /**
     * A line record of the debug table.
     *
     * @param offset where the statement's code starts
     * @param last the line on which its own text ends, leaving out any statements that it controls
     * @param sourceField where the record has its 16-bit source file number, which the linker fills in
     */
    public record Line(int offset, String file, int number, int last, int sourceField) {}

    /** Keeps its arguments, which must not change afterwards. A release build has no lines. */
    public CodeBlock(byte[] bytes, List<Fixup> fixups, List<Line> lines) {
        this.bytes = bytes;
        this.fixups = fixups;
        this.lines = lines;
    }

    public int size() {
        return bytes.length;
    }

    /** A copy, free to be patched. */
    public byte[] bytes() {
        return bytes.clone();
    }

    public List<Fixup> fixups() {
        return fixups;
    }

    public List<Line> lines() {
        return lines;
    }
}
