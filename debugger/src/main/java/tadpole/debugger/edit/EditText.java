package tadpole.debugger.edit;

import java.util.List;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.value.Value;

/** The stored form of a {@link CarriedEdit}, which docs/file-formats.md describes. */
public final class EditText {

    /** Far more than anyone expands by hand, and little enough for Java's stack. */
    private static final int DEEPEST_LIST = 500;

    private EditText() {}

    public static String write(CarriedEdit carried) {
        Edit edit = carried.edit();
        Moment at = edit.moment();
        return joined(
                "at",
                at.ticks(),
                at.depth(),
                at.instruction(),
                at.events(),
                nameOf(at.kind()),
                at.method(),
                at.watchedObject(),
                "frame",
                edit.frame(),
                wordsOf(edit.target()),
                Words.quote(edit.expression()),
                "in",
                Words.quote(carried.image()),
                Words.quote(carried.method()),
                Words.quote(carried.statement()));
    }

    private static String joined(Object... words) {
        return String.join(" ", List.of(words).stream().map(String::valueOf).toList());
    }

    /** Spelled out, so that renaming a constant does not change the format. */
    private static String nameOf(Site.Kind kind) {
        return switch (kind) {
            case TICK -> "tick";
            case TRAP -> "trap";
            case DISPLAY -> "display";
            case LONG_INTRINSIC -> "intrinsic";
            case CHANGING -> "changing";
            case PROPERTY_SET -> "set";
            case SCREEN -> "screen";
            case INPUT -> "input";
            case THROW -> "throw";
            case FAULT -> "error";
        };
    }

    private static String wordsOf(Target target) {
        if (target instanceof Target.Variable variable) {
            return joined("variable", Words.quote(variable.name()));
        } else if (target instanceof Target.Argument argument) {
            return joined("argument", argument.index());
        } else if (target instanceof Target.NamedArgument named) {
            return joined("named-argument", Words.quote(named.name()));
        } else if (target instanceof Target.Property property) {
            return joined("property", property.object(), property.property());
        } else if (target instanceof Target.Element element) {
            return joined("element", element.collection(), Value.tag(element.key()), Value.payload(element.key()));
        } else if (target instanceof Target.ListElement element) {
            return joined("list-element", wordsOf(element.list()), element.index());
        } else if (target instanceof Target.DescribedVariable variable) {
            return joined("described-variable", variable.descriptor(), Words.quote(variable.name()));
        } else if (target instanceof Target.NextStatement next) {
            return joined("next-statement", next.offset());
        } else if (target instanceof Target.Nothing) {
            return "nothing";
        }
        throw new IllegalArgumentException("no words for " + target);
    }

    public static CarriedEdit read(Words words) throws DamagedTextException {
        words.expect("at");
        Moment moment = new Moment(
                words.number(0, Long.MAX_VALUE),
                words.atLeast(0),
                words.atLeast(-1),
                words.atLeast(0),
                kindIn(words),
                words.atLeast(Moment.NO_METHOD),
                words.atLeast(0));
        words.expect("frame");
        Edit edit = new Edit(moment, words.atLeast(0), targetIn(words, 0), words.text());
        words.expect("in");
        return new CarriedEdit(edit, words.text(), words.text(), words.text());
    }

    private static Site.Kind kindIn(Words words) throws DamagedTextException {
        String name = words.word();
        for (Site.Kind kind : Site.Kind.values()) {
            if (nameOf(kind).equals(name)) {
                return kind;
            }
        }
        throw words.unexpected("a kind of moment");
    }

    private static Target targetIn(Words words, int depth) throws DamagedTextException {
        if (depth > DEEPEST_LIST) {
            throw words.damaged("its lists are nested too deeply");
        }
        return switch (words.word()) {
            case "nothing" -> new Target.Nothing();
            case "variable" -> new Target.Variable(words.text());
            case "argument" -> new Target.Argument(words.atLeast(0));
            case "named-argument" -> new Target.NamedArgument(words.text());
            case "property" -> new Target.Property(words.atLeast(1), (int) words.number(1, Character.MAX_VALUE));
            case "element" ->
                new Target.Element(
                        words.atLeast(1),
                        Value.of((int) words.number(0, Value.LIST), words.atLeast(Integer.MIN_VALUE)));
            case "list-element" -> new Target.ListElement(targetIn(words, depth + 1), words.atLeast(0));
            case "described-variable" -> new Target.DescribedVariable(words.atLeast(1), words.text());
            case "next-statement" -> new Target.NextStatement(words.atLeast(0));
            default -> throw words.unexpected("something to edit");
        };
    }
}
