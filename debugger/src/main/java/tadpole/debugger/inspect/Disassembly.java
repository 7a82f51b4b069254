package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import tadpole.debugger.Browser;
import tadpole.vm.image.Disassembler;
import tadpole.vm.image.MethodBody;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.DataHolders;

/** Lists a frame's byte code, with the game's names for its operands. */
final class Disassembly {
    private Disassembly() {}

    static List<Browser.Instruction> of(InspectionTools tools, Frame frame) {
        Method method = frame.method();
        MethodBody body = method.body();
        List<Browser.Instruction> listing = new ArrayList<>();
        if (body != null) {
            int address = Math.max(0, method.address());
            Disassembler disassembler = new Disassembler(address, holder -> tools.text()
                    .brief(DataHolders.decode(holder, tools.vm().heap()::valueOfId)));
            for (int offset : method.decoded().instructionOffsets()) {
                listing.add(new Browser.Instruction(
                        address + offset,
                        disassembler.describe(body.instructionAt(offset)),
                        tools.sources().statementAt(method, offset),
                        offset == frame.offset()));
            }
        }
        return listing;
    }
}
