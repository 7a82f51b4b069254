package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.CompiledFunction;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Opcode;

/**
 * Writes the code that ties multi-methods to the library's {@code multmeth} module: for each name a function that asks
 * the library to dispatch, and one static initializer that tells it of every variant.
 */
final class MultiMethods {
    /** The object that has the initializer. */
    static final String REGISTRAR = "#multi-methods";

    private static final String CALL = "_multiMethodCall";
    private static final String REGISTER = "_multiMethodRegister";
    private static final String BUILD_BINDINGS = "_multiMethodBuildBindings";
    private static final int ANY_ARGUMENTS = 0x80;
    private static final int STACK_SIZE = 4;

    private final ByteWriter bytes = new ByteWriter();
    private final List<CodeBlock.Fixup> fixups = new ArrayList<>();

    private MultiMethods(int parameterByte) {
        bytes.int8(parameterByte);
        bytes.int8(0);
        bytes.int16(0);
        bytes.int16(STACK_SIZE);
        bytes.int32(0);
    }

    static void define(Definitions definitions, Diagnostics diagnostics) {
        Map<String, LinkedFunction> functions = definitions.functions();
        List<LinkedFunction> variants = functions.values().stream()
                .filter(function -> !function.definition().multiMethod().isEmpty())
                .toList();
        if (variants.isEmpty()) {
            return;
        }
        SourcePosition first = variants.get(0).definition().place();
        if (!functions.containsKey(CALL) || !functions.containsKey(REGISTER)) {
            diagnostics.error(
                    first.range(),
                    "multi-methods need the system module multmeth; add '-source multmeth' to the project");
            return;
        }
        MultiMethods registration = new MultiMethods(0);
        for (LinkedFunction variant : variants) {
            CompiledFunction definition = variant.definition();
            String name = definition.multiMethod();
            registration.register(definition);
            // The library keeps its bindings in the parameters' classes.
            for (Constant type : definition.parameterTypes()) {
                String className = type instanceof Constant.ObjectRef object ? object.name() : "Object";
                definitions.makeWritable(className, definition.place(), variant.module());
            }
            if (!functions.containsKey(name)) {
                definitions.add(
                        new CompiledFunction(
                                name, definition.place(), Definition.Mode.DEFINE, dispatcher(name), "", List.of()),
                        variant.module());
            }
        }
        if (functions.containsKey(BUILD_BINDINGS)) {
            registration.call(BUILD_BINDINGS, 0);
        }
        Constant initializer = new Constant.Method(registration.finish(Opcode.RETNIL));
        List<CompiledObject.Slot> slots = List.of(new CompiledObject.Slot(
                "construct", initializer, CompiledObject.Use.STATIC, false, SourcePosition.NOWHERE));
        List<LinkedModule> modules = definitions.modules();
        definitions.add(
                new CompiledObject(
                        REGISTRAR, first, Definition.Mode.DEFINE, true, false, true, List.of(), slots, "", null),
                modules.get(modules.size() - 1));
    }

    private static CodeBlock dispatcher(String name) {
        MultiMethods code = new MultiMethods(ANY_ARGUMENTS);
        code.bytes.int8(Opcode.PUSHPARLST.code());
        code.bytes.int8(0);
        code.push(Opcode.PUSHFNPTR, new Constant.FunctionRef(name));
        code.call(CALL, 2);
        code.bytes.int8(Opcode.GETR0.code());
        return code.finish(Opcode.RETVAL);
    }

    private void register(CompiledFunction variant) {
        push(Opcode.PUSHLST, new Constant.ListOf(variant.parameterTypes()));
        push(Opcode.PUSHFNPTR, new Constant.FunctionRef(variant.name()));
        push(Opcode.PUSHFNPTR, new Constant.FunctionRef(variant.multiMethod()));
        call(REGISTER, 3);
    }

    private void push(Opcode opcode, Constant value) {
        bytes.int8(opcode.code());
        operand(value);
    }

    private void call(String function, int argumentCount) {
        bytes.int8(Opcode.CALL.code());
        bytes.int8(argumentCount);
        operand(new Constant.FunctionRef(function));
    }

    private void operand(Constant value) {
        fixups.add(new CodeBlock.Fixup(bytes.size(), value));
        bytes.int32(0);
    }

    private CodeBlock finish(Opcode last) {
        bytes.int8(last.code());
        return new CodeBlock(bytes.toByteArray(), fixups, List.of());
    }
}
