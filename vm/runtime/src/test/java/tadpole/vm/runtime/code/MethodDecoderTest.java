package tadpole.vm.runtime.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Opcode;
import tadpole.vm.image.Pool;
import tadpole.vm.image.RecordSizes;
import tadpole.vm.runtime.value.Value;

/** No loop may go round without a tick, or the game could not be paused or stopped. */
class MethodDecoderTest {
    /** A function that is one jump, whose distance counts from its operand. */
    private static DecodedMethod jumpBy(int distance) {
        byte[] code = new byte[13];
        code[10] = (byte) Opcode.JMP.code();
        code[11] = (byte) distance;
        code[12] = (byte) (distance >> 8);
        Pool pool = new Pool(code.length, List.of(code));
        return MethodDecoder.decode(0, new MethodBody(pool.at(0), RecordSizes.CURRENT, pool), Value::ofObject);
    }

    @Test
    void aLoopBeginsWithATick() {
        assertThat(Arrays.stream(jumpBy(-1).instructions).mapToObj(Op::op)).containsExactly(Op.TICK, Op.JUMP);
    }

    @Test
    void aJumpToBeforeTheFunctionIsRefused() {
        assertThatThrownBy(() -> jumpBy(-100))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("before the start");
    }
}
