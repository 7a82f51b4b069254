package tadpole.vm.make;

/**
 * A step that a build is starting.
 *
 * @param subject the name of the module or image
 * @param fraction an estimate of how much of the whole build is done, from 0 to 1
 */
public record BuildProgress(Stage stage, String subject, double fraction) {
    /** The stages, in their order. */
    public enum Stage {
        PARSE("Reading"),
        COMPILE("Compiling"),
        LINK("Linking"),
        PREINIT("Preinitializing"),
        WRITE("Writing");

        private final String verb;

        Stage(String verb) {
            this.verb = verb;
        }
    }

    /** Such as "Compiling thing.t". */
    public String description() {
        return stage.verb + " " + subject;
    }
}
