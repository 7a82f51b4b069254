package tadpole.debugger.dap;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static tadpole.debugger.client.Answers.await;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Evaluation;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableView;
import tadpole.debugger.client.Position;
import tadpole.debugger.client.StoryCommands;

/** Variables and expressions, and the debug console, through which the player also types. */
record VariableRequests(Editor editor, Debuggee debuggee, References references) {
    private static final String INPUT_MARK = ">";
    private static final Pattern PRIMARY = Pattern.compile("[\\w.\\[\\]]+");

    @JsonRequest
    CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        References.Frame frame = references.frame(arguments.getFrameId());
        var locals = new Scope();
        locals.setName("Locals");
        locals.setPresentationHint(ScopePresentationHint.LOCALS);
        locals.setVariablesReference(references.idOf(Container.ofFrame(frame.session(), frame.stop(), frame.index())));
        var response = new ScopesResponse();
        response.setScopes(new Scope[] {locals});
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        Container container = references.container(arguments.getVariablesReference());
        VariablesArgumentsFilter filter = arguments.getFilter();
        int first = Math.max(0, requireNonNullElse(arguments.getStart(), 0));
        int count = requireNonNullElse(arguments.getCount(), 0);
        List<VariableView> rows = filter == null || container.indexed == (filter == VariablesArgumentsFilter.INDEXED)
                ? container.page(first, count > 0 ? count : Integer.MAX_VALUE)
                : List.of();
        var response = new VariablesResponse();
        response.setVariables(rows.stream()
                .map(row -> describe(container.stop, row, container.expressionOf(row)))
                .toArray(Variable[]::new));
        return completedFuture(response);
    }

    private Variable describe(StopId stop, VariableView view, @Nullable String expression) {
        var variable = new Variable();
        variable.setName(view.name());
        variable.setValue(view.value());
        variable.setType(view.type());
        variable.setEvaluateName(view.name().startsWith("(") ? null : expression);
        if (!view.editable()) {
            var hint = new VariablePresentationHint();
            hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
            variable.setPresentationHint(hint);
        }
        if (view.childCount() > 0) {
            Container children = Container.ofValue(debuggee.session(), stop, view, expression);
            variable.setVariablesReference(references.idOf(children));
            variable.setIndexedVariables(children.indexed ? view.childCount() : null);
            variable.setNamedVariables(children.indexed ? null : view.childCount());
        }
        return variable;
    }

    @JsonRequest
    CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        Container container = references.container(arguments.getVariablesReference());
        VariableView row = container.rowNamed(arguments.getName());
        VariableView assigned = await(container.session.assign(container.stop, row.handle(), arguments.getValue()));
        Variable variable = describe(container.stop, assigned, container.expressionOf(row));
        var response = new SetVariableResponse();
        response.setValue(variable.getValue());
        response.setType(variable.getType());
        response.setVariablesReference(variable.getVariablesReference());
        response.setIndexedVariables(variable.getIndexedVariables());
        response.setNamedVariables(variable.getNamedVariables());
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
        String assignment = arguments.getExpression() + " = (" + arguments.getValue() + ")";
        References.Frame frame = references.frameOrInnermost(arguments.getFrameId());
        Variable variable = describeResult(assignment, frame, valueOf(assignment, frame, Evaluation.CONSOLE));
        var response = new SetExpressionResponse();
        response.setValue(variable.getValue());
        response.setType(variable.getType());
        response.setVariablesReference(variable.getVariablesReference());
        response.setIndexedVariables(variable.getIndexedVariables());
        response.setNamedVariables(variable.getNamedVariables());
        return completedFuture(response);
    }

    @JsonRequest
    CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        String expression = requireNonNullElse(arguments.getExpression(), "");
        boolean inConsole = EvaluateArgumentsContext.REPL.equals(arguments.getContext());
        var response = new EvaluateResponse();
        boolean isTyped = inConsole || arguments.getContext() == null;
        if (isTyped && expression.startsWith(INPUT_MARK)) {
            response.setResult(type(expression.substring(INPUT_MARK.length()).stripLeading()));
            return completedFuture(response);
        }
        Optional<StoryCommands.Question> question = StoryCommands.parse(isTyped ? expression : "");
        if (question.isPresent() && !isVariable(expression.strip(), arguments.getFrameId())) {
            debuggee.settle();
            response.setResult(String.join("\n", question.get().ask(debuggee.session())));
            return completedFuture(response);
        }
        References.Frame frame = references.frameOrInnermost(arguments.getFrameId());
        VariableView value = valueOf(expression, frame, inConsole ? Evaluation.CONSOLE : Evaluation.WATCH);
        Variable variable = describeResult(expression, frame, value);
        response.setResult(
                EvaluateArgumentsContext.CLIPBOARD.equals(arguments.getContext())
                        ? await(frame.session().wholeValue(frame.stop(), value))
                        : variable.getValue());
        response.setType(variable.getType());
        response.setVariablesReference(variable.getVariablesReference());
        response.setIndexedVariables(variable.getIndexedVariables());
        response.setNamedVariables(variable.getNamedVariables());
        if (inConsole) {
            editor.invalidateVariables();
        }
        return completedFuture(response);
    }

    /** A variable keeps its name, even if that is a question's too. */
    private boolean isVariable(String name, @Nullable Integer frameId) {
        if (debuggee.position().stopId().isEmpty()) {
            return false;
        }
        References.Frame frame = references.frameOrInnermost(frameId);
        return await(frame.session().variables(frame.stop(), frame.index())).stream()
                .anyMatch(variable -> variable.name().equals(name));
    }

    /** Returns what the console should say. */
    private String type(String line) {
        Position position = debuggee.position();
        if (position instanceof Position.Ended) {
            throw new DebugException("The game has ended.");
        }
        debuggee.session().sendInput(line);
        return position instanceof Position.Stopped stopped && !stopped.stop().inPast()
                ? "The game will read this when it next asks for input."
                : "";
    }

    private static VariableView valueOf(String expression, References.Frame frame, Evaluation mode) {
        return await(frame.session().evaluate(frame.stop(), frame.index(), expression, mode));
    }

    private Variable describeResult(String expression, References.Frame frame, VariableView value) {
        // An editor evaluates a child's expression again, so it must not repeat a call or an assignment.
        return describe(frame.stop(), value, PRIMARY.matcher(expression).matches() ? expression : null);
    }

    @JsonRequest
    CompletableFuture<CompletionsResponse> completions(CompletionsArguments arguments) {
        String line = arguments
                .getText()
                .lines()
                .skip(Math.max(0, requireNonNullElse(arguments.getLine(), 0) - editor.firstLine()))
                .findFirst()
                .orElse("");
        String typed =
                line.substring(0, Math.max(0, Math.min(line.length(), arguments.getColumn() - editor.firstColumn())));
        List<String> names = List.of();
        if (!line.startsWith(INPUT_MARK) && debuggee.position().stopId().isPresent()) {
            References.Frame frame = references.frameOrInnermost(arguments.getFrameId());
            names = await(frame.session().complete(frame.stop(), frame.index(), typed));
        }
        var response = new CompletionsResponse();
        response.setTargets(names.stream().map(name -> completion(name, typed)).toArray(CompletionItem[]::new));
        return completedFuture(response);
    }

    /**
     * An item replaces the part of its name that has been typed; unless told so, an editor would add to that. It has no
     * {@code start}, which some editors count from 0 and some from 1.
     */
    private static CompletionItem completion(String name, String typed) {
        var item = new CompletionItem();
        item.setLength(typed.length() - DebugSession.startOfName(typed));
        item.setLabel(name);
        return item;
    }
}
