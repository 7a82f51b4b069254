package tadpole.vm.make.generated;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a program by expanding the rules of {@code programs.rules}, whose heading explains them. */
final class RandomProgram {
    private static final Pattern HOLE = Pattern.compile("\\$(?:(\\w+)(?:\\{([^}]*)})?|#)");
    private static final Pattern RULE = Pattern.compile("(?s)(?:@(\\S+) )?(.*)");

    /** From this depth on, only a kind's leaves are chosen, if it has any. */
    private static final int DEEPEST = 7;

    private record Rule(List<String> marks, String text) {}

    /**
     * Where a hole is.
     *
     * @param facts what rules may ask for, such as being in a loop
     * @param variables the integers that enclosing loops and closures have declared
     */
    private record Place(int depth, Set<String> facts, List<String> variables) {}

    private final Map<String, List<Rule>> rules = readRules();
    private final Random random;
    private int names;

    private RandomProgram(long seed) {
        random = Seeds.randomFor(seed);
    }

    static Generated of(long seed) {
        return generate("the program", seed, Set.of("tadpole"));
    }

    /** Keeps clear of the known differences from the reference. */
    static Generated portable(long seed) {
        return generate("the portable program", seed, Set.of());
    }

    private static Generated generate(String kind, long seed, Set<String> facts) {
        return new Generated(kind, seed, new RandomProgram(seed).expand("program", new Place(0, facts, List.of())));
    }

    private String expand(String kind, Place place) {
        if (kind.equals("declared")) {
            return pick(place.variables());
        }
        List<Rule> allowed = Objects.requireNonNull(rules.get(kind), kind).stream()
                .filter(rule -> rule.marks().stream().allMatch(mark -> holds(mark, place)))
                .toList();
        List<Rule> leaves =
                allowed.stream().filter(rule -> rule.marks().contains("leaf")).toList();
        boolean stops = !leaves.isEmpty() && random.nextInt(DEEPEST) < place.depth();
        String name = "x" + ++names;
        int depth = place.depth() + (leaves.isEmpty() ? 0 : 1);
        return HOLE.matcher(pick(stops ? leaves : allowed).text()).replaceAll(hole -> {
            String inner = hole.group(1);
            return Matcher.quoteReplacement(
                    inner == null ? name : expand(inner, within(place, depth, hole.group(2), name)));
        });
    }

    private static boolean holds(String mark, Place place) {
        return switch (mark) {
            case "leaf" -> true;
            case "declared" -> !place.variables().isEmpty();
            default ->
                mark.startsWith("-")
                        ? !holds(mark.substring(1), place)
                        : place.facts().contains(mark);
        };
    }

    private static Place within(Place outer, int depth, @Nullable String changes, String name) {
        Set<String> facts = new HashSet<>(outer.facts());
        List<String> variables = new ArrayList<>(outer.variables());
        for (String change : changes == null ? new String[0] : changes.split(",", -1)) {
            if (change.equals("#")) {
                variables.add(name);
            } else if (change.startsWith("-")) {
                facts.remove(change.substring(1));
            } else {
                facts.add(change);
            }
        }
        return new Place(depth, facts, variables);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Map<String, List<Rule>> readRules() {
        Map<String, List<Rule>> rules = new HashMap<>();
        String text = rulesText().replaceAll("(?m)^//.*\n", "");
        for (String section : text.strip().split("\n+(?=\\w+:\n)", -1)) {
            String[] parts = section.split("\n  \\| ", -1);
            List<Rule> choices = new ArrayList<>();
            for (int i = 1; i < parts.length; i++) {
                Matcher rule = RULE.matcher(parts[i].replace("\n    ", "\n"));
                if (rule.matches()) {
                    List<String> marks = rule.group(1) == null
                            ? List.of()
                            : List.of(rule.group(1).split(",", -1));
                    choices.add(new Rule(marks, rule.group(2)));
                }
            }
            rules.put(parts[0].replace(":", ""), choices);
        }
        return rules;
    }

    private static String rulesText() {
        try (InputStream in = Objects.requireNonNull(RandomProgram.class.getResourceAsStream("programs.rules"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
