package tadpole.debugger.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import tadpole.debugger.WorldMap;

/** Writes a map, with its legend, as an SVG picture in ASCII. It has light colours, and dark ones for a reader who prefers them. */
public final class MapSvg {
    private final StringBuilder out = new StringBuilder();
    private final Map<String, WorldMap.Room> rooms = new HashMap<>();

    private MapSvg() {}

    public static String of(WorldMap map, String title) {
        return new MapSvg().write(new Drawing(map, MapLayout.of(map), Map.of()), title);
    }

    private String write(Drawing drawing, String title) {
        drawing.map().rooms().forEach(room -> rooms.put(room.id(), room));
        Area map = drawing.bounds();
        Legend legend = new Legend(drawing, new Point(map.right(), map.top() + 16));
        Area page = map.union(legend.bounds().grown(16));
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" ")
                .append("width=\"%1$s\" height=\"%2$s\" viewBox=\"%3$s %4$s %1$s %2$s\">\n"
                        .formatted(
                                number(page.width()), number(page.height()), number(page.left()), number(page.top())))
                .append("<title>" + escaped(title) + "</title>\n<style>\n" + styles() + "</style>\n")
                .append("<rect class=\"map-page\" " + place(page) + "/>\n");
        drawing.shapes().forEach(this::write);
        legend.shapes().forEach(this::write);
        return out.append("</svg>\n").toString();
    }

    private static String styles() {
        try (InputStream in = Objects.requireNonNull(MapSvg.class.getResourceAsStream("map-svg.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Shape shape) {
        String style = " class=\"" + shape.ink().styleClass() + "\" ";
        if (shape instanceof Shape.Box box) {
            WorldMap.Room room = box.room() == null ? null : rooms.get(box.room());
            out.append("<rect" + style + place(box.bounds()) + " rx=\"" + number(box.radius()) + "\"")
                    .append(
                            room == null
                                    ? "/>"
                                    : " data-room=\"" + escaped(room.id()) + "\"><title>" + escaped(room.name())
                                            + "</title></rect>");
        } else if (shape instanceof Shape.Line line) {
            out.append((line.isClosed() ? "<polygon" : "<polyline") + style + "points=\"")
                    .append(line.points().stream()
                            .map(point -> number(point.x()) + "," + number(point.y()))
                            .collect(Collectors.joining(" ")))
                    .append("\"/>");
        } else if (shape instanceof Shape.Text text) {
            int size = text.ink().fontSize();
            out.append("<text" + style + "x=\"" + number(text.at().x()) + "\" y=\""
                            + number(text.at().y() + size * 0.35))
                    .append("\" font-size=\"" + size + "\" text-anchor=\""
                            + text.anchor().name().toLowerCase(Locale.ROOT) + "\">")
                    .append(escaped(text.text()) + "</text>");
        }
        out.append('\n');
    }

    private static String place(Area area) {
        return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\""
                .formatted(number(area.left()), number(area.top()), number(area.width()), number(area.height()));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value).replace(".0", "");
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (letter < ' '
                    || Character.getType(letter) == Character.SURROGATE
                    || letter == 0xFFFE
                    || letter == 0xFFFF) {
                safe.append(' ');
            } else if (letter > '~' || "<>&\"".indexOf(letter) >= 0) {
                safe.append("&#").append(letter).append(';');
            } else {
                safe.append((char) letter);
            }
        });
        return safe.toString();
    }
}
