package tadpole.vm.compiler.dynamic;

import java.util.Map;
import tadpole.vm.compiler.symbol.CodeBlock;

/**
 * A function that needs no constant pool, and whose fix-ups are still to be filled in.
 *
 * @param companions by the names that object references in the fix-ups give them
 */
public record DynamicCode(CodeBlock block, Map<String, Companion> companions) {}
