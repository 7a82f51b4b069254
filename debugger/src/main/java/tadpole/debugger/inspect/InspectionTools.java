package tadpole.debugger.inspect;

import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.core.Vm;

/** What inspection keeps from one stop of a run to the next. */
public record InspectionTools(
        Vm vm, SourceMap sources, CodeNames codeNames, ValueText text, Evaluator evaluator, ChangeTracker changes) {

    public static InspectionTools of(Vm vm, SourceMap sources) {
        CodeNames codeNames = new CodeNames(vm, sources);
        ValueText text = new ValueText(vm, codeNames);
        return new InspectionTools(vm, sources, codeNames, text, new Evaluator(vm, text), new ChangeTracker());
    }
}
