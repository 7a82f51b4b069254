package tadpole.vm.runtime.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;
import tadpole.vm.runtime.core.interpreter.FastPath;
import tadpole.vm.runtime.core.interpreter.OperatorFastPaths;

class HelperTest {
    @Test
    void aReferenceGivesItsMethod() {
        Helper helper = Helper.of((FastPath.Binary) OperatorFastPaths::sum);

        assertThat(helper).isEqualTo(new Helper(true, Type.getInternalName(OperatorFastPaths.class), "sum", "(JJ)J"));
    }

    @Test
    void aLambdaIsRefusedSinceGeneratedCodeCouldNotCallIt() {
        assertThatThrownBy(() -> Helper.of((FastPath.Unary) value -> value + 1)).isInstanceOf(LinkageError.class);
    }
}
