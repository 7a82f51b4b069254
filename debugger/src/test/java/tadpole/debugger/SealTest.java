package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.value.Value;

/** No intrinsic class needs a part or makes an object to write itself today, so this stands in for one that would. */
class SealTest {
    private static final class Counter implements VmPart {
        int count;

        Counter(int count) {
            this.count = count;
        }

        @Override
        public VmPart copy() {
            return new Counter(count);
        }
    }

    private final Vm vm;

    SealTest() throws ImageException {
        Path image = DebugFixture.launch("cellar.t3").image();
        Host unused = (Host) Proxy.newProxyInstance(
                Host.class.getClassLoader(), new Class<?>[] {Host.class}, (proxy, method, arguments) -> {
                    throw new AssertionError(method);
                });
        vm = new LoadedGame(ImageFiles.read(image)).newVm(new VmOptions(image), unused, DebugHook.NONE);
    }

    private int count(int start) {
        return ++vm.part(Counter.class, it -> new Counter(start)).count;
    }

    @Test
    void lookingNeitherMakesNorChangesAPart() {
        assertThat(vm.look(() -> count(100))).isEqualTo(101);
        assertThat(count(0)).isEqualTo(1);
        assertThat(vm.look(() -> count(100))).isEqualTo(2);
        assertThat(count(0)).isEqualTo(2);
    }

    @Test
    void lookingLeavesNoObject() {
        long allowance = vm.heap().allowance();
        long made = vm.look(() -> vm.newString("gone"));
        assertThat(vm.heap().withId(Value.payload(made))).isNull();
        assertThat(vm.heap().allowance()).isEqualTo(allowance);
    }
}
