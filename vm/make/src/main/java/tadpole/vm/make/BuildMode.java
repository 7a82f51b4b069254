package tadpole.vm.make;

/** What a build is for, which decides its debug records and where its image goes. */
public enum BuildMode {
    /** Just as the options say, like {@code t3make}. It fails if the project's image cannot be written. */
    AS_CONFIGURED,

    /**
     * With debug records, into the user's cache folder, so that the project's own image is left alone. A story on
     * adv3Lite leaves preinit to start-up, unless the build may need a resource from it.
     */
    DEBUG,

    /** Like {@link #DEBUG}, but even under {@code -pre} preinit is left to start-up, where a debugger can stop in it. */
    DEBUG_WITHOUT_PREINIT,

    /** Without debug records, as the project's own image; or into the user's cache folder if that cannot be written. */
    RELEASE
}
