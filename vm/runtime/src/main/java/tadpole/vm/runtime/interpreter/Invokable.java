package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;

/** An object that can be called like a function. */
public interface Invokable {
    Method method(Vm vm);
}
