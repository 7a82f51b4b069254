package tadpole.debugger.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;

/** Passes the browser's requests to the worker. */
record WorkerBrowser(Worker worker) implements Browser {
    @Override
    public CompletableFuture<List<VariableView>> findObjects(
            StopId stop, String text, String className, int first, int count) {
        return worker.inspect(stop, inspector -> inspector.findObjects(text, className, first, count));
    }

    @Override
    public CompletableFuture<List<VariableView>> contents(StopId stop, @Nullable VariableHandle parent) {
        return worker.inspect(stop, inspector -> inspector.contents(parent));
    }

    @Override
    public CompletableFuture<List<Symbol>> symbols() {
        return worker.ask(worker.state.symbols::globals);
    }

    @Override
    public CompletableFuture<Optional<SourceSpan>> placeOf(String name) {
        return worker.ask(() -> Optional.ofNullable(worker.state.symbols.placeOf(name)));
    }

    @Override
    public CompletableFuture<List<Symbol>> macros() {
        return worker.ask(worker.state.symbols::macros);
    }

    @Override
    public CompletableFuture<List<Instruction>> disassemble(StopId stop, int frameIndex) {
        return worker.inspect(stop, inspector -> inspector.disassemble(frameIndex));
    }
}
