package tadpole.debugger.chart;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldMap;

/** Writes a map as JSON, in ASCII, so that it is the same in every terminal's character set. */
public final class MapJson {
    private static final int VERSION = 1;

    private final WorldMap map;
    private final Map<String, Point> centres;
    private final Map<String, Integer> levels = new HashMap<>();
    private final Set<String> unentered;

    private MapJson(WorldMap map) {
        this.map = map;
        MapLayout layout = MapLayout.of(map);
        centres = layout.centres();
        layout.sections().forEach(section -> section.rooms().forEach(room -> levels.put(room, section.level())));
        unentered = map.roomsWithNoWayIn();
    }

    public static String of(WorldMap map) {
        String json = new GsonBuilder()
                .serializeNulls()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(new MapJson(map).whole());
        StringBuilder ascii = new StringBuilder();
        json.chars().forEach(unit -> ascii.append(unit > '~' ? "\\u%04x".formatted(unit) : Character.toString(unit)));
        return ascii.append('\n').toString();
    }

    private JsonObject whole() {
        var whole = new JsonObject();
        whole.addProperty("version", VERSION);
        whole.addProperty("start", map.start());
        var rooms = new JsonArray();
        map.rooms().forEach(room -> rooms.add(room(room)));
        whole.add("rooms", rooms);
        whole.add("gaps", strings(map.gaps()));
        return whole;
    }

    private JsonObject room(WorldMap.Room room) {
        var json = new JsonObject();
        json.addProperty("id", room.id());
        json.addProperty("name", room.name());
        var exits = new JsonArray();
        var passages = new JsonArray();
        room.exits().forEach(exit -> (exit.direction().isEmpty() ? passages : exits).add(exit(room, exit)));
        json.add("exits", exits);
        json.add("passages", passages);
        json.add("regions", strings(room.regions()));
        json.add("characters", strings(room.characters()));
        json.addProperty("noWayIn", unentered.contains(room.id()));
        json.addProperty("level", levels.get(room.id()));
        Point centre = Objects.requireNonNull(centres.get(room.id()));
        json.addProperty("x", Math.round(centre.x()));
        json.addProperty("y", Math.round(centre.y()));
        addSource(json, room.source());
        return json;
    }

    private JsonObject exit(WorldMap.Room room, WorldMap.Exit exit) {
        var json = new JsonObject();
        if (!exit.direction().isEmpty()) {
            json.addProperty("direction", exit.direction());
        }
        json.addProperty("to", exit.to());
        json.addProperty("kind", exit.kind().name().toLowerCase(Locale.ROOT));
        json.addProperty("oneWay", map.isOneWay(room, exit));
        if (!exit.alternatives().isEmpty()) {
            json.add("alternatives", strings(exit.alternatives()));
        }
        if (!exit.via().isEmpty()) {
            json.addProperty("via", exit.via());
        }
        if (exit.door() != WorldMap.Door.NONE) {
            json.addProperty("door", exit.door().name().toLowerCase(Locale.ROOT));
        }
        addSource(json, exit.source());
        return json;
    }

    private static void addSource(JsonObject json, @Nullable SourceLocation source) {
        if (source != null) {
            json.addProperty("file", source.file().fileName());
            json.addProperty("line", source.line());
        }
    }

    private static JsonArray strings(List<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
