package tadpole.ui.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Threads;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextPlace;
import tadpole.ui.problems.Problem;
import tadpole.ui.problems.ProblemsModel;
import tadpole.ui.project.ProjectView;
import tadpole.ui.session.FakeGame;
import tadpole.ui.source.Desk;
import tadpole.ui.source.FileEdits;
import tadpole.ui.source.SourcePoint;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.OutlineItem;
import tadpole.vm.make.project.Environment;

/** The window's models on the real language service, whose thread runs only when a test lets it. */
class LanguageTest {
    private static final String HALL = """
            #include <tads.h>
            + property location;
            class Light: object isLit = nil glow() { return isLit; };
            hall: object;
            + lamp: Light isLit = true;
            main(args) { "The lamp <<shine()>>"; }
            """;
    private static final String CAVE = "shine() { return lamp.glow(); }\n";

    private final Queue<Runnable> analyses = new ArrayDeque<>();
    private final ProblemsModel problems = new ProblemsModel();

    @TempDir
    Path folder;

    private Desk desk;
    private CodeModel code;
    private LiveProblems live;
    private Path hall;
    private Path cave;

    @BeforeEach
    void open() throws IOException {
        hall = Files.writeString(folder.resolve("hall.t"), HALL);
        cave = Files.writeString(folder.resolve("cave.t"), CAVE);
        Path project = Files.writeString(folder.resolve("hall.t3m"), "-source hall\n-source cave\n");
        desk = new Desk(folder);
        code = new CodeModel(
                desk.model::unsavedTexts,
                new Threads(Runnable::run, Runnable::run, analyses::add),
                FakeGame.ONE_THREAD,
                desk.game.notices);
        desk.model.hooks().whenTextChanges(code::textChanged);
        live = new LiveProblems(code, problems, desk.model);
        code.open(CodeModel.Program.of(
                ProjectView.read(project, Environment.isolated(folder.resolve("cache"), List.of()))));
        analyze();
    }

    @Test
    void aMistakeIsListedUnsavedAndItsFixMendsIt() {
        assertThat(problems.all()).isEmpty();
        replace("isLit = true", "isLite = true");
        code.refresh();
        analyze();
        assertThat(problems.all()).extracting(Problem::line).containsExactly(5);
        List<LiveProblems.Offer> offers = answer(then -> live.fixesAt(pointAt("lamp:"), then));
        offers.get(0).action().run();
        assertThat(desk.model.unsavedTexts()).isEmpty();
    }

    @Test
    void completionDoesNotWaitForAnAnalysisAndAnOutdatedOneIsDropped() {
        replace("isLit = true", "isLite = true");
        code.refresh();
        replace("shine()>>", "shi>>");
        List<Completions> answers = new ArrayList<>();
        new SymbolLookup(code).complete(pointAt(">>"), text(), answers::add);
        assertThat(answers.get(0).items().get(0).label()).isEqualTo("shine");
        analyze();
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void renamingWaitsForItsPreviewAndLeavesProseAlone() {
        var rename = new RenameModel(code, pointAt("lamp:"));
        rename.propose("torch");
        rename.confirm(changes -> desk.model.change(changes, made -> {}));
        assertThat(desk.model.unsavedTexts()).isEmpty();
        analyze();
        assertThat(desk.model.unsavedTexts())
                .containsEntry(hall, HALL.replace("lamp:", "torch:"))
                .containsEntry(cave, CAVE.replace("lamp", "torch"));
    }

    @Test
    void aNameThatIsTakenIsRefused() {
        var rename = new RenameModel(code, pointAt("lamp:"));
        rename.propose("hall");
        analyze();
        List<FileEdits> changes = new ArrayList<>();
        rename.confirm(changes::addAll);
        assertThat(changes).isEmpty();
        assertThat(rename.preview().getValue().refusal()).contains("hall");
    }

    @Test
    void usagesAreGroupedAndCallersAndClassesOpenFurther() {
        var relations = new Relations(code);
        Relations.Answer usages = answer(then -> relations.usages(pointAt("lamp:"), then));
        assertThat(usages.title()).isEqualTo("Usages of lamp: 2 places in 2 files");
        assertThat(usages.rows())
                .flatExtracting(Finding::children)
                .extracting(Finding::detail)
                .containsExactlyInAnyOrder("defined", "in shine");

        Relations.Answer callers = answer(then -> relations.callers(pointAt("glow"), then));
        assertThat(callers.rows()).extracting(Finding::detail).containsExactly("cave.t:1");
        assertThat(answer(callers.rows().get(0).more().orElseThrow()))
                .extracting(Finding::detail)
                .containsExactly("hall.t:6");

        Relations.Answer family = answer(then -> relations.hierarchy(pointAt("Light:"), then));
        assertThat(family.rows()).last().satisfies(group -> assertThat(group.children())
                .extracting(Finding::detail)
                .containsExactly("hall.t:5"));
    }

    @Test
    void aFilteredOutlineKeepsWhatAMatchIsInside() {
        var outline = new OutlineModel(code, new SimpleObjectProperty<>(Optional.of(code.sourceOf(hall))));
        List<OutlineItem> found = OutlineModel.filtered(outline.items().getValue(), "LAMP:", false);
        assertThat(found).extracting(item -> item.declared().name()).containsExactly("hall");
        assertThat(found.get(0).children())
                .extracting(item -> item.declared().name())
                .containsExactly("lamp");
    }

    private String text() {
        return desk.model.unsavedTexts().getOrDefault(hall, HALL);
    }

    private void replace(String old, String now) {
        int start = text().indexOf(old);
        desk.model.change(
                List.of(new FileEdits(
                        code.sourceOf(hall), text(), List.of(new TextEdit(start, start + old.length(), now)))),
                made -> {});
    }

    private SourcePoint pointAt(String marker) {
        TextPlace place = TextPlace.of(text(), text().indexOf(marker));
        return new SourcePoint(
                new SourceLocation(code.sourceOf(hall), place.line()),
                text().lines().toList().get(place.line() - 1),
                place.column() - 1,
                "");
    }

    private <T> T answer(Consumer<Consumer<T>> question) {
        List<T> answers = new ArrayList<>();
        question.accept(answers::add);
        analyze();
        return answers.get(0);
    }

    private void analyze() {
        while (!analyses.isEmpty()) {
            analyses.remove().run();
        }
    }
}
