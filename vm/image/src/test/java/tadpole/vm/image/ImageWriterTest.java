package tadpole.vm.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImageWriterTest {
    private static final String TIMESTAMP = "Mon Jan 01 00:00:00 2024";

    private static final DebugInfo DEBUG = new DebugTables(
            List.of(
                    new GlobalSymbol.Function("main", 4, 1, 2, true, false),
                    new GlobalSymbol.StaticObject("lamp", 1, 2),
                    new GlobalSymbol.Property("noun", 3, true),
                    new GlobalSymbol.Builtin("say", 1, 2, 3, 4, false, true),
                    new GlobalSymbol.IntrinsicClass("List", 1, 5),
                    new GlobalSymbol.Enumerator("word", 6, true)),
            List.of(new Macro("ADD", true, true, List.of("a", "b"), "a + b")),
            List.of(new SourceRecord(
                    "κελάρι.t",
                    0,
                    List.of(new SourceRecord.Line(7, 14)),
                    "../src/κελάρι.t",
                    SourceRecord.Owner.LIBRARY)),
            List.of(0, 4),
            List.of(new Passage(1, 3, 0, 9)),
            new Outline(
                    List.of(new Outline.ObjectEntry(
                            2,
                            1,
                            new Outline.Lines(0, 8, 70_000),
                            List.of(new Outline.PropertyEntry(
                                    3, Outline.Content.DISPLAYED_TEXT, new Outline.Lines(0, 9, 10))))),
                    List.of(new Outline.FunctionEntry(4, "main", new Outline.Lines(0, 1, 7))),
                    List.of(new Outline.Lines(0, 3, 4))));

    private static Image image(DebugInfo debug, List<Resource> resources) {
        Pool pool = new Pool(8, List.of(new byte[] {1, 2, 3}, new byte[] {4}));
        return new Image(
                TIMESTAMP,
                4,
                RecordSizes.CURRENT,
                pool,
                pool,
                List.of(new Image.ClassDependency("list/030008", List.of(3, 4))),
                List.of("t3vm/010006"),
                List.of(
                        new Image.StaticObject(1, 0, true, new ByteReader(new byte[2])),
                        new Image.StaticObject(2, 0, false, new ByteReader(new byte[70_000]))),
                Map.of("LastProp", new DataHolder(DataHolder.PROPERTY, 9)),
                List.of(new Image.StaticInitializer(1, 3)),
                resources,
                debug);
    }

    @Test
    void theProgramIsReadBackUnchanged() {
        Image written = image(DebugInfo.NONE, List.of());
        Image read = ImageReader.read(ImageWriter.write(written));
        assertThat(read).usingRecursiveComparison().ignoringFields("objects").isEqualTo(written);
        assertThat(read.objects())
                .extracting(object -> object.data().remaining())
                .containsExactly(2, 70_000);
        assertThat(read.objects()).extracting(Image.StaticObject::isTransient).containsExactly(true, false);
    }

    @Test
    void debugRecordsAreReadBackUnchanged() {
        DebugInfo read =
                ImageReader.read(ImageWriter.write(image(DEBUG, List.of()))).debug();
        assertThat(new DebugTables(
                        read.symbols(), read.macros(), read.sources(), read.methods(), read.passages(), read.outline()))
                .isEqualTo(DEBUG);
    }

    @Test
    void resourcesAreEmbeddedOrLinked() throws IOException {
        Resource linked = new Resource.Linked("map.png", "art/map.png");
        List<Resource> resources = List.of(new Resource.Embedded("note.txt", Extent.of(Utf8.encode("xyzzy"))), linked);
        var file = new ByteArrayOutputStream();
        ImageWriter.writeResources(TIMESTAMP, resources, file);
        List<Resource> read = ImageReader.readResources(Extent.of(file.toByteArray()));
        assertThat(read).extracting(Resource::name).containsExactly("note.txt", "map.png");
        assertThat(((Resource.Embedded) read.get(0)).contents().read(0, 9))
                .asString()
                .isEqualTo("xyzzy");
        assertThat(read.get(1)).isEqualTo(linked);
    }
}
