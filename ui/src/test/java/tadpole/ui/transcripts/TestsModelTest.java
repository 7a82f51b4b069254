package tadpole.ui.transcripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.session.FakeGame;

class TestsModelTest {
    private final List<String> refusals = new ArrayList<>();

    @TempDir
    Path folder;

    private TestsModel model;

    @BeforeEach
    void open() throws IOException {
        Path image = folder.resolve("pantry.t3");
        try (InputStream in = TestsModelTest.class.getResourceAsStream("/tadpole/ui/workbench/pantry.t3")) {
            Files.copy(in, image);
        }
        model = new TestsModel(
                new SimpleObjectProperty<>(Optional.of(folder)),
                then -> then.accept(new TestsModel.Subject(image, folder)),
                FakeGame.ONE_THREAD,
                Runnable::run);
    }

    @Test
    void aNewTestPassesOnceItIsBlessed() {
        create("taking", ">take\n");
        assertThat(model.summary().getValue()).isEqualTo("0 of 1 passed.");
        model.bless(model.rows().get(0));
        assertThat(folder.resolve("tests/taking.txt")).content().contains("plum jam");
        model.runAll();
        assertThat(model.summary().getValue()).isEqualTo("1 of 1 passed.");
    }

    @Test
    void aNameThatIsTakenOrIsAPathIsRefused() {
        create("taking", ">take\n");
        create("taking", ">quit\n");
        create("../taking", ">quit\n");
        assertThat(refusals).hasSize(2).first().asString().contains("already a test called taking");
        assertThat(folder.resolve("tests/taking.cmd")).hasContent(">take");
    }

    @Test
    void cancellingEndsATestThatNeverWould() {
        model.summary().subscribe(text -> {
            if (text.startsWith("Running")) {
                model.cancel();
            }
        });
        create("endless", ">flood\n");
        assertThat(model.summary().getValue()).isEqualTo("Cancelled.");
        assertThat(model.rows()).singleElement().matches(row -> row.result().isEmpty());
        assertThat(model.canRun().getValue()).isTrue();
    }

    private void create(String name, String script) {
        model.create(name, CompletableFuture.completedFuture(script), () -> {}, refusals::add);
    }
}
