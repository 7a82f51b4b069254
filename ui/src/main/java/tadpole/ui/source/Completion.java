package tadpole.ui.source;

/**
 * A word that could be typed.
 *
 * @param detail a few words about it
 */
public record Completion(String word, String detail) {}
