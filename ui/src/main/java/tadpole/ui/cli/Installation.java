package tadpole.ui.cli;

import java.nio.file.Path;
import java.util.Objects;

/** Facts about this copy of Tadpole. */
final class Installation {
    private Installation() {}

    /** The name and version. The version is in the jar's manifest, so loose classes have none. */
    static String version() {
        String version = Installation.class.getPackage().getImplementationVersion();
        return "Tadpole " + Objects.requireNonNullElse(version, "(unpackaged)");
    }

    /** The sample game's project. The launcher sets {@code tadpole.home} to the folder it lives in. */
    static Path sampleGame() {
        return Path.of(System.getProperty("tadpole.home", ""), "samples", "lighthouse", "lighthouse.t3m")
                .toAbsolutePath()
                .normalize();
    }

    /** The folder that holds the launcher and the samples. */
    static Path home() {
        return Path.of(System.getProperty("tadpole.home", "")).toAbsolutePath().normalize();
    }
}
