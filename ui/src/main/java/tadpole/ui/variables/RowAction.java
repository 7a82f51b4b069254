package tadpole.ui.variables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Trigger;
import tadpole.debugger.VariableView;
import tadpole.ui.controls.Controls;

/**
 * Something to do with the selected row of a tree of values.
 *
 * @param plan what it would do with a row, or nothing if it does not apply to that row
 */
public record RowAction(String id, String title, Ikon icon, Function<Row, Optional<Runnable>> plan) {
    static List<RowAction> standard(ValueContext context, ValueTreeModel model) {
        return List.of(
                onValue(
                        "last-write",
                        "When Did This Change?",
                        MaterialDesignH.HISTORY,
                        row -> Optional.of(row).filter(value -> value.variable().editable()),
                        model::goToLastWrite),
                onValue(
                        "break-on-write",
                        "Break When Written",
                        MaterialDesignR.RECORD_CIRCLE_OUTLINE,
                        row -> writeOf(row.variable()),
                        context.addBreakpoint()),
                onValue(
                        "watch-row",
                        "Add Watch",
                        MaterialDesignE.EYE_PLUS_OUTLINE,
                        row -> Optional.of(row.expression()).filter(text -> !text.isEmpty()),
                        context.addWatch()),
                onValue(
                        "row-source",
                        "Go to Source",
                        MaterialDesignF.FILE_CODE_OUTLINE,
                        row -> Optional.ofNullable(row.variable().source()),
                        context.navigate()));
    }

    static List<RowAction> menuOnly(ValueTreeModel model) {
        return List.of(
                onValue(
                        "evaluate-method",
                        "Evaluate Method",
                        MaterialDesignF.FUNCTION,
                        row -> Optional.of(row).filter(value -> value.variable().callable()),
                        model::call),
                onValue(
                        "copy-value",
                        "Copy Value",
                        MaterialDesignC.CONTENT_COPY,
                        row -> Optional.of(row.variable().value()),
                        Controls::copyToClipboard));
    }

    private static <T> RowAction onValue(
            String id, String title, Ikon icon, Function<Row.Value, Optional<T>> subject, Consumer<T> action) {
        return new RowAction(
                id,
                title,
                icon,
                row -> row instanceof Row.Value value
                        ? subject.apply(value).map(found -> () -> action.accept(found))
                        : Optional.empty());
    }

    /** A watch is named by its whole expression, which ends in the property. */
    private static Optional<BreakpointSpec> writeOf(VariableView variable) {
        String property =
                variable.name().substring(variable.name().lastIndexOf('.') + 1).strip();
        return Optional.ofNullable(variable.member())
                .map(member -> BreakpointSpec.on(new Trigger.Write(member.object(), property)));
    }
}
