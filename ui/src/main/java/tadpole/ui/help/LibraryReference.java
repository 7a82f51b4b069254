package tadpole.ui.help;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.make.project.FileNames;

/** Finds a name in the Library Reference Manual that comes with adv3Lite, and with adv3 in the Author's Kit. */
public final class LibraryReference {
    /** From {@code lib/adv3/en_us} it is this far up to the folder that holds {@code doc}. */
    private static final int MOST_FOLDERS_UP = 4;

    private LibraryReference() {}

    /** Uses the disk. */
    public static Optional<URI> pageOf(Declared declared) {
        Path source = declared.span().file();
        String filePage = "file/" + FileNames.nameOf(source) + ".html";
        return Stream.iterate(source.getParent(), Objects::nonNull, Path::getParent)
                .limit(MOST_FOLDERS_UP)
                .flatMap(folder -> Stream.of(folder.resolve("docs/libref"), folder.resolve("doc/libref")))
                .filter(reference -> declared.inLibrary() && Files.isRegularFile(reference.resolve(filePage)))
                .findFirst()
                .map(reference -> {
                    String object = declared.isMember() ? declared.owner() : declared.name();
                    Path page = Optional.of(object)
                            .filter(name -> name.matches("\\w+"))
                            .map(name -> reference.resolve("object/" + name + ".html"))
                            .filter(Files::isRegularFile)
                            .orElse(reference.resolve(filePage));
                    boolean isWhole = !declared.isMember() && !page.endsWith(filePage);
                    return isWhole || !declared.name().matches("\\w+")
                            ? page.toUri()
                            : URI.create(page.toUri() + "#" + declared.name());
                });
    }
}
