package tadpole.vm.compiler.module;

import java.util.List;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;

/**
 * What one statement says about one global name. The indexes of intrinsics are filled in when modules are merged.
 *
 * @param identifier the name and version of an intrinsic class, or of an intrinsic function's set
 * @param related an object's superclasses, or an intrinsic class's methods
 */
record Declaration(Symbol symbol, Role role, String identifier, List<String> related) {
    enum Role {
        /** The only definition. */
        DEFINE,
        REPLACE,
        MODIFY,
        /** One that any module may repeat, as those in headers are. */
        REPEATABLE,
        /** A mention that counts only if nothing else defines the name. */
        TENTATIVE;

        static Role of(Definition.Mode mode) {
            return switch (mode) {
                case DEFINE -> DEFINE;
                case REPLACE -> REPLACE;
                case MODIFY -> MODIFY;
            };
        }
    }

    Declaration(Symbol symbol, Role role) {
        this(symbol, role, "", List.of());
    }
}
