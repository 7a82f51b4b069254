package tadpole.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A project that is to be made, in a new folder that is named for its title.
 *
 * @param location the folder to hold that one, as the user typed it
 */
record NewProject(String title, String author, String location, Starter starter) {
    private static final Pattern BLANK = Pattern.compile("@([A-Z]+)@");

    Optional<String> mistake() {
        if (title.isBlank()) {
            return Optional.of("Give the story a title.");
        }
        try {
            return folder().isAbsolute()
                    ? Optional.empty()
                    : Optional.of("Choose the folder to keep it in, or type that folder's full path.");
        } catch (InvalidPathException impossible) {
            return Optional.of("No folder can have that name.");
        }
    }

    Path folder() {
        return Path.of(location.strip()).resolve(fileName());
    }

    /** Writes the files, and returns the project file. It refuses a folder that has anything in it. */
    Path create() throws IOException {
        Path folder = Files.createDirectories(folder());
        try (Stream<Path> present = Files.list(folder)) {
            if (present.findAny().isPresent()) {
                throw new IOException(folder + " has files in it already; choose another title or folder");
            }
        }
        write(folder, ".t");
        return write(folder, ".t3m");
    }

    /** The title in letters, digits and hyphens, which every system and every TADS tool accepts. */
    private String fileName() {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "story" : name;
    }

    private Path write(Path folder, String extension) throws IOException {
        Map<String, String> values = Map.of(
                "NAME", fileName(),
                "TITLE", inString(title),
                "AUTHOR", inString(author.isBlank() ? "Anonymous" : author),
                "IFID", UUID.randomUUID().toString().toUpperCase(Locale.ROOT));
        String text = BLANK.matcher(starter.template(extension))
                .replaceAll(blank -> Matcher.quoteReplacement(values.getOrDefault(blank.group(1), blank.group())));
        return Files.writeString(folder.resolve(fileName() + extension), text, StandardOpenOption.CREATE_NEW);
    }

    /** Text as it is written between single quotes. */
    private static String inString(String text) {
        return text.strip().replaceAll("[\\\\'<]", "\\\\$0");
    }
}
