package tadpole.ui.breakpoints;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;

/** The kinds of breakpoint, each with its target as one line of text: what the user types, and what is saved. */
enum TriggerKind {
    LINE("A line is reached", "A file and a line, such as cave.t:12", ""),
    CALL("A function or method is called", "A name, such as main or lamp.light", " is called"),
    WRITE("A property is written", "An object and its property, such as lamp.location", " is written"),
    THROW("An exception is thrown", "A class, such as RuntimeError", " is thrown"),
    CHANGE("An expression changes", "An expression, such as me.contents.length()", " changes"),
    TRUE("An expression becomes true", "An expression, such as lamp.fuel < 3", " becomes true");

    /** What the user is to type. */
    final String wanted;

    private final String title;
    private final String event;

    TriggerKind(String title, String wanted, String event) {
        this.title = title;
        this.wanted = wanted;
        this.event = event;
    }

    static TriggerKind of(Trigger trigger) {
        if (trigger instanceof Trigger.Change change) {
            return change.onlyWhenTrue() ? TRUE : CHANGE;
        } else if (trigger instanceof Trigger.Call) {
            return CALL;
        } else if (trigger instanceof Trigger.Write) {
            return WRITE;
        }
        return trigger instanceof Trigger.Throw ? THROW : LINE;
    }

    static String targetOf(Trigger trigger) {
        if (trigger instanceof Trigger.Line line) {
            return line.location().file().recordedPath() + ":" + line.location().line();
        } else if (trigger instanceof Trigger.Call call) {
            return call.name();
        } else if (trigger instanceof Trigger.Write write) {
            return write.object() + "." + write.property();
        }
        return trigger instanceof Trigger.Throw thrown ? thrown.className() : ((Trigger.Change) trigger).expression();
    }

    /** Such as {@code cave.t:12} or {@code lamp.fuel is written}. */
    static String describe(Trigger trigger) {
        return trigger instanceof Trigger.Line line
                ? line.location().toString()
                : targetOf(trigger) + of(trigger).event;
    }

    /** Empty if the text has not the form that this kind needs. */
    Optional<Trigger> parse(String text) {
        String target = text.strip();
        if (target.isEmpty()) {
            return Optional.empty();
        }
        return switch (this) {
            case LINE ->
                split(
                        target,
                        "(.+):([1-9]\\d{0,8})",
                        (file, line) ->
                                new Trigger.Line(new SourceLocation(new SourceFile(file), Integer.parseInt(line))));
            case WRITE -> split(target, "([^.]+)\\.([^.]+)", Trigger.Write::new);
            case CALL -> Optional.of(new Trigger.Call(target));
            case THROW -> Optional.of(new Trigger.Throw(target));
            case CHANGE, TRUE -> Optional.of(new Trigger.Change(target, this == TRUE));
        };
    }

    private static Optional<Trigger> split(String target, String form, BiFunction<String, String, Trigger> make) {
        Matcher parts = Pattern.compile(form).matcher(target);
        return parts.matches() ? Optional.of(make.apply(parts.group(1), parts.group(2))) : Optional.empty();
    }

    @Override
    public String toString() {
        return title;
    }
}
