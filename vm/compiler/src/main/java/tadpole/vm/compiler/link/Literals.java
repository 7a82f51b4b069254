package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.module.CompiledFunction;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;

/** Finds the literals in a module that are objects in the image: BigNumbers and regular expressions. */
final class Literals {
    private final List<Constant> found = new ArrayList<>();

    private Literals() {}

    /** One for each time that it is written. */
    static List<Constant> of(ObjectModule module) {
        Literals literals = new Literals();
        for (CompiledObject object : module.objects()) {
            for (CompiledObject.Slot slot : object.slots()) {
                literals.search(slot.value());
            }
        }
        for (CompiledFunction function : module.functions()) {
            literals.search(function.code());
        }
        return literals.found;
    }

    private void search(CodeBlock block) {
        for (CodeBlock.Fixup fixup : block.fixups()) {
            search(fixup.target());
        }
    }

    private void search(Constant constant) {
        if (constant instanceof Constant.Method method) {
            search(method.block());
        } else if (constant instanceof Constant.Code code) {
            search(code.block());
        } else if (constant instanceof Constant.ListOf list) {
            for (Constant element : list.elements()) {
                search(element);
            }
        } else if (constant instanceof Constant.BigNumber || constant instanceof Constant.Pattern) {
            found.add(constant);
        }
    }
}
