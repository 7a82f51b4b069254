package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;

/** Gathers formal parameters, and checks each against those before it. */
final class ParameterList {
    private final TokenCursor tokens;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private boolean anyOptional;
    private boolean varargs;
    private @Nullable Name rest;

    ParameterList(TokenCursor tokens) {
        this.tokens = tokens;
    }

    void add(Parameter parameter) {
        Name name = parameter.name();
        if (varargs) {
            tokens.error(name.range(), "parameter '" + name.text() + "' cannot follow '...' or a list parameter");
        }
        boolean positional = !parameter.named();
        if (positional && anyOptional && !parameter.optional()) {
            tokens.error(
                    name.range(),
                    "parameter '" + name.text() + "' follows an optional one, so it must be optional too; write '"
                            + name.text() + "?'");
            parameter = new Parameter(name, parameter.type(), false, true, null);
        }
        anyOptional |= positional && parameter.optional();
        if (isNew(name)) {
            parameters.add(parameter);
        }
    }

    /** Ends the list with {@code ...}, or with {@code [name]}. */
    void addRest(@Nullable Name name) {
        varargs = true;
        rest = name != null && isNew(name) ? name : null;
    }

    private boolean isNew(Name name) {
        boolean isNew = names.add(name.text());
        if (!isNew) {
            tokens.error(name.range(), "there is already a parameter named '" + name.text() + "'");
        }
        return isNew;
    }

    Parameters build() {
        return new Parameters(parameters, varargs, rest);
    }
}
