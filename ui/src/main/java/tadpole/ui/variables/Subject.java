package tadpole.ui.variables;

import tadpole.debugger.VariableView;

/** What a tree lists, which decides how its columns share the width and what is worth saying of a value. */
public enum Subject {
    VALUES(200, 195, 105),

    /** An object is known by its name and its class, and its value has little to add. */
    OBJECTS(235, 135, 130);

    final int nameWidth;
    final int valueWidth;
    final int typeWidth;

    Subject(int nameWidth, int valueWidth, int typeWidth) {
        this.nameWidth = nameWidth;
        this.valueWidth = valueWidth;
        this.typeWidth = typeWidth;
    }

    /** A value's text, less what the row's name has said already. */
    String valueText(VariableView variable) {
        String value = variable.value();
        return this == OBJECTS && variable.kind() == VariableView.Kind.RESULT && value.equals(variable.name())
                ? ""
                : value;
    }
}
