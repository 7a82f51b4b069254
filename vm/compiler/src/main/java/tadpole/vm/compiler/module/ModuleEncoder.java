package tadpole.vm.compiler.module;

import java.util.IdentityHashMap;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;

/** Writes a compiled module for {@link ModuleDecoder} to read. */
final class ModuleEncoder extends Encoder {
    private final IdentityHashMap<CodeBlock, Integer> blocks = new IdentityHashMap<>();

    void module(ObjectModule module) {
        list(module.objects(), this::object);
        list(module.functions(), this::function);
        list(module.exports(), export -> {
            name(export.symbol());
            name(export.externalName());
            place(export.place());
        });
        names(module.mentions());
        list(module.assumptions().entrySet(), assumption -> {
            name(assumption.getKey());
            name(assumption.getValue());
        });
        names(module.files());
        list(module.macros(), macro -> {
            name(macro.name());
            flag(macro.functionLike());
            flag(macro.varargs());
            names(macro.parameters());
            name(macro.expansion());
        });
    }

    private void object(CompiledObject object) {
        name(object.name());
        place(object.place());
        choice(object.mode());
        flag(object.isClass());
        flag(object.isTransient());
        flag(object.isNested());
        names(object.superclasses());
        list(object.slots(), slot -> {
            name(slot.property());
            constant(slot.value());
            choice(slot.use());
            flag(slot.replaces());
            place(slot.place());
        });
        name(object.dictionary());
        GrammarRule rule = object.rule();
        flag(rule != null);
        if (rule != null) {
            name(rule.production());
            list(rule.alternatives(), this::alternative);
        }
    }

    private void alternative(GrammarRule.Alternative alternative) {
        int32(alternative.badness());
        list(alternative.items(), item -> {
            choice(item.kind());
            names(item.operands());
            name(item.target());
        });
    }

    private void function(CompiledFunction function) {
        name(function.name());
        place(function.place());
        choice(function.mode());
        code(function.code());
        name(function.multiMethod());
        list(function.parameterTypes(), this::constant);
    }

    /** A block that is used twice is written once, and numbered when it is complete. */
    private void code(CodeBlock block) {
        Integer number = blocks.get(block);
        int32(number == null ? -1 : number);
        if (number != null) {
            return;
        }
        sized(block.bytes());
        list(block.fixups(), fixup -> {
            int32(fixup.offset());
            constant(fixup.target());
        });
        list(block.lines(), line -> {
            int32(line.offset());
            name(line.file());
            int32(line.number());
            int32(line.last());
            int32(line.sourceField());
        });
        blocks.put(block, blocks.size());
    }

    private void constant(Constant constant) {
        if (constant instanceof Constant.PropertyRef property) {
            tagged('p', property.name());
        } else if (constant instanceof Constant.Text text) {
            tagged('s', text.value());
        } else if (constant instanceof Constant.ObjectRef object) {
            tagged('o', object.name());
        } else if (constant instanceof Constant.FunctionRef function) {
            tagged('f', function.name());
        } else if (constant instanceof Constant.PrintedText text) {
            tagged('d', text.value());
            place(text.place());
        } else if (constant instanceof Constant.EnumRef enumerator) {
            tagged('e', enumerator.name());
        } else if (constant instanceof Constant.Pattern pattern) {
            tagged('x', pattern.source());
        } else if (constant instanceof Constant.Int integer) {
            int8('i');
            int32(integer.value());
        } else if (constant instanceof Constant.ListOf list) {
            int8('l');
            list(list.elements(), this::constant);
        } else if (constant instanceof Constant.Method method) {
            int8('m');
            code(method.block());
        } else if (constant instanceof Constant.Code code) {
            int8('c');
            code(code.block());
        } else if (constant instanceof Constant.BigNumber number) {
            int8('#');
            number.value().write(this);
        } else if (constant instanceof Constant.BuiltinRef builtin) {
            int8('b');
            int32(builtin.set());
            int32(builtin.index());
        } else {
            int8(constant instanceof Constant.Nil ? 'n' : constant instanceof Constant.True ? 't' : 'r');
        }
    }

    private void tagged(char tag, String text) {
        int8(tag);
        name(text);
    }
}
