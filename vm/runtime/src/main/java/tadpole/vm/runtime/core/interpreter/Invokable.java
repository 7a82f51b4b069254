package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.core.Vm;

/** An object that can be called like a function. */
public interface Invokable {
    Method method(Vm vm);
}
