package tadpole.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;
import tadpole.vm.make.project.Project;

/** The kinds of project that can be made. */
enum Starter {
    ADV3LITE(
            "adv3Lite",
            "A story with rooms, things and people, on the library that is easier to learn.",
            "#include <tads.h>\n#include \"advlite.h\"\n"),
    ADV3("adv3", "A story on the larger library that comes with TADS 3.", "#include <adv3.h>\n#include <en_us.h>\n"),
    PLAIN("Plain", "A program with no story library. It needs nothing but Tadpole.", "#include <tads.h>\n");

    private final String title;
    private final String description;
    private final String includes;

    Starter(String title, String description, String includes) {
        this.title = title;
        this.description = description;
        this.includes = includes;
    }

    /** The kind that a project is, going by the libraries that it names. */
    static Starter usedBy(Project project) {
        Stream<String> found = project.members().stream()
                .filter(Member.Library.class::isInstance)
                .map(library -> FileNames.stemOf(library.file()));
        return Stream.concat(found, project.missingLibraries().stream())
                .map(Starter::ofLibrary)
                .filter(kind -> kind != PLAIN)
                .findFirst()
                .orElse(PLAIN);
    }

    static Starter ofLibrary(String library) {
        String name = library.toLowerCase(Locale.ROOT);
        if (name.startsWith("adv3lite")) {
            return ADV3LITE;
        }
        return name.equals("adv3") || name.equals("adv3web") ? ADV3 : PLAIN;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    /** The lines with which each source of such a project begins. */
    String includes() {
        return includes;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String template(String extension) throws IOException {
        String name = "starter/" + id() + extension;
        try (InputStream text = Objects.requireNonNull(Starter.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
