package tadpole.vm.runtime.core;

import java.util.List;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.value.Value;

/** Evaluates the {@code static} properties that the compiler left for start-up. Each one stores its own result. */
public final class StaticInitializers extends NativeTask {
    private int next;

    @Override
    public long step(Vm vm, long result) {
        List<Image.StaticInitializer> initializers = vm.program().image().initializers();
        if (next == initializers.size()) {
            return Value.NIL;
        }
        Image.StaticInitializer initializer = initializers.get(next++);
        return vm.callbackMethod(Value.ofObject(initializer.object()), initializer.property());
    }
}
