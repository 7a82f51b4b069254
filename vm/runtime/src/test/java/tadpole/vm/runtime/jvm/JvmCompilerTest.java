package tadpole.vm.runtime.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.LanguageProgram;
import tadpole.vm.runtime.ScriptedConsole;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.CallFastPaths;
import tadpole.vm.runtime.core.interpreter.CompiledCode;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.RegionCompiler;
import tadpole.vm.runtime.host.SystemHost;

class JvmCompilerTest {
    /** Notes the class file of each region that one VM compiles. */
    private record Spy(JvmCompiler compiler, Map<String, byte[]> classFiles) implements RegionCompiler {
        @Override
        public CompiledCode compile(Method method, long[] trapped, int entry, int depth, CallFastPaths fastPaths) {
            CompiledCode code = compiler.compile(method, trapped, entry, depth, fastPaths);
            if (code != null && method.address() != DecodedMethod.NO_ADDRESS) {
                classFiles.put(
                        method.address() + ":" + entry, compiler.classFile(method.decoded(), trapped, entry, depth));
            }
            return code;
        }
    }

    private static List<LanguageProgram> everyFourthProgram() throws IOException {
        List<LanguageProgram> all = LanguageProgram.all();
        return IntStream.range(0, all.size())
                .filter(i -> i % 4 == 0)
                .mapToObj(all::get)
                .toList();
    }

    @Test
    void vmsOnTwoThreadsRunTheSameClassFiles(@TempDir Path folder) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (LanguageProgram language : everyFourthProgram()) {
                Program program = language.load().program();
                var compiler = new JvmCompiler(program);
                var start = new CyclicBarrier(2);
                Callable<Map<String, byte[]>> run = () -> {
                    var spy = new Spy(compiler, new HashMap<>());
                    ScriptedConsole console = language.console();
                    VmOptions options = language.options(Files.createTempDirectory(folder, "run"), 0);
                    var vm = new Vm(program, spy, options, new SystemHost(console, console::print), DebugHook.NONE);
                    start.await(1, TimeUnit.MINUTES);
                    vm.run();
                    assertThat(console.text().lines().map(String::strip))
                            .containsExactlyElementsOf(language.expectedLines());
                    return spy.classFiles();
                };

                List<Future<Map<String, byte[]>>> runs = threads.invokeAll(List.of(run, run));

                Map<String, byte[]> first = runs.get(0).get();
                Map<String, byte[]> second = runs.get(1).get();
                assertThat(second).isNotEmpty().containsOnlyKeys(first.keySet());
                first.forEach(
                        (region, classFile) -> assertThat(second.get(region)).isSameAs(classFile));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void codeWithATrapIsNeitherTakenFromOtherVmsNorGivenToThem() throws Exception {
        Program program = LanguageProgram.all().get(0).load().program();
        var compiler = new JvmCompiler(program);
        DecodedMethod method = program.method(program.image().entryPoint());
        long[] trapped = method.instructions.clone();
        trapped[1] = Op.TRAP;

        byte[] before = compiler.classFile(method, trapped, 0, 0);
        byte[] untrapped = compiler.classFile(method, method.instructions, 0, 0);
        byte[] after = compiler.classFile(method, trapped, 0, 0);

        assertThat(untrapped).isNotNull().isNotEqualTo(before);
        assertThat(after).isEqualTo(before);
    }

    @Test
    void aRunThatCompilesNothingLoadsNoMoreOfTheCompiler(@TempDir Path folder) throws Exception {
        assertThat(compilerClassesLoaded(folder.resolve("a"), Integer.MAX_VALUE))
                .containsExactly(JvmCompiler.class.getName());
        assertThat(compilerClassesLoaded(folder.resolve("b"), 0))
                .contains(Translator.class.getName(), ClassWriter.class.getName());
    }

    private static List<String> compilerClassesLoaded(Path folder, int compileAfter) throws Exception {
        URL[] path = Stream.of(OneRun.class, Vm.class, ImageFiles.class, ClassWriter.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        List<String> loaded = new ArrayList<>();
        try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            loader.loadClass(OneRun.class.getName())
                    .getMethod("run", Path.class, int.class)
                    .invoke(null, folder, compileAfter);
        }
        return loaded.stream()
                .filter(name -> name.matches(".*(\\.jvm\\.|\\.asm\\.).*") && !name.contains("Test"))
                .toList();
    }

    public static final class OneRun {
        private OneRun() {}

        public static void run(Path folder, int compileAfter) throws Exception {
            LanguageProgram program = LanguageProgram.all().get(0);
            ScriptedConsole console = program.console();
            program.load()
                    .newVm(
                            program.options(folder, compileAfter),
                            new SystemHost(console, console::print),
                            DebugHook.NONE)
                    .run();
        }
    }
}
