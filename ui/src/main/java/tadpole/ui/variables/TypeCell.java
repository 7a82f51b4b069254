package tadpole.ui.variables;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView;

/** Shows a value's type, or for an inherited property the class that supplies it. */
final class TypeCell extends ExplainedCell {
    TypeCell() {
        getStyleClass().add("type-cell");
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        setText(row instanceof Row.Value value ? describe(value.variable()) : null);
        explain(getText());
    }

    private static String describe(VariableView variable) {
        VariableView.Member member = variable.member();
        return member == null || member.definer().equals(member.object())
                ? variable.type()
                : "from " + member.definer();
    }
}
