package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static tadpole.debugger.client.Answers.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.LoadedSourcesArguments;
import org.eclipse.lsp4j.debug.LoadedSourcesResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInTarget;
import org.eclipse.lsp4j.debug.StepInTargetsArguments;
import org.eclipse.lsp4j.debug.StepInTargetsResponse;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Stop;
import tadpole.debugger.StopDetails;
import tadpole.debugger.StopId;
import tadpole.debugger.Trigger;
import tadpole.debugger.client.Position;
import tadpole.debugger.source.SourceFiles;

/** The call stack, the code of its frames, and the sources. */
record StackRequests(Editor editor, Debuggee debuggee, References references) {
    /** An address costs a disassembly, which the far end of a runaway recursion does not deserve. */
    private static final int FRAMES_WITH_AN_ADDRESS = 200;

    private static final int MOST_INSTRUCTIONS = 100_000;

    @JsonRequest
    CompletableFuture<ThreadsResponse> threads() {
        var thread = new org.eclipse.lsp4j.debug.Thread();
        thread.setId(Editor.THREAD);
        thread.setName("Game");
        var response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        StopId stop = references.innermost().stop();
        int first = requireNonNullElse(arguments.getStartFrame(), 0);
        int levels = requireNonNullElse(arguments.getLevels(), 0);
        List<FrameView> frames = await(debuggee.session().frames(stop, first, levels > 0 ? levels : Integer.MAX_VALUE));
        var response = new StackTraceResponse();
        response.setStackFrames(
                frames.stream().map(frame -> describe(stop, frame)).toArray(StackFrame[]::new));
        if (debuggee.position() instanceof Position.Stopped stopped) {
            response.setTotalFrames(stopped.stop().depth());
        }
        return completedFuture(response);
    }

    private StackFrame describe(StopId stop, FrameView view) {
        var reference = new References.Frame(debuggee.session(), stop, view.index());
        var frame = new StackFrame();
        frame.setId(references.idOf(reference));
        frame.setName(view.name());
        SourceLocation location = view.location();
        if (location != null) {
            frame.setSource(debuggee.sourceOf(location.file()));
            frame.setLine(editor.lineOf(location));
            frame.setColumn(editor.firstColumn());
        }
        if (location == null || debuggee.game().skippedFiles().contains(location.file())) {
            frame.setPresentationHint(StackFramePresentationHint.SUBTLE);
        }
        if (view.index() < FRAMES_WITH_AN_ADDRESS) {
            codeOf(reference).stream()
                    .filter(Browser.Instruction::current)
                    .forEach(current -> frame.setInstructionPointerReference(hexadecimal(current.address())));
        }
        return frame;
    }

    /** Only the innermost frame can step. */
    @JsonRequest
    CompletableFuture<StepInTargetsResponse> stepInTargets(StepInTargetsArguments arguments) {
        References.Frame frame = references.frame(arguments.getFrameId());
        List<StopDetails.StepTarget> calls = frame.index() == 0
                ? await(frame.session()
                        .stopDetails()
                        .stepTargets(debuggee.stop().id()))
                : List.of();
        var response = new StepInTargetsResponse();
        response.setTargets(calls.stream().map(StackRequests::describe).toArray(StepInTarget[]::new));
        return completedFuture(response);
    }

    private static StepInTarget describe(StopDetails.StepTarget call) {
        var target = new StepInTarget();
        target.setId(call.id());
        target.setLabel(call.name());
        return target;
    }

    private static List<Browser.Instruction> codeOf(References.Frame frame) {
        return await(frame.session().browser().disassemble(frame.stop(), frame.index()));
    }

    private static String hexadecimal(long address) {
        return "0x%08x".formatted(Math.max(0, address));
    }

    /** Only the method around the address is listed. The protocol wants the rest of the range filled all the same. */
    @JsonRequest
    CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments arguments) {
        long address = addressOf(arguments.getMemoryReference()) + requireNonNullElse(arguments.getOffset(), 0);
        List<Browser.Instruction> code = Stream.concat(Stream.of(references.innermost()), references.frames().stream())
                .map(StackRequests::codeOf)
                .filter(listing -> !listing.isEmpty()
                        && listing.get(0).address() <= address
                        && address <= listing.get(listing.size() - 1).address())
                .findFirst()
                .orElseThrow(
                        () -> new DebugException("No method on the stack has code at " + hexadecimal(address) + "."));
        long first = code.stream()
                        .filter(instruction -> instruction.address() <= address)
                        .count()
                - 1
                + requireNonNullElse(arguments.getInstructionOffset(), 0);
        var response = new DisassembleResponse();
        response.setInstructions(IntStream.range(0, Math.min(arguments.getInstructionCount(), MOST_INSTRUCTIONS))
                .mapToObj(index -> instructionAt(code, first + index))
                .toArray(DisassembledInstruction[]::new));
        return completedFuture(response);
    }

    private static long addressOf(@Nullable String reference) {
        try {
            return Long.decode(String.valueOf(reference));
        } catch (NumberFormatException e) {
            throw new DebugException("'" + reference + "' is not an address.");
        }
    }

    private DisassembledInstruction instructionAt(List<Browser.Instruction> code, long index) {
        int nearestIndex = (int) Math.max(0, Math.min(index, code.size() - 1));
        Browser.Instruction nearest = code.get(nearestIndex);
        var instruction = new DisassembledInstruction();
        instruction.setAddress(hexadecimal(nearest.address() + index - nearestIndex));
        if (index != nearestIndex) {
            instruction.setInstruction("??");
            instruction.setPresentationHint(DisassembledInstructionPresentationHint.INVALID);
            return instruction;
        }
        instruction.setInstruction(nearest.text());
        SourceLocation location = nearest.location();
        if (location != null) {
            instruction.setLocation(debuggee.sourceOf(location.file()));
            instruction.setLine(editor.lineOf(location));
        }
        return instruction;
    }

    @JsonRequest
    CompletableFuture<ExceptionInfoResponse> exceptionInfo(@Nullable ExceptionInfoArguments arguments) {
        Stop stop = debuggee.stop();
        if (!RunEvents.isException(stop)) {
            throw new DebugException("The game did not stop for an exception.");
        }
        var response = new ExceptionInfoResponse();
        response.setExceptionId(
                !stop.hit().isEmpty() && stop.hit().get(0).trigger() instanceof Trigger.Throw thrown
                        ? thrown.className()
                        : "RuntimeError");
        response.setDescription(stop.description());
        response.setBreakMode(ExceptionBreakMode.ALWAYS);
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<LoadedSourcesResponse> loadedSources(@Nullable LoadedSourcesArguments arguments) {
        var response = new LoadedSourcesResponse();
        response.setSources(debuggee.session().game().sources().stream()
                .map(debuggee::sourceOf)
                .toArray(Source[]::new));
        return completedFuture(response);
    }

    /** Editors ask for this when a source has no path, and show the refusal in place of its text. */
    @JsonRequest
    CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        SourceFile file = debuggee.fileOf(arguments.getSource());
        Path path = debuggee.game()
                .paths()
                .pathOf(file)
                .orElseThrow(() -> new DebugException(file.recordedPath()
                        + " was not found. Add its folder to \"libraries\" in the launch configuration."));
        var response = new SourceResponse();
        try {
            response.setContent(SourceFiles.read(path));
        } catch (IOException e) {
            throw new DebugException("Cannot read " + path + ": " + e.getMessage());
        }
        return completedFuture(response);
    }
}
