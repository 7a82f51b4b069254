package tadpole.vm.compiler.syntax;

import java.util.List;

/**
 * One parsed module.
 *
 * @param definitions in source order, included files among them. Order matters to {@code +} nesting, templates, the
 *     current dictionary and {@code modify}. After a syntax error the list holds what could be recovered.
 * @param impliedProperties the names after {@code &} and the members of inline objects, in source order. Each declares
 *     a property to the whole program, unless the name is defined as something else.
 */
public record CompilationUnit(List<Definition> definitions, List<Name> impliedProperties) {
    /** How deep a tree may be, counting each nested construct and each link of an operator or else-if chain. */
    public static final int MAX_DEPTH = 1000;
}
