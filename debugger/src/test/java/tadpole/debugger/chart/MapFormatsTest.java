package tadpole.debugger.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import tadpole.debugger.WorldMap;

class MapFormatsTest {
    private static final String NAME = "<script>\"Kök\" & 🐸 ]]></script> \\";

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(US_ASCII)));
    }

    @Test
    void anAuthorsTextStaysTextInThePicture() throws Exception {
        Document svg =
                parse(MapSvg.of(new Maps().join(NAME, "up", "bell\u0007\ud800").build(), NAME));

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("title").item(2).getTextContent()).isEqualTo("bell  ");
        assertThat(svg.getElementsByTagName("title").item(1).getTextContent()).isEqualTo(NAME);
    }

    @Test
    void aGameWithNoRoomsHasAPicture() throws Exception {
        assertThat(parse(MapSvg.of(new Maps().build(), "Empty"))
                        .getDocumentElement()
                        .getTagName())
                .isEqualTo("svg");
    }

    @Test
    void everyInkHasAColour() {
        String svg = MapSvg.of(new Maps().build(), "Empty");

        assertThat(Ink.values()).allSatisfy(ink -> assertThat(svg).containsPattern("\\." + ink.styleClass() + "[ ,]"));
    }

    @Test
    void theDataHasANullForAnUnknownDestination() {
        var unknown =
                new WorldMap.Exit("north", null, List.of(), "", WorldMap.Door.NONE, WorldMap.Kind.CONDITIONAL, null);
        var room = new WorldMap.Room("den", NAME, List.of(), List.of(), List.of(unknown), null);
        String text = MapJson.of(new WorldMap(List.of(room), "den", "den", List.of()));

        JsonObject json = JsonParser.parseString(text)
                .getAsJsonObject()
                .getAsJsonArray("rooms")
                .get(0)
                .getAsJsonObject();
        assertThat(text).isASCII();
        assertThat(json.get("name").getAsString()).isEqualTo(NAME);
        assertThat(json.get("exits"))
                .hasToString("[{\"direction\":\"north\",\"to\":null,\"kind\":\"conditional\",\"oneWay\":false}]");
    }
}
