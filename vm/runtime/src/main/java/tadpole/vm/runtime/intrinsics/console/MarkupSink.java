package tadpole.vm.runtime.intrinsics.console;

/** Takes the characters and tags that a {@link MarkupScanner} finds. */
interface MarkupSink {
    void character(char c);

    void tag(Tag tag);

    default void literal(String text) {
        for (int i = 0; i < text.length(); i++) {
            character(text.charAt(i));
        }
    }
}
