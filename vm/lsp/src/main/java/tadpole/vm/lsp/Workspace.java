package tadpole.vm.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.make.incremental.InternalErrors;
import tadpole.vm.make.project.Environment;

/**
 * The editor's open files, and the threads that work on them. Messages arrive on one thread, which only takes the texts. A second
 * analyzes and answers in order. A third answers what is asked while typing, from the last analysis, and so never waits for one.
 */
final class Workspace {
    /** Lets a burst of keys pass before problems are looked for. */
    private static final int PAUSE_MILLISECONDS = 80;

    final Places places = new Places();

    private final Editor editor;
    private final Function<List<Path>, Environment> environments;
    private final ScheduledExecutorService analyst =
            Executors.newSingleThreadScheduledExecutor(work -> thread(work, "LSP analysis"));
    private final ExecutorService typist = Executors.newSingleThreadExecutor(work -> thread(work, "LSP completion"));
    private final Map<Path, Analysis> lastAnalyses = new ConcurrentHashMap<>();
    private volatile State state = new State(Map.of(), Map.of());
    private volatile @Nullable Programs programs;

    // Only the analyst uses these.
    private final Map<Path, Analysis> current = new HashMap<>();
    private @Nullable State analyzed;
    private Map<Path, List<Diagnostic>> published = Map.of();

    /** A new one stands for every change, to the disk too, so they are compared by identity. */
    private static final class State {
        final Map<Path, String> texts;
        final Map<Path, Integer> versions;

        State(Map<Path, String> texts, Map<Path, Integer> versions) {
            this.texts = Map.copyOf(texts);
            this.versions = Map.copyOf(versions);
        }
    }

    Workspace(Editor editor, Function<List<Path>, Environment> environments) {
        this.editor = editor;
        this.environments = environments;
    }

    static Thread thread(Runnable work, String name) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    void configure(List<Path> roots, List<Path> libraries, List<Path> projects) {
        programs = new Programs(roots, projects, environments.apply(libraries));
    }

    private Programs programs() {
        return Objects.requireNonNull(programs);
    }

    @Nullable
    String text(Path file) {
        return state.texts.get(file);
    }

    /** With no text, the file is closed. */
    void set(Path file, @Nullable String text, int version) {
        Map<Path, String> texts = new HashMap<>(state.texts);
        Map<Path, Integer> versions = new HashMap<>(state.versions);
        texts.compute(file, (key, old) -> text);
        versions.compute(file, (key, old) -> text == null ? null : version);
        change(new State(texts, versions));
    }

    void diskChanged() {
        change(new State(state.texts, state.versions));
    }

    // The task reports its own failures.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void change(State next) {
        if (editor.phase() == Editor.Phase.SERVING) {
            state = next;
            analyst.schedule(() -> publish(next), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    private Analysis analysis(Path home, State wanted, BooleanSupplier cancelled) {
        if (analyzed != wanted) {
            current.clear();
            analyzed = wanted;
        }
        Analysis analysis = current.computeIfAbsent(home, key -> programs().analyze(key, wanted.texts, cancelled));
        analysis.files().forEach(file -> lastAnalyses.computeIfPresent(file, (key, old) -> analysis));
        return analysis;
    }

    private Analysis analysisOf(Path file, State wanted, BooleanSupplier cancelled) {
        Analysis analysis = analysis(programs().homeOf(file), wanted, cancelled);
        if (wanted.texts.containsKey(file)) {
            lastAnalyses.put(file, analysis);
        }
        return analysis;
    }

    private void publish(State wanted) {
        if (state != wanted) {
            return;
        }
        try {
            Map<Path, Set<Problem>> problems = new HashMap<>();
            Set<Path> homes = new HashSet<>();
            for (Path file : wanted.texts.keySet()) {
                Analysis analysis = analysisOf(file, wanted, () -> state != wanted);
                homes.add(programs().homeOf(file));
                problems.computeIfAbsent(file, key -> new LinkedHashSet<>());
                analysis.problems().forEach(problem -> problems.computeIfAbsent(
                                problem.span().file(), key -> new LinkedHashSet<>())
                        .add(problem));
            }
            programs().keepOnly(homes);
            lastAnalyses.keySet().retainAll(wanted.texts.keySet());
            send(problems, wanted);
        } catch (CancellationException overtaken) {
            // The change that overtook it has its own turn.
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            editor.client().showMessage(new MessageParams(MessageType.Error, InternalErrors.describe(failure)));
        }
    }

    /** An open file always hears, so that the editor can tell which version was checked. */
    private void send(Map<Path, Set<Problem>> problems, State wanted) {
        Map<Path, List<Diagnostic>> now = new HashMap<>();
        problems.forEach((file, inFile) ->
                now.put(file, inFile.stream().map(Translations::diagnostic).toList()));
        Set<Path> files = new TreeSet<>(now.keySet());
        files.addAll(published.keySet());
        for (Path file : files) {
            List<Diagnostic> diagnostics = now.getOrDefault(file, List.of());
            if (editor.phase() == Editor.Phase.SERVING
                    && (wanted.texts.containsKey(file) || !diagnostics.equals(published.get(file)))) {
                editor.client()
                        .publishDiagnostics(
                                new PublishDiagnosticsParams(places.uri(file), diagnostics, wanted.versions.get(file)));
            }
        }
        published = now;
    }

    /** Answers from an analysis of the texts as they are now. What is not a file has an empty analysis. */
    <T> CompletableFuture<T> ask(String uri, BiFunction<Analysis, Path, T> question) {
        editor.requireServing();
        Path file = Places.path(uri);
        State asked = state;
        return CompletableFuture.supplyAsync(
                () -> file == null
                        ? question.apply(Analysis.EMPTY, Path.of(""))
                        : question.apply(analysisOf(file, asked, () -> false), file),
                analyst);
    }

    <T> CompletableFuture<T> askAll(Function<List<Analysis>, T> question) {
        editor.requireServing();
        State asked = state;
        return CompletableFuture.supplyAsync(
                () -> question.apply(programs().all().stream()
                        .map(home -> analysis(home, asked, () -> false))
                        .toList()),
                analyst);
    }

    /** Answers from the last analysis, unless the file has had none. */
    <T> CompletableFuture<T> askAtOnce(String uri, BiFunction<Analysis, Path, T> question) {
        editor.requireServing();
        Path file = Places.path(uri);
        Analysis last = file == null ? null : lastAnalyses.get(file);
        return file == null || last == null
                ? ask(uri, question)
                : CompletableFuture.supplyAsync(() -> question.apply(last, file), typist);
    }

    CompletableFuture<Object> afterPendingRequests() {
        var done = new CompletableFuture<Object>();
        analyst.execute(() -> typist.execute(() -> done.complete(null)));
        return done;
    }

    void close() {
        analyst.shutdownNow();
        typist.shutdownNow();
    }
}
