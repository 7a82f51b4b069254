package tadpole.ui.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopDetails;

/**
 * What is drawn over the source of the selected call. Its lines are the game's, not those of an edited text.
 *
 * @param at the line that the call has come to
 * @param ran the lines on which it has begun a statement
 */
record Glance(SourceLocation at, StopDetails.CallValues call, Set<SourceLocation> ran) {
    /** Parameters are named some way above a method's first statement. */
    private static final int LINES_OF_HEADING = 6;

    private static final List<Integer> NAME_LENGTHS = List.of(Integer.MAX_VALUE, 16, 10, 6);

    private static final Pattern CHAIN = Pattern.compile("(?<![\\w.&])[A-Za-z_]\\w*(?:\\.[A-Za-z_]\\w*)*");

    /**
     * The values to put beside each line. They are as they are now, so each goes beside its latest mention only.
     *
     * @param code gives a line without its comments and strings
     */
    Map<Integer, List<StopDetails.Named>> valuesByLine(IntFunction<String> code) {
        Map<String, String> unplaced = new HashMap<>();
        call.values().forEach(named -> unplaced.put(named.name(), named.value()));
        SourceLocation start = call.start();
        int first = start != null && start.file().equals(at.file()) ? start.line() : at.line();
        Map<Integer, List<StopDetails.Named>> placed = new TreeMap<>();
        for (int line = at.line(); line >= Math.max(1, first - LINES_OF_HEADING); line--) {
            String text = code.apply(line);
            if (line < first && (text.contains("}") || text.contains(";"))) {
                break;
            }
            List<StopDetails.Named> values = take(text, unplaced);
            if (!values.isEmpty()) {
                placed.put(line, values);
            }
            if (line <= first && text.contains("(") && (line < first || text.contains("{"))) {
                break;
            }
        }
        return placed;
    }

    /** Of {@code a.b.c}, the longest beginning that has a value. */
    private static List<StopDetails.Named> take(String code, Map<String, String> unplaced) {
        List<StopDetails.Named> values = new ArrayList<>();
        for (Matcher chain = CHAIN.matcher(code); chain.find(); ) {
            String name = chain.group().replaceFirst("^self\\.", "");
            while (!unplaced.containsKey(name) && name.contains(".")) {
                name = name.substring(0, name.lastIndexOf('.'));
            }
            String value = unplaced.remove(name);
            if (value != null) {
                values.add(new StopDetails.Named(name, value));
            }
        }
        return values;
    }

    /** In a narrow space the names give way first, since the line has them too. */
    static String fit(List<StopDetails.Named> values, int columns) {
        String text = "";
        for (int longest : NAME_LENGTHS) {
            text = values.stream()
                    .map(named -> ending(named.name(), longest) + " = " + named.value())
                    .collect(Collectors.joining(", "));
            if (text.length() <= columns) {
                break;
            }
        }
        return text;
    }

    private static String ending(String name, int longest) {
        return name.length() <= longest ? name : "…" + name.substring(name.length() - longest + 1);
    }
}
