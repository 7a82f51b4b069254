package tadpole.vm.compiler.generate;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Excerpts;
import tadpole.vm.compiler.syntax.Expression;

/** Reports a double-quoted string where a value is needed. */
final class DisplayedStrings {
    private final Routine routine;

    DisplayedStrings(Routine routine) {
        this.routine = routine;
    }

    /** A string that ends with an embedding gets only a warning, since t3make lets it through. */
    void refuseAsValue(Expression expression) {
        Expression string = stringAtEndOf(expression);
        if (string instanceof Expression.Interpolation text
                && !(text.parts().get(text.parts().size() - 1) instanceof Expression.DisplayString)) {
            routine.diagnostics.warning(string.range(), hasNoValue(string));
        } else if (string != null) {
            routine.diagnostics.error(string.range(), hasNoValue(string));
        }
    }

    /** Among positional arguments and case labels t3make lets none through. Returns whether there was an error. */
    boolean refuseOutright(Expression expression) {
        Expression string = stringAtEndOf(expression);
        if (string != null) {
            routine.diagnostics.error(string.range(), hasNoValue(string));
        }
        return string != null;
    }

    /** The double-quoted string that is always the last thing that the expression evaluates, if there is one. */
    private @Nullable Expression stringAtEndOf(Expression expression) {
        Expression last = routine.folder.liveBranch(expression);
        if (last instanceof Expression.Binary sequence && sequence.operator() == BinaryOperator.COMMA) {
            return stringAtEndOf(sequence.right());
        }
        return Excerpts.isDisplayed(last) ? last : null;
    }

    private static String hasNoValue(Expression string) {
        return "the double-quoted string " + Excerpts.ofDisplayed(string)
                + " displays its text and has no value; use single quotes here";
    }
}
