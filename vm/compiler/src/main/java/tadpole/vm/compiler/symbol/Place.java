package tadpole.vm.compiler.symbol;

/** Where something is written. Unlike a source range it holds no text, so it can be stored between builds. */
public record Place(String file, int line, int column) {
    /** For what the compiler itself defines, and for symbols read from an image. */
    public static final Place NOWHERE = new Place("", 0, 0);

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
