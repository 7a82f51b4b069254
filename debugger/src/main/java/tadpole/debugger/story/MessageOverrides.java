package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Message;
import tadpole.debugger.Origin;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.inspect.SourceFinder;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.replay.Replayer;
import tadpole.debugger.source.SourceLocator;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Works out the ways to change a library's text, and writes the code for each. */
public final class MessageOverrides {
    private static final String INDENT = "    ";

    /** The start of a call of adv3Lite's macros, up to the text. With the ID left in, a CustomMessages would win again. */
    private static final Pattern WITH_ID = Pattern.compile("\\b([BD])Msg\\s*\\([^,']*,\\s*");

    private final InspectionTools tools;
    private final Names names;
    private final Places places;
    private final Origin origin;
    private final MessageCall call;

    private MessageOverrides(InspectionTools tools, Origin origin, MessageCall call) {
        this.tools = tools;
        this.origin = origin;
        this.call = call;
        names = tools.vm().program().names();
        places = tools.sources().places();
    }

    /** Empty for a text of the author's own, and for one that is too deep in a library's logic to be replaced alone. */
    public static Optional<Message> of(Replayer replayer, Origin origin) {
        SourceLocation location = origin.location();
        Moment chosen = origin.moment();
        if (location == null || chosen == null || !replayer.tools().sources().isLibrary(location.file())) {
            return Optional.empty();
        }
        MessageWatcher watcher = new MessageWatcher(replayer.tools().vm(), origin, chosen);
        replayer.play(origin.turn(), watcher);
        return new MessageOverrides(replayer.tools(), origin, watcher.call()).message(location);
    }

    private Optional<Message> message(SourceLocation location) {
        Places.Property written = places.propertiesIn(location.file()).stream()
                .filter(property -> property.lines().contains(location))
                .min(Comparator.comparingInt(
                        property -> property.lines().last() - property.lines().first()))
                .orElse(null);
        String id = call.id();
        List<Message.Way> ways = new ArrayList<>();
        String asked = call.property() == 0 ? "" : names.ofProperty(call.property());
        if (asked.endsWith("Msg") || (id == null && written != null && written.id() == call.property())) {
            call.objects().stream().distinct().forEach(object -> forObject(object, asked, written)
                    .ifPresent(ways::add));
        }
        if (id != null) {
            String entry = "Msg(" + id + ", " + literal() + ")";
            ways.add(new Message.Way(
                    "Everywhere",
                    "CustomMessages\n" + indented("messages = [\n" + INDENT + entry + "\n]") + "\n;",
                    null));
        } else if (written != null) {
            String owner = names.find(Value.ofObject(written.object()));
            if (owner != null) {
                definition(written)
                        .ifPresent(code -> ways.add(new Message.Way("Everywhere", modification(owner, code), null)));
            }
        }
        String name = id == null
                ? written == null ? origin.owner() : names.ofProperty(written.id())
                : asked.endsWith("Msg") ? asked + " (" + id + ")" : id;
        return ways.isEmpty() ? Optional.empty() : Optional.of(new Message(name, ways));
    }

    private Optional<Message.Way> forObject(long object, String property, Places.@Nullable Property written) {
        TadsObject target = tools.vm().objectAs(object, TadsObject.class);
        SourceSpan lines = places.isExact() ? places.ofObject(Value.payload(object)) : null;
        boolean isOwn = lines != null && !tools.sources().isLibrary(lines.file());
        String name = names.find(object);
        // An object of the library's is changed by the way for everywhere, and a property cannot be defined twice.
        if (target == null
                || !target.isRoot()
                || !isOwn
                || places.ofProperty(Value.payload(object), call.property()) != null) {
            return Optional.empty();
        }
        String title = "Only for " + (name != null ? name : tools.text().brief(object));
        return definitionFor(target, property, written).map(code -> new Message.Way(title, code, lines));
    }

    private Optional<String> definitionFor(TadsObject target, String property, Places.@Nullable Property written) {
        if (call.id() == null) {
            return Optional.ofNullable(written)
                    .flatMap(this::definition)
                    .map(code -> property
                            + code.substring(names.ofProperty(
                                            Objects.requireNonNull(written).id())
                                    .length()));
        }
        Places.Property inherited =
                new SourceFinder(tools.vm(), tools.sources()).ofProperty(target.value(), call.property());
        Optional<String> copy = Optional.ofNullable(inherited).flatMap(this::definition);
        boolean isAsWritten = inherited != null && inherited.equals(written);
        boolean takesValues =
                Pattern.compile("\\{[^}]*\\d[^}]*}").matcher(call.wording()).find();
        boolean isPlain = copy.filter(code -> code.matches("(?s)\\w+\\s*=\\s*BMsg.*") && !code.contains("<<"))
                .isPresent();
        if (isPlain && !takesValues && call.wording().indexOf('|') < 0) {
            return Optional.of(property + " = " + literal());
        }
        // A translation's wording takes the place of the library's.
        return copy.map(code -> {
            String anonymous =
                    WITH_ID.matcher(code).replaceAll(found -> found.group(1).toLowerCase(Locale.ROOT) + "msg(");
            return isAsWritten
                    ? anonymous
                    : anonymous.replaceFirst(
                            "(?s)(?<=[bd]msg\\()'(?:\\\\.|[^'\\\\])*+'", Matcher.quoteReplacement(literal()));
        });
    }

    /** A property as the library's source has it, unless a macro wrote its name or it would run the original as well. */
    private Optional<String> definition(Places.Property property) {
        SourceSpan span = property.lines();
        List<String> lines = new SourceLocator(tools.sources().game(), List.of())
                .read(span.file()).stream()
                        .flatMap(String::lines)
                        .skip(span.first() - 1L)
                        .limit(span.last() - span.first() + 1L)
                        .toList();
        String code = String.join("\n", lines).stripIndent().strip().replaceFirst("\\s*;$", "");
        boolean isWhole = places.isExact()
                && code.matches("(?s)" + Pattern.quote(names.ofProperty(property.id())) + "\\s*[=({].*");
        return isWhole && !code.contains("inherited") ? Optional.of(code) : Optional.empty();
    }

    private String literal() {
        return tools.vm().look(() -> tools.text().full(tools.vm().newString(call.wording())));
    }

    private static String modification(String owner, String definition) {
        return "modify " + owner + "\n" + indented(definition) + "\n;";
    }

    private static String indented(String code) {
        return code.indent(INDENT.length()).stripTrailing();
    }
}
