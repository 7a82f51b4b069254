package tadpole.vm.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.module.Declarations;
import tadpole.vm.compiler.module.GlobalSymbols;
import tadpole.vm.compiler.module.ObjectModule;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageWriter;
import tadpole.vm.image.Macro;
import tadpole.vm.image.SourceRecord;

class ModulesTest {
    private static final String USER = "lamp: Thing; g() { return f(1); }";

    @Test
    void storedModulesLinkToTheSameImage() {
        Program program = new Program("""
                #define TWICE(x) x + x
                intrinsic 'tads-gen/030008' { dataType(value); }
                intrinsic class List 'list/030008' { subset(test); }
                enum token word; dictionary words; dictionary property noun;
                grammar verb(a): 'ask' noun->first_ word * : object;
                lamp: object noun = 'lamp' all = [1, 2.5, R'a', nil, true, word, &all, lamp, f, &dataType] desc = "Lit";
                f(a) { return {b: a + b}; }
                export lamp;
                """, "modify f(a) { return replaced(a); }");
        GlobalSymbols symbols = GlobalSymbols.merge(
                program.declarations.stream()
                        .map(each -> Declarations.read(each.toBytes()))
                        .toList(),
                program.diagnostics);
        List<ObjectModule> modules = program.modules.stream()
                .map(each -> ObjectModule.read(each.toBytes()))
                .toList();
        Image relinked = Objects.requireNonNull(
                Linker.link(modules, symbols, "", SourceNaming.AS_COMPILED, program.diagnostics));
        assertThat(ImageWriter.write(relinked)).isEqualTo(ImageWriter.write(program.image()));
    }

    @Test
    void aTruncatedModuleIsRefused() {
        byte[] bytes = new Program("lamp: object;").modules.get(0).toBytes();
        assertThatThrownBy(() -> ObjectModule.read(Arrays.copyOf(bytes, bytes.length - 1)))
                .isInstanceOf(FormatException.class);
    }

    @Test
    void aModuleIsStaleOnlyIfWhatItUsedHasChanged() {
        ObjectModule user = new Program("class Thing: object; f(a) { }", USER).modules.get(1);
        assertThat(user.isCurrent(
                        new Program("\n\nh() { } f(b) { return b; } class Thing: object x = 1;", USER).symbols))
                .isTrue();
        assertThat(user.isCurrent(new Program("class Thing: object; f(a, b) { }", USER).symbols))
                .isFalse();
        assertThat(user.isCurrent(new Program("Thing() { } f(a) { }", USER).symbols))
                .isFalse();
    }

    @Test
    void takingAnAddressDeclaresAPropertyToEveryModule() {
        assertThat(new Program("f(a) { return a.weight; }", "g() { return [&weight, &f]; }").messages())
                .isEmpty();
    }

    @Test
    void onlyMacrosThatModulesAgreeOnAreKept() {
        Program program =
                new Program("#define SAME 1\n#define OTHER 1\n#define OWN 1\n", "#define SAME 1\n#define OTHER 2\n");
        assertThat(program.image().debug().macros())
                .extracting(Macro::name)
                .contains("SAME", "OWN")
                .doesNotContain("OTHER");
    }

    @Test
    void aMacroThatChangesWithinAModuleIsLeftOut() {
        Program program = new Program("#define SIZE 1\n#undef SIZE\n#define SIZE 2\n");
        assertThat(program.image().debug().macros()).extracting(Macro::name).doesNotContain("SIZE");
    }

    @Test
    void eachSourceLineLeadsToItsCode() {
        Image image = new Program("", "f(a) {\n a++; a++;\n return a;\n}").image();
        SourceRecord source = image.debug().sources().get(1);
        assertThat(source.path()).isEqualTo("m2.t");
        assertThat(source.lines())
                .extracting(SourceRecord.Line::number)
                .contains(2, 3)
                .isSorted()
                .doesNotHaveDuplicates();
        int method = image.debug().methods().get(1);
        assertThat(image.methodAt(method).debugTable().lines()).isNotEmpty().allMatch(line -> line.source() == 1);
    }
}
