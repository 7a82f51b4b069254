package tadpole.vm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** HotSpot says nothing of a command for a method that is not there, so a rename would only make games slower. */
class JavaOptionsTest {
    static List<String> methodPatterns() throws IOException {
        return Files.readAllLines(Path.of("../../java.options")).stream()
                .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
                .map(line -> line.split(",", -1)[1])
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methodPatterns")
    void aCompileCommandNamesAMethodThatExists(String pattern) throws ClassNotFoundException {
        String[] classAndMethod = pattern.split("::", -1);
        Pattern name = Pattern.compile(classAndMethod[1].replace("*", ".*"));

        assertThat(Class.forName(classAndMethod[0]).getDeclaredMethods())
                .extracting(Method::getName)
                .anyMatch(name.asMatchPredicate());
    }
}
