package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Macro;
import tadpole.vm.image.StoredNumber;

/** Reads what {@link ModuleEncoder} wrote. */
final class ModuleDecoder extends Decoder {
    private final List<CodeBlock> blocks = new ArrayList<>();

    ModuleDecoder(byte[] bytes) {
        super(bytes);
    }

    ObjectModule module() {
        return new ObjectModule(
                list(this::object),
                list(() -> new CompiledFunction(name(), place(), mode(), code(), name(), list(this::constant))),
                list(() -> new ObjectModule.Export(name(), name(), place())),
                names(),
                assumptions(),
                names(),
                list(() -> new Macro(name(), flag(), flag(), names(), name())));
    }

    private Map<String, String> assumptions() {
        Map<String, String> assumptions = new LinkedHashMap<>();
        for (int left = checkCount(int32(), 8); left > 0; left--) {
            assumptions.put(name(), name());
        }
        return assumptions;
    }

    private Definition.Mode mode() {
        return choice(Definition.Mode.values());
    }

    private CompiledObject object() {
        return new CompiledObject(
                name(),
                place(),
                mode(),
                flag(),
                flag(),
                flag(),
                names(),
                list(() -> new CompiledObject.Slot(
                        name(), constant(), choice(CompiledObject.Use.values()), flag(), place())),
                name(),
                flag() ? new GrammarRule(name(), list(this::alternative)) : null);
    }

    private GrammarRule.Alternative alternative() {
        return new GrammarRule.Alternative(
                int32(), list(() -> new GrammarRule.Item(choice(GrammarRule.Kind.values()), names(), name())));
    }

    private CodeBlock code() {
        int number = int32();
        if (number >= blocks.size()) {
            throw new FormatException("a block of code is missing");
        } else if (number >= 0) {
            return blocks.get(number);
        }
        CodeBlock block = new CodeBlock(
                bytes(int32()),
                list(() -> new CodeBlock.Fixup(int32(), constant())),
                list(() -> new CodeBlock.Line(int32(), name(), int32(), int32(), int32())));
        blocks.add(block);
        return block;
    }

    private Constant constant() {
        return switch (uint8()) {
            case 'p' -> new Constant.PropertyRef(name());
            case 's' -> new Constant.Text(name());
            case 'o' -> new Constant.ObjectRef(name());
            case 'f' -> new Constant.FunctionRef(name());
            case 'd' -> new Constant.PrintedText(name(), place());
            case 'e' -> new Constant.EnumRef(name());
            case 'x' -> new Constant.Pattern(name());
            case 'i' -> new Constant.Int(int32());
            case 'l' -> new Constant.ListOf(list(this::constant));
            case 'm' -> new Constant.Method(code());
            case 'c' -> new Constant.Code(code());
            case '#' -> new Constant.BigNumber(StoredNumber.read(this));
            case 'b' -> new Constant.BuiltinRef(int32(), int32());
            case 'n' -> Constant.NIL;
            case 't' -> Constant.TRUE;
            case 'r' -> new Constant.ReplacedFunction();
            default -> throw new FormatException("a constant is of no known kind");
        };
    }
}
