package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to a launched {@code tadpole lsp} in raw JSON, so that the client shares no code with the server. */
@Timeout(120)
class LspTest {
    private static final String STORY = """
            #include "things.h"\r
            lamp: Thing 'lamp \uD83D\uDCA1' isLite = true;\r
            + wick: Thing ;\r
            main(args) { lamp.light(1); }\r
            """;

    private final List<JsonObject> notifications = new ArrayList<>();
    private Path home;
    private Process process;
    private String uri;
    private int sent;

    @BeforeEach
    void launch(@TempDir Path folder) throws IOException {
        home = folder;
        Path library = Files.createDirectories(folder.resolve("shelf/things"));
        Files.writeString(library.resolve("things.tl"), "name: things\nsource: things\n");
        Files.writeString(
                library.resolve("things.h"), "#include <tads.h>\n+ property location;\nThing template 'name';\n");
        Files.writeString(
                library.resolve("things.t"),
                "class Thing: object isLit = nil\n// Sets it *alight*.\nlight(turns) { return isLit; };\n");
        Path game = Files.createDirectories(folder.resolve("my game/src"));
        Files.writeString(game.resolveSibling("game.t3m"), "-lib system\n-lib things/things\n-source src/story\n");
        uri = Files.writeString(game.resolve("story.t"), "main(args) { }\n")
                .toUri()
                .toString();
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp");
        List.of("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "LOCALAPPDATA", "APPDATA")
                .forEach(name -> builder.environment().put(name, home.toString()));
        builder.environment().keySet().removeAll(List.of("PATH", "T3_INCDIR", "T3_USERLIBDIR", "T3_LIBDIR", "TADSLIB"));
        process = builder.redirectError(home.resolve("errors.txt").toFile()).start();
    }

    @AfterEach
    void end() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Test
    void servesAStory() throws Exception {
        ask(
                "initialize",
                "{rootUri: '%s', initializationOptions: {libraries: ['shelf']}, capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}, documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}}"
                        .formatted(home.toUri()));
        tell("initialized", "{}");
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'tads3', version: 1, text: %s}}"
                        .formatted(uri, new com.google.gson.JsonPrimitive(STORY)));
        String misspelt = "{start: {line: 1, character: 22}, end: {line: 1, character: 28}}";
        JsonObject problem = diagnostics(1).get(0).getAsJsonObject();
        assertThat(problem.get("range")).isEqualTo(json(misspelt));
        assertThat(problem.get("code").getAsString()).isEqualTo("unread-property");

        JsonObject fix = ask(
                        "textDocument/codeAction",
                        "{textDocument: {uri: '%s'}, range: %s, context: {diagnostics: []}}".formatted(uri, misspelt))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(fix.get("edit"))
                .isEqualTo(json("{changes: {'%s': [{range: %s, newText: 'isLit'}]}}".formatted(uri, misspelt)));
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: 2}, contentChanges: [{range: %s, text: 'isLit'}]}"
                        .formatted(uri, misspelt));
        assertThat(diagnostics(2)).isEmpty();

        assertThat(at("completion", 2, 13, "").toString()).contains("\"label\":\"Thing\"");
        assertThat(at("completion", 2, 14, "").toString())
                .contains("light(turns)\\n{\\n    ${1}\\n    return inherited(turns);");
        assertThat(at("signatureHelp", 3, 24, "").toString()).contains("Thing.light(turns)");
        assertThat(at("hover", 3, 19, ""))
                .isEqualTo(json("{contents: {kind: 'plaintext', value: 'Thing.light(turns)\\n\\nSets it *alight*.'}}"));
        assertThat(at("definition", 3, 19, "").toString()).contains("things.t\"");
        assertThat(at("references", 1, 0, ", context: {includeDeclaration: false}")
                        .getAsJsonArray())
                .hasSize(2);
        assertThat(at("rename", 1, 0, ", newName: 'torch'")
                        .getAsJsonObject()
                        .getAsJsonObject("changes")
                        .getAsJsonArray(uri))
                .hasSize(2);
        assertThat(errorOf("textDocument/rename", place(3, 19, ", newName: 'burn'")))
                .isEqualTo(-32803);
        JsonElement method =
                at("prepareCallHierarchy", 3, 19, "").getAsJsonArray().get(0);
        assertThat(ask("callHierarchy/incomingCalls", "{item: " + method + "}").toString())
                .contains("\"name\":\"main\"");
        JsonElement type = at("prepareTypeHierarchy", 1, 7, "").getAsJsonArray().get(0);
        assertThat(ask("typeHierarchy/subtypes", "{item: " + type + "}").getAsJsonArray())
                .hasSize(2);
        JsonObject lamp = ask("textDocument/documentSymbol", "{textDocument: {uri: '%s'}}".formatted(uri))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(lamp.get("range"))
                .isEqualTo(json("{start: {line: 1, character: 0}, end: {line: 2, character: 15}}"));
        assertThat(ask("workspace/symbol", "{query: 'wick'}").getAsJsonArray()).hasSize(1);
        assertThat(at("hover", 999, 999, "").isJsonNull()).isTrue();
        assertThat(ask("textDocument/definition", place(0, 0, "").replace(uri, "untitled:1"))
                        .getAsJsonArray())
                .isEmpty();

        assertThat(ask("shutdown", "null").isJsonNull()).isTrue();
        assertThat(errorOf("textDocument/hover", place(0, 0, ""))).isEqualTo(-32600);
        tell("exit", "null");
        assertThat(process.waitFor()).isZero();
        assertThat(home.resolve("errors.txt")).isEmptyFile();
    }

    @Test
    void answersMistakesAndGoesOn() throws Exception {
        assertThat(errorOf("textDocument/hover", place(0, 0, ""))).isEqualTo(-32002);
        assertThat(errorOf("initialize", "{capabilities: {}, initializationOptions: {libraries: [3]}}"))
                .isEqualTo(-32602);
        ask("initialize", "{capabilities: {}}");
        assertThat(errorOf("no/such", "{}")).isEqualTo(-32601);
        assertThat(errorOf("textDocument/foldingRange", "{textDocument: {uri: '%s'}}".formatted(uri)))
                .isEqualTo(-32601);
        write("{not json");
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'tads3', version: 1, text: ''}}".formatted(uri));
        diagnostics(1);
        ask("workspace/symbol", "{query: 'x'}");
        assertThat(notifications.toString())
                .contains("cannot find the library", "game.t3m")
                .doesNotContain("\\tat ");
        process.getOutputStream().close();
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(Files.readString(home.resolve("errors.txt"))).doesNotContain("\tat ");
    }

    private static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    private String place(int line, int character, String more) {
        return "{textDocument: {uri: '%s'}, position: {line: %d, character: %d}%s}"
                .formatted(uri, line, character, more);
    }

    private JsonElement at(String method, int line, int character, String more) throws IOException {
        return ask("textDocument/" + method, place(line, character, more));
    }

    private JsonElement ask(String method, String params) throws IOException {
        JsonObject response = exchange(method, params);
        assertThat(response.keySet()).as(response.toString()).contains("result");
        return response.get("result");
    }

    private int errorOf(String method, String params) throws IOException {
        return exchange(method, params).getAsJsonObject("error").get("code").getAsInt();
    }

    private JsonObject exchange(String method, String params) throws IOException {
        write(json("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++sent, method, params))
                .toString());
        return readUntil(message ->
                !message.has("method") && json(Integer.toString(sent)).equals(message.get("id")));
    }

    private void tell(String method, String params) throws IOException {
        write(json("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params))
                .toString());
    }

    private JsonArray diagnostics(int version) throws IOException {
        return readUntil(message -> message.get("params") instanceof JsonObject params
                        && json(Integer.toString(version)).equals(params.get("version")))
                .getAsJsonObject("params")
                .getAsJsonArray("diagnostics");
    }

    private void write(String message) throws IOException {
        byte[] bytes = message.getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(bytes);
        process.getOutputStream().flush();
    }

    private JsonObject readUntil(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            var header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = process.getInputStream().read();
                assertThat(next).as("the server's output goes on").isNotNegative();
                header.append((char) next);
            }
            assertThat(header).startsWith("Content-Length: ");
            int length = Integer.parseInt(header.substring("Content-Length: ".length(), header.indexOf("\r")));
            JsonObject message = json(new String(process.getInputStream().readNBytes(length), UTF_8))
                    .getAsJsonObject();
            if (wanted.test(message)) {
                return message;
            }
            notifications.add(message);
        }
    }
}
