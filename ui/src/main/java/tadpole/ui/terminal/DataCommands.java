package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import tadpole.debugger.DebugException;
import tadpole.debugger.Evaluation;
import tadpole.debugger.VariableView;

/** Shows and changes values. */
final class DataCommands {
    private static final int MOST_ROWS = 200;

    private final Target target;
    private final Screen screen;
    private final Map<Integer, String> displays = new TreeMap<>();
    private int lastDisplay;

    DataCommands(Target target, Screen screen) {
        this.target = target;
        this.screen = screen;
    }

    void addTo(CommandTable table) {
        table.add(
                "print p call",
                "EXPRESSION",
                "Evaluates; any changes stay. *EXPRESSION lists its properties or elements.",
                this::print);
        table.add("set", "[var] TARGET = EXPRESSION", "Changes a variable, property or element.", this::set);
        table.add("locals", "", "Shows the selected frame's arguments, locals and self.", none -> locals());
        table.add("display", "[EXPRESSION]", "Shows a value at every stop, changing nothing.", this::display);
        table.add("undisplay", "[NUMBER...]", "Removes displays; with no number, all.", this::undisplay);
        table.addInfo(
                "locals",
                "",
                "Shows the selected frame's locals.",
                none -> showVariables("No locals.", row -> row.kind() == VariableView.Kind.LOCAL));
        table.addInfo(
                "args", "", "Shows its arguments.", none -> showVariables("No arguments.", DataCommands::isArgument));
        table.addInfo("display", "", "Lists the displays.", none -> listDisplays());
        table.addInfo("objects", "[TEXT]", "Finds live objects by symbol or name.", this::findObjects);
    }

    private VariableView evaluate(String expression, Evaluation mode) {
        return await(target.session().evaluate(target.stopId(), target.frameIndex(), expression, mode));
    }

    private static String describe(VariableView row) {
        return row.name() + " = " + row.value();
    }

    private void print(String text) {
        boolean expand = text.startsWith("*");
        VariableView value = evaluate(expand ? text.substring(1).strip() : text, Evaluation.CONSOLE);
        screen.say(describe(value));
        if (expand) {
            List<VariableView> rows = await(target.session().children(target.stopId(), value.handle(), 0, MOST_ROWS));
            rows.stream().filter(row -> !row.name().startsWith("(")).forEach(row -> screen.say("  " + describe(row)));
            if (value.childCount() > rows.size()) {
                screen.say("  (and " + (value.childCount() - rows.size()) + " more)");
            }
        }
    }

    private void set(String text) {
        String assignment = text.replaceFirst("^var(iable)?\\s+(?=[\\w(])", "");
        if (!assignment.matches(".*(=|\\+\\+|--).*")) {
            throw new DebugException("Usage: set TARGET = EXPRESSION");
        }
        evaluate(assignment, Evaluation.CONSOLE);
    }

    private static boolean isArgument(VariableView row) {
        return row.kind() == VariableView.Kind.ARGUMENT || row.kind() == VariableView.Kind.NAMED_ARGUMENT;
    }

    private List<VariableView> variables(Predicate<VariableView> wanted) {
        return await(target.session().variables(target.stopId(), target.frameIndex())).stream()
                .filter(wanted)
                .toList();
    }

    private void locals() {
        showVariables(
                "No locals.",
                row -> isArgument(row)
                        || row.kind() == VariableView.Kind.LOCAL
                        || row.name().equals("self"));
    }

    private void showVariables(String ifNone, Predicate<VariableView> wanted) {
        showAll(variables(wanted).stream().map(DataCommands::describe).toList(), ifNone);
    }

    private void showAll(List<String> lines, String ifNone) {
        (lines.isEmpty() ? List.of(ifNone) : lines).forEach(screen::say);
    }

    void showReturned() {
        variables(row -> row.kind() == VariableView.Kind.RETURNED)
                .forEach(row -> screen.say("Value returned: " + row.value()));
    }

    private void display(String expression) {
        if (expression.isEmpty()) {
            showDisplays();
            return;
        }
        displays.put(++lastDisplay, expression);
        if (target.position().stopId().isPresent()) {
            showDisplay(lastDisplay, expression);
        }
    }

    void showDisplays() {
        displays.forEach(this::showDisplay);
    }

    private void showDisplay(int number, String expression) {
        try {
            screen.say(number + ": " + describe(evaluate(expression, Evaluation.WATCH)));
        } catch (DebugException e) {
            screen.say(number + ": " + expression + " = <" + e.getMessage() + ">");
        }
    }

    private void undisplay(String text) {
        for (int number : text.isEmpty() ? List.copyOf(displays.keySet()) : Words.numbers(text)) {
            if (displays.remove(number) == null) {
                throw new DebugException("There is no display " + number + ".");
            }
        }
    }

    private void listDisplays() {
        showAll(
                displays.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .toList(),
                "No displays.");
    }

    private void findObjects(String text) {
        List<VariableView> found =
                await(target.session().browser().findObjects(target.stopId(), text, "", 0, MOST_ROWS + 1));
        showAll(found.stream().limit(MOST_ROWS).map(VariableView::value).toList(), "No object matches.");
        if (found.size() > MOST_ROWS) {
            screen.say("(More match. Give more of the name.)");
        }
    }
}
