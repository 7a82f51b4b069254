package tadpole.vm.runtime.core.data;

/**
 * Follows characters from the program's constants to the screen. Texts are told apart by their Java identity. The
 * interpreter reports loads only at trapped instructions; see {@code TextLoads}.
 */
public interface TextTracer {
    /** An instruction pushes a string or list. Returns an equal value to push in its place. */
    long pushed(long value);

    /** A string or list is read from a property, which is the key, or by indexing. Returns an equal value. */
    long read(long holder, long key, long value);

    /** A range of {@code from} takes the place of {@code replaced} characters in {@code to}, which is new or a builder. */
    void copied(CharSequence from, int start, int end, CharSequence to, int at, int replaced);

    /** A new text has the words of another, in a different case or markup. */
    void rewritten(String from, String to);

    /** The next screen event, if one comes before this is called again, shows these characters. They hold no markup. */
    void printing(CharSequence characters);
}
