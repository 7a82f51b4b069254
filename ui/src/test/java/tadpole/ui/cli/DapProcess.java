package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A launched {@code tadpole dap}, spoken to in plain JSON. Anything but a framed message on its output is an error. */
final class DapProcess implements AutoCloseable {
    private final Process process;
    private final Deque<JsonObject> events = new ArrayDeque<>();
    private final Map<String, StringBuilder> output = new HashMap<>();
    private int sent;
    private int received;

    DapProcess(Path home) throws IOException {
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "dap");
        for (String variable : List.of("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "LOCALAPPDATA", "APPDATA")) {
            builder.environment().put(variable, home.toString());
        }
        // An installed TADS would be found through these.
        builder.environment().keySet().removeAll(List.of("PATH", "T3_INCDIR", "T3_USERLIBDIR", "T3_LIBDIR", "TADSLIB"));
        process = builder.redirectError(new File(home.toFile(), "errors.txt")).start();
    }

    /** Returns the body of a request that must succeed. The arguments are lenient JSON. */
    JsonObject ask(String command, String arguments) {
        JsonObject response = exchange(command, arguments);
        assertThat(response.get("success").getAsBoolean())
                .as(response.toString())
                .isTrue();
        return response.get("body") instanceof JsonObject body ? body : new JsonObject();
    }

    String refusal(String command, String arguments) {
        JsonObject response = exchange(command, arguments);
        assertThat(response.get("success").getAsBoolean())
                .as(response.toString())
                .isFalse();
        return response.get("message").getAsString();
    }

    /** An event that came before the last response does not count, so this also checks their order. */
    JsonObject event(String name) {
        while (true) {
            while (events.isEmpty()) {
                read();
            }
            JsonObject event = events.remove();
            if (event.get("event").getAsString().equals(name)) {
                return event.getAsJsonObject("body");
            }
        }
    }

    void awaitOutput(String category, String text) {
        while (!output(category).contains(text)) {
            read();
        }
    }

    String output(String category) {
        return output.getOrDefault(category, new StringBuilder()).toString();
    }

    int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    void endInput() throws IOException {
        process.getOutputStream().close();
    }

    private JsonObject exchange(String command, String arguments) {
        Map<String, Object> request = Map.of(
                "seq", ++sent, "type", "request", "command", command, "arguments", JsonParser.parseString(arguments));
        byte[] json = new Gson().toJson(request).getBytes(UTF_8);
        try {
            OutputStream in = process.getOutputStream();
            in.write(("Content-Length: " + json.length + "\r\n\r\n").getBytes(UTF_8));
            in.write(json);
            in.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        JsonObject message = read();
        while (!message.has("request_seq")) {
            message = read();
        }
        events.clear();
        assertThat(message.get("request_seq").getAsInt()).isEqualTo(sent);
        return message;
    }

    private JsonObject read() {
        JsonObject message = JsonParser.parseString(readFrame()).getAsJsonObject();
        assertThat(message.get("seq").getAsInt()).isEqualTo(++received);
        if (message.has("event")) {
            events.add(message);
            if (message.get("event").getAsString().equals("output")) {
                JsonObject body = message.getAsJsonObject("body");
                output.computeIfAbsent(body.get("category").getAsString(), category -> new StringBuilder())
                        .append(body.get("output").getAsString());
            }
        }
        return message;
    }

    private String readFrame() {
        try {
            InputStream out = process.getInputStream();
            var header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = out.read();
                assertThat(next).as("the adapter's output after '%s'", header).isNotNegative();
                header.append((char) next);
            }
            assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
            return new String(out.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
