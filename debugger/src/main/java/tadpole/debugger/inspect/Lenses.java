package tadpole.debugger.inspect;

import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.core.Vm;

/** What inspection keeps from one stop of a run to the next. */
public record Lenses(
        Vm vm, SourceMap sources, CodeNames codeNames, ValueText text, Evaluator evaluator, ChangeTracker changes) {}
