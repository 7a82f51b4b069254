package tadpole.vm.make.dynamic;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Macro;

/** The global symbols and macros that code is compiled with. */
public interface GlobalNames {
    /** {@code Value.EMPTY} if the name is undefined. */
    long valueOf(String name);

    Collection<String> names();

    @Nullable
    Macro macro(String name);
}
