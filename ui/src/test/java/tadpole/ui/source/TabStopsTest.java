package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.document.TextEdit;
import tadpole.vm.language.answer.Snippet;

class TabStopsTest {
    private EditedFile file;
    private TabStops stops;
    private TabStops.Stop selected;

    @BeforeEach
    void insert(@TempDir Path folder) throws IOException {
        Snippet snippet = Snippet.marked("«in»: '«door»' -> «out»; «out» -> «in»;");
        file = new Desk(folder).open(Files.writeString(folder.resolve("a.t"), "+ " + snippet.text()));
        stops = new TabStops(file);
        file.showIn(change -> stops.edited(change.edit()));
        selected = stops.begin(snippet, 2);
    }

    @Test
    void tabVisitsEachPartOnceAndItsRepeatsFollow() {
        fill("front");
        fill("");
        selected = stops.move(true);
        fill("oak door");
        fill("b");
        assertThat(file.text()).isEqualTo("+ front: 'oak door' -> b; b -> front;");
        assertThat(selected.start()).isEqualTo(file.text().length());
        assertThat(stops.isActive()).isFalse();
    }

    @Test
    void leavingAPartFinishesAndStillCopiesIt() {
        file.type(new TextEdit(selected.end(), selected.end(), "ner"));
        stops.caretMoved(0);
        assertThat(file.text()).isEqualTo("+ inner: 'door' -> out; out -> inner;");
        assertThat(stops.isActive()).isFalse();
    }

    private void fill(String text) {
        file.type(new TextEdit(selected.start(), selected.end(), text));
        selected = stops.move(false);
    }
}
