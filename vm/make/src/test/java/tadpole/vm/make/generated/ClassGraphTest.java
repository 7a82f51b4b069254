package tadpole.vm.make.generated;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassGraphTest {
    @Test
    void randomClassesInheritAsTheModelSays(@TempDir Path root) throws IOException {
        var bench = new Bench(root);
        Seeds.first(Integer.getInteger("tadpole.graphs", 25)).forEach(seed -> {
            var graph = ClassGraph.of(seed);
            Generated program = graph.program();

            String output = Bench.play(program, bench.build(program));

            Bench.assertSameLines(output.lines().toList(), graph.expected(), "against the model", program);
        });
    }
}
