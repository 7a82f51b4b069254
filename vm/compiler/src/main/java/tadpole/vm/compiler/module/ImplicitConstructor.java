package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.syntax.Statement;

/** The constructor of an object that has several superclasses: it passes its arguments to each of theirs in turn. */
final class ImplicitConstructor {
    static final String PROPERTY = "construct";

    private ImplicitConstructor() {}

    static Member.Method of(List<Name> superclasses, SourceRange range) {
        Name rest = new Name("args", range);
        List<Argument> arguments = List.of(new Argument(null, new Expression.Identifier(rest.text(), range), true));
        List<Statement> calls = new ArrayList<>();
        for (Name superclass : superclasses) {
            calls.add(new Statement.Evaluate(
                    new Expression.Inherited(
                            superclass, new Selector.Named(new Name(PROPERTY, range)), arguments, range),
                    range));
        }
        Code code = new Code(new Parameters(List.of(), true, rest), new Statement.Block(calls, range, range), range);
        return new Member.Method(new Name(PROPERTY, range), false, code, range);
    }
}
