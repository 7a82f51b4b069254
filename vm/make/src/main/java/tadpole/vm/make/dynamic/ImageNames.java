package tadpole.vm.make.dynamic;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.GlobalSymbol;
import tadpole.vm.image.Macro;
import tadpole.vm.runtime.core.Program;
import tadpole.vm.runtime.core.Vm;

/** The symbols and macros of the image's debug records. Looking them up allocates nothing on the heap. */
public final class ImageNames implements GlobalNames {
    private final Program program;
    private final Map<String, Macro> macros = new HashMap<>();

    private ImageNames(Vm vm) {
        program = vm.program();
        for (Macro macro : program.image().debug().macros()) {
            macros.put(macro.name(), macro);
        }
    }

    public static ImageNames of(Vm vm) {
        return vm.cache(ImageNames.class, ImageNames::new);
    }

    @Override
    public long valueOf(String name) {
        return program.names().valueOf(name);
    }

    @Override
    public Collection<String> names() {
        return program.image().debug().symbols().stream()
                .map(GlobalSymbol::name)
                .toList();
    }

    @Override
    public @Nullable Macro macro(String name) {
        return macros.get(name);
    }
}
