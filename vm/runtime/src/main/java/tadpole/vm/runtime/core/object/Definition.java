package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.value.Value;

/**
 * What a property search found.
 *
 * @param definer the object that holds the property, or the class object of an intrinsic method
 * @param value {@link Value#EMPTY} for an intrinsic method
 */
public record Definition(long definer, long value, BoundClass.@Nullable BoundMethod method) {
    /** Whether this takes arguments. */
    public boolean isCode() {
        return method != null || Value.isCode(value);
    }
}
