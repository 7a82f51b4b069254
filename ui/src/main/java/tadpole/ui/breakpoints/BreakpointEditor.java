package tadpole.ui.breakpoints;

import java.util.function.Consumer;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.ui.controls.Sheets;

/** Opens the form for a breakpoint, and sets what the user confirms. */
public record BreakpointEditor(BreakpointsViewModel model, Sheets sheets) {
    /** For a breakpoint that is not on a line. */
    public void create() {
        edit(BreakpointSpec.on(new Trigger.Call("")));
    }

    /** The line need not have a breakpoint yet. */
    public void editAt(SourceLocation line) {
        edit(model.at(line).map(BreakpointStatus::spec).orElse(BreakpointSpec.at(line)));
    }

    void edit(BreakpointSpec spec) {
        Consumer<BreakpointSpec> accept = edited -> {
            sheets.close();
            model.replace(spec, edited);
        };
        var form = new BreakpointForm(spec, accept, sheets::close);
        sheets.show(form, form.firstField());
    }
}
