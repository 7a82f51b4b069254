package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.terminal.WellProject;

/** A process is slow to start, so one session goes through every feature, a restart for each group. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DapCommandTest {
    private static final String THREAD = "{threadId: 1}";

    @TempDir
    Path folder;

    private WellProject well;
    private DapProcess adapter;

    @BeforeEach
    void start() throws IOException {
        well = WellProject.createIn(folder);
        adapter = new DapProcess(folder);
    }

    @AfterEach
    void end() {
        adapter.close();
    }

    @Test
    void servesAWholeSession() throws Exception {
        launchAfterConfiguration();
        inspectAndEdit();
        copyWholeValues();
        stepBothWays();
        workAtThePrompt();
        restartWithCountsAndLogs();
        stopOnExceptionsAndRetry();
        pauseAndTerminate();
        runWithoutDebugging();
        adapter.ask("disconnect", "{}");
        assertThat(adapter.exitCode()).isZero();
        assertThat(folder.resolve("errors.txt")).isEmptyFile();
    }

    @Test
    void explainsBadRequestsAndEndsWithItsInput() throws Exception {
        adapter.ask("initialize", "{adapterID: tadpole}");
        assertThat(adapter.refusal("launch", "{}")).contains("needs \"program\"");
        assertThat(adapter.refusal("launch", "{program: 'lost.t3'}")).endsWith("lost.t3: no such file");
        assertThat(adapter.refusal("launch", "{program: 'a.t3', unseeded: 3}")).contains("true or false");
        assertThat(adapter.refusal("launch", "{program: %s}".formatted(quoted(well.source()))))
                .contains("well.t");
        assertThat(adapter.refusal("next", THREAD)).contains("No game");
        assertThat(adapter.refusal("readMemory", "{}")).contains("readMemory");
        adapter.endInput();
        assertThat(adapter.exitCode()).isZero();
    }

    private void launchAfterConfiguration() {
        assertThat(text(adapter.ask("initialize", "{adapterID: tadpole}"), "supportsStepBack"))
                .isEqualTo("true");
        adapter.event("initialized");
        assertThat(text(setBreakpoints("{line: @fill, condition: 'amount == 2'}"), "breakpoints.0.reason"))
                .isEqualTo("pending");
        adapter.ask("launch", "{program: %s, stopOnEntry: true, justMyCode: true}".formatted(quoted(well.file())));
        adapter.ask("configurationDone", "{}");
        expectThread();
        expectStop("entry", "first");
        adapter.ask("continue", THREAD);
        adapter.awaitOutput("stdout", "Well?");
        assertThat(adapter.output("console")).isEqualTo("at the well\n");
        evaluate(">draw", "repl");
        assertThat(text(expectStop("breakpoint", "fill"), "hitBreakpointIds.0")).isEqualTo("1");
        assertThat(adapter.ask("loadedSources", "{}").toString()).contains(quoted(well.source()));
    }

    private void inspectAndEdit() {
        JsonObject page = adapter.ask("stackTrace", "{threadId: 1, startFrame: 1, levels: 1}");
        assertThat(page.getAsJsonArray("stackFrames")).hasSize(1);
        assertThat(text(page, "stackFrames.0.name")).isEqualTo("draw");
        String frame = text(page, "stackFrames.0.id");
        String locals = text(adapter.ask("scopes", "{frameId: %s}".formatted(frame)), "scopes.0.variablesReference");
        JsonObject variables = adapter.ask("variables", "{variablesReference: %s}".formatted(locals));
        assertThat(text(variables, "variables.0.indexedVariables")).isEqualTo("3");
        String depths = text(variables, "variables.0.variablesReference");
        JsonObject elements = adapter.ask(
                "variables", "{variablesReference: %s, filter: indexed, start: 1, count: 1}".formatted(depths));
        assertThat(elements.getAsJsonArray("variables")).hasSize(1);
        assertThat(text(elements, "variables.0.evaluateName")).isEqualTo("depths[2]");
        adapter.ask("setVariable", "{variablesReference: %s, name: '[3]', value: '6 * 7'}".formatted(depths));
        adapter.ask("setExpression", "{expression: 'depths[1]', value: '5', frameId: %s}".formatted(frame));
        assertThat(text(adapter.ask("evaluate", "{expression: depths, frameId: %s}".formatted(frame)), "result"))
                .isEqualTo("[5, 20, 42]");
        JsonObject completions = adapter.ask("completions", "{text: '1 + amou', column: 9}");
        assertThat(text(completions, "targets.0.label")).isEqualTo("amount");
        assertThat(completions.toString()).doesNotContain("start");
        assertThat(text(completions, "targets.0.length")).isEqualTo("4");
        adapter.ask("next", THREAD);
        expectStop("step", "filled");
        assertThat(adapter.refusal("variables", "{variablesReference: %s}".formatted(locals)))
                .contains("moved on");
    }

    private void copyWholeValues() {
        String numbers = "makeList(7, 30)";
        assertThat(evaluate(numbers, "watch")).endsWith("…]");
        assertThat(evaluate(numbers, "clipboard")).isEqualTo("[7" + ", 7".repeat(29) + "]");
        assertThat(evaluate("[1 -> [[[makeString('x', 20000)]]]]", "clipboard"))
                .isEqualTo("[1 -> [[['" + "x".repeat(20_000) + "']]]]");
        assertThat(evaluate("{v: v.append(v)}(new Vector(1))", "clipboard")).isEqualTo("Vector [Vector […]]");
    }

    private void runWithoutDebugging() throws IOException {
        Files.writeString(well.source(), """
                #include <tads.h>
                main(args) { "Answers: <<toString(t3DebugTrace(T3DebugCheck))>> <<toString(t3DebugTrace(T3DebugBreak))>>."; }
                """);
        adapter.ask("restart", "{arguments: {program: %s, noDebug: true}}".formatted(quoted(well.file())));
        adapter.event("terminated");
        assertThat(adapter.output("stdout")).contains("Answers: nil nil.");
    }

    private void expectThread() {
        JsonObject thread = adapter.event("thread");
        assertThat(text(thread, "reason")).isEqualTo("started");
        assertThat(text(thread, "threadId")).isEqualTo("1");
    }

    private void stepBothWays() {
        String address = text(top(), "instructionPointerReference");
        JsonObject code = adapter.ask(
                "disassemble",
                "{memoryReference: '%s', instructionOffset: -50, instructionCount: 100}".formatted(address));
        assertThat(code.getAsJsonArray("instructions")).hasSize(100);
        assertThat(text(code, "instructions.50.address")).isEqualTo(address);
        adapter.ask("stepIn", "{threadId: 1, granularity: instruction}");
        adapter.event("stopped");
        assertThat(text(top(), "instructionPointerReference")).isEqualTo(text(code, "instructions.51.address"));
        adapter.ask("stepBack", "{threadId: 1, granularity: instruction}");
        adapter.event("stopped");
        assertThat(text(top(), "instructionPointerReference")).isEqualTo(address);
        adapter.ask("stepOut", THREAD);
        expectStop("step", "for");
        adapter.ask("reverseContinue", THREAD);
        expectStop("breakpoint", "fill");
        setBreakpoints("");
        stepIntoATarget();
        adapter.ask("continue", THREAD);
        adapter.awaitOutput("stdout", "Well?draw\nLevel 6.\nWell?");
    }

    private void stepIntoATarget() {
        adapter.ask("stepOut", THREAD);
        expectStop("step", "for");
        adapter.ask("next", THREAD);
        expectStop("step", "turn");
        JsonObject targets = adapter.ask("stepInTargets", "{frameId: %s}".formatted(text(top(), "id")));
        assertThat(targets.getAsJsonArray("targets")).hasSize(1);
        assertThat(text(targets, "targets.0.label")).isEqualTo("bucket.fill(…)");
        assertThat(adapter.refusal("stepIn", "{threadId: 1, targetId: 9999}")).contains("no such call");
        adapter.ask("stepIn", "{threadId: 1, targetId: %s}".formatted(text(targets, "targets.0.id")));
        expectStop("step", "fill");
    }

    private void workAtThePrompt() {
        assertThat(evaluate("changes", "repl")).startsWith(well.withLines("bucket.level: 0 → 6  (well.t:@fill)"));
        assertThat(evaluate("origin level", "repl")).startsWith("well.t:");
        assertThat(adapter.refusal("evaluate", "{expression: why, context: repl}"))
                .contains("adv3");
        assertThat(adapter.refusal("evaluate", "{expression: 'changes + 1', context: repl}"))
                .contains("changes");
        assertThat(evaluate("bucket.fill(100)", "hover")).isEqualTo("106");
        assertThat(evaluate("bucket.fill(10)", "repl")).isEqualTo("16");
        assertThat(evaluate("bucket.level", "watch")).isEqualTo("16");
        String bucket = text(adapter.ask("evaluate", "{expression: bucket}"), "variablesReference");
        String id = text(
                adapter.ask("dataBreakpointInfo", "{variablesReference: %s, name: level}".formatted(bucket)), "dataId");
        assertThat(adapter.ask("dataBreakpointInfo", "{variablesReference: %s, name: lost}".formatted(bucket))
                        .get("dataId"))
                .isEqualTo(JsonNull.INSTANCE);
        adapter.ask("setDataBreakpoints", "{breakpoints: [{dataId: '%s'}]}".formatted(id));
        evaluate(">draw", "repl");
        expectStop("data breakpoint", "fill");
        adapter.ask("setDataBreakpoints", "{breakpoints: []}");
    }

    private void restartWithCountsAndLogs() throws IOException {
        Path script = Files.writeString(folder.resolve("walk.cmd"), ">draw\n");
        JsonObject set = setBreakpoints("{line: @turn, logMessage: 'turn {turn}'}, {line: @for, hitCondition: odd}");
        assertThat(text(set, "breakpoints.1.verified")).isEqualTo("false");
        adapter.ask("setFunctionBreakpoints", "{breakpoints: [{name: 'bucket.fill', hitCondition: '3'}]}");
        adapter.ask("restart", "{arguments: {program: %s, replay: %s}}".formatted(quoted(well.file()), quoted(script)));
        expectThread();
        expectStop("function breakpoint", "fill");
        assertThat(evaluate("bucket.level", "watch")).isEqualTo("3");
        assertThat(adapter.output("console")).endsWith("turn 1\nturn 2\nturn 3\n");
    }

    private void stopOnExceptionsAndRetry() {
        adapter.ask(
                "setExceptionBreakpoints",
                "{filters: [errors], filterOptions: [{filterId: throws, condition: Splash}]}");
        evaluate(">spill", "repl");
        adapter.ask("continue", THREAD);
        expectStop("exception", "throw");
        assertThat(text(adapter.ask("exceptionInfo", THREAD), "exceptionId")).isEqualTo("Splash");
        adapter.ask("continue", THREAD);
        expectStop("exception", "error");
        assertThat(text(adapter.ask("exceptionInfo", THREAD), "description")).contains("out of range");
        evaluate("index = 2", "repl");
        JsonObject targets = adapter.ask(
                "gotoTargets", "{source: {path: %s}, line: %d}".formatted(quoted(well.source()), well.line("error")));
        adapter.ask("goto", "{threadId: 1, targetId: %s}".formatted(text(targets, "targets.0.id")));
        expectStop("goto", "error");
        adapter.ask("continue", THREAD);
        adapter.awaitOutput("stdout", "Drop 2.");
    }

    private void pauseAndTerminate() {
        evaluate(">spin", "repl");
        adapter.awaitOutput("stdout", "Spinning.");
        adapter.ask("pause", THREAD);
        assertThat(text(adapter.event("stopped"), "reason")).isEqualTo("pause");
        adapter.ask("terminate", "{}");
        assertThat(text(adapter.event("exited"), "exitCode")).isEqualTo("0");
        adapter.event("terminated");
    }

    private JsonObject setBreakpoints(String breakpoints) {
        return adapter.ask(
                "setBreakpoints",
                "{source: {path: %s}, breakpoints: [%s]}"
                        .formatted(quoted(well.source()), well.withLines(breakpoints)));
    }

    private String evaluate(String expression, String context) {
        return text(
                adapter.ask("evaluate", "{expression: %s, context: %s}".formatted(quoted(expression), context)),
                "result");
    }

    private JsonObject expectStop(String reason, String marker) {
        JsonObject stop = adapter.event("stopped");
        assertThat(text(stop, "reason")).isEqualTo(reason);
        JsonObject frame = top();
        assertThat(frame.get("line").getAsInt()).isEqualTo(well.line(marker));
        assertThat(text(frame, "source.path")).isEqualTo(well.source().toString());
        return stop;
    }

    private JsonObject top() {
        return adapter.ask("stackTrace", "{threadId: 1, levels: 1}")
                .getAsJsonArray("stackFrames")
                .get(0)
                .getAsJsonObject();
    }

    private static String quoted(Object value) {
        return new Gson().toJson(value.toString());
    }

    /** Follows a path of names and indexes, such as {@code scopes.0.name}. */
    private static String text(JsonObject json, String path) {
        JsonElement element = json;
        for (String step : path.split("\\.", -1)) {
            element = element instanceof JsonArray array
                    ? array.get(Integer.parseInt(step))
                    : element.getAsJsonObject().get(step);
            assertThat(element).as("%s in %s", path, json).isNotNull();
        }
        return element.getAsString();
    }
}
