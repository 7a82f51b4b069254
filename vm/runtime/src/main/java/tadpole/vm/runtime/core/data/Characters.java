package tadpole.vm.runtime.core.data;

/** An object that is no string, but is compared and hashed by its text as a string is. */
public interface Characters {
    CharSequence characters();
}
