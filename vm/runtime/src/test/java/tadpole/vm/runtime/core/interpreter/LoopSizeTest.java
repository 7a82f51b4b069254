package tadpole.vm.runtime.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class LoopSizeTest {
    /** HotSpot never compiles a longer method, and gives no warning. */
    private static final int HUGE_METHOD_LIMIT = 8000;

    @Test
    void theLoopIsShortEnoughToBeCompiled() {
        var listing = new StringWriter();
        String classFile =
                SimpleInstructions.class.getResource("SimpleInstructions.class").toString();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p", classFile);

        int lastOffset = Pattern.compile("(?m)^ *(\\d+): [a-z]")
                .matcher(listing.toString())
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow();

        assertThat(lastOffset).isBetween(500, HUGE_METHOD_LIMIT - 10);
    }
}
