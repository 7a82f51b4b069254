package tadpole.ui.terminal;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.DebugException;
import tadpole.debugger.Trigger;
import tadpole.debugger.client.Watchpoints;

/** Sets, changes and lists breakpoints of every kind. */
record BreakpointCommands(Target target, Screen screen, LocationParser locations, BreakpointList breakpoints) {
    private static final Pattern CONDITION = Pattern.compile("(?:^|\\s+)if\\b\\s*");

    void addTo(CommandTable table) {
        table.add(
                "break b br",
                "[PLACE] [if CONDITION]",
                "Sets a breakpoint.",
                text -> add(text, locations::triggerAt, false));
        table.add(
                "tbreak",
                "[PLACE] [if CONDITION]",
                "Sets a breakpoint that stops once.",
                text -> add(text, locations::triggerAt, true));
        table.add("dprintf", "PLACE, MESSAGE", "Logs a message there, with any <<expression>> filled in.", this::log);
        table.add(
                "watch",
                "EXPRESSION [if CONDITION]",
                "Stops when a property is written, or a global expression changes.",
                text -> add(text, this::watchpoint, false));
        table.add(
                "catch",
                "[throw] [CLASS] | errors [off]",
                "Stops at a throw, or sets whether run-time errors stop.",
                this::catchThrows);
        table.add("condition", "NUMBER [CONDITION]", "Changes or removes a breakpoint's condition.", this::condition);
        table.add("ignore", "NUMBER COUNT", "Lets a breakpoint pass that many times.", this::ignore);
        table.add("delete d", "[NUMBER...]", "Deletes breakpoints; with no number, all.", text -> chosen(text)
                .forEach(breakpoints::delete));
        table.add("enable", "[NUMBER...]", "Enables breakpoints.", text -> enable(text, true));
        table.add("disable dis", "[NUMBER...]", "Disables breakpoints.", text -> enable(text, false));
        table.addInfo("breakpoints", "", "Lists the breakpoints.", none -> list());
    }

    private void add(String text, Function<String, Trigger> triggers, boolean temporary) {
        String[] parts = CONDITION.split(text, 2);
        if (parts.length > 1 && parts[1].isEmpty()) {
            throw new DebugException("'if' needs a condition after it.");
        }
        add(BreakpointSpec.on(triggers.apply(parts[0])).withCondition(parts.length > 1 ? parts[1] : ""), temporary);
    }

    private void add(BreakpointSpec spec, boolean temporary) {
        screen.say(describe(breakpoints.add(spec, temporary)));
    }

    private Trigger watchpoint(String expression) {
        return Watchpoints.triggerFor(
                expression, target.session(), target.position().stopId().orElse(null), target.frameIndex());
    }

    private void log(String text) {
        String[] parts = text.split("\\s*,\\s*", 2);
        if (parts.length < 2 || parts[1].isEmpty()) {
            throw new DebugException("A comma and a message must follow the place.");
        }
        add(
                BreakpointSpec.on(locations.triggerAt(parts[0]))
                        .withLogMessage(parts[1].replaceFirst("^\"(.+)\"$", "$1")),
                false);
    }

    private void catchThrows(String text) {
        Words words = Words.of(text);
        if (words.first().equals("errors")) {
            target.setStopOnErrors(Words.isOn(words.rest()));
            describeErrors();
        } else {
            add(
                    words.first().equals("throw") ? words.rest() : text,
                    name -> new Trigger.Throw(name.isEmpty() ? "Exception" : name),
                    false);
        }
    }

    private void condition(String text) {
        Words words = Words.of(text);
        breakpoints.change(Words.number(words.first()), spec -> spec.withCondition(words.rest()));
    }

    private void ignore(String text) {
        Words words = Words.of(text);
        breakpoints.change(Words.number(words.first()), spec -> spec.withHitCount(Words.number(words.rest()) + 1));
    }

    private void enable(String text, boolean enabled) {
        chosen(text).forEach(number -> breakpoints.change(number, spec -> spec.withEnabled(enabled)));
    }

    private List<Integer> chosen(String text) {
        return text.isEmpty()
                ? breakpoints.entries().stream()
                        .map(BreakpointList.Entry::number)
                        .toList()
                : Words.numbers(text);
    }

    private void list() {
        if (breakpoints.entries().isEmpty()) {
            screen.say("No breakpoints.");
        }
        breakpoints.entries().forEach(entry -> screen.say(describe(entry)));
        describeErrors();
    }

    private void describeErrors() {
        screen.say(target.stopsOnErrors() ? "Run-time errors stop the game." : "Run-time errors do not stop the game.");
    }

    private static String describe(BreakpointList.Entry entry) {
        BreakpointSpec spec = entry.spec();
        return entry.title() + " " + entry.subject()
                + (spec.condition().isEmpty() ? "" : " if " + spec.condition())
                + (spec.hitCount() > 1 ? ", from hit " + spec.hitCount() : "")
                + (spec.logMessage().isEmpty() ? "" : ", logs: " + spec.logMessage())
                + (spec.enabled() ? "" : " (disabled)");
    }
}
