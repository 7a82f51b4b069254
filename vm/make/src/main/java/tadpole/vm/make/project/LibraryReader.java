package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.disk.FileErrors;

/** Reads one {@code .tl} file that a project names, and the libraries inside it. */
final class LibraryReader {
    private final Arguments arguments;
    private final SearchPath searchPath;
    private final Diagnostics diagnostics;
    private final List<Word> exclusions;
    private final Set<Word> usedExclusions = new HashSet<>();
    private final Set<Path> visited = new HashSet<>();
    private final Set<String> missingMacros = new HashSet<>();

    private LibraryReader(Arguments arguments, List<Word> exclusions, SearchPath searchPath, Diagnostics diagnostics) {
        this.arguments = arguments;
        this.exclusions = exclusions;
        this.searchPath = searchPath;
        this.diagnostics = diagnostics;
    }

    /** The library's resources and its {@code nodef} go into {@code arguments}. */
    static Member.Library read(
            LibraryHome home,
            List<Word> exclusions,
            Arguments arguments,
            SearchPath searchPath,
            Diagnostics diagnostics) {
        var reader = new LibraryReader(arguments, exclusions, searchPath, diagnostics);
        Member.Library library = reader.read(home, "");
        for (Word exclusion : exclusions) {
            if (!reader.usedExclusions.contains(exclusion) && !diagnostics.hasErrors()) {
                diagnostics.warning(
                        exclusion.place(),
                        FileNames.nameOf(home.file()) + " has no member '" + exclusion.text() + "' to exclude");
            }
        }
        return library;
    }

    /** {@code prefix} is what {@code -x} puts before the names of this library's members. */
    private Member.Library read(LibraryHome home, String prefix) {
        Path file = home.file();
        visited.add(file);
        String title = FileNames.nameOf(file);
        List<Member> members = new ArrayList<>();
        for (Word line : lines(file)) {
            String text = substitute(line);
            if (text == null) {
                continue;
            }
            int colon = text.indexOf(':');
            String keyword = (colon < 0 ? text : text.substring(0, colon)).strip();
            Word value =
                    line.withText(colon < 0 ? "" : text.substring(colon + 1).strip());
            switch (keyword.toLowerCase(Locale.ROOT)) {
                case "name" -> title = value.text();
                case "source" -> addSource(value, home, prefix, members);
                case "library" -> addLibrary(value, home, prefix, members);
                case "resource" -> addResource(value, home);
                case "needmacro" -> requireMacro(value);
                case "nodef" -> arguments.defaultModules = false;
                default ->
                    diagnostics.warning(
                            line.place(),
                            "this line is ignored: a library's lines start with name, source, library, resource,"
                                    + " needmacro or nodef");
            }
        }
        return new Member.Library(file, title, members);
    }

    private List<Word> lines(Path file) {
        List<Word> lines = new ArrayList<>();
        try {
            SourceText source = ProjectText.read(file);
            int number = 0;
            for (String line : source.text().split("\n", -1)) {
                var place = new SourceRange(source, ++number, 0, 0);
                if (!line.isBlank() && !line.strip().startsWith("#")) {
                    lines.add(new Word(line.strip(), FileNames.folderOf(file), place));
                }
            }
        } catch (IOException e) {
            diagnostics.error(
                    SourceRange.wholeFile(file.toString()), "cannot read this library: " + FileErrors.describe(e));
        }
        return lines;
    }

    /** Replaces each {@code $(NAME)} and {@code $$}; null if a macro is not defined. */
    private @Nullable String substitute(Word line) {
        String text = line.text();
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int close = text.startsWith("$(", at) ? text.indexOf(')', at) : -1;
            if (close < 0) {
                out.append(text.charAt(at));
                at += text.startsWith("$$", at) ? 2 : 1;
                continue;
            }
            String name = text.substring(at + 2, close);
            String value = arguments.options.defines.get(name);
            if (value == null) {
                requireMacro(line.withText(name));
                return null;
            }
            out.append(value);
            at = close + 1;
        }
        return out.toString();
    }

    /** The value is a macro's name, and then perhaps an explanation. */
    private void requireMacro(Word value) {
        String[] parts = value.text().replace('\t', ' ').split(" ", 2);
        String name = parts[0];
        if (!arguments.options.defines.containsKey(name) && missingMacros.add(name)) {
            diagnostics.error(
                    value.place(),
                    "this library needs the macro " + name + "; add '-D " + name + "=...' to the project"
                            + (parts.length > 1 ? " (" + parts[1].strip() + ")" : ""));
        }
    }

    private void addResource(Word name, LibraryHome home) {
        for (Path folder : home.foldersWith(name.text())) {
            arguments.resources.add(
                    new ResourceRequest(folder, name.text(), FileNames.portable(name.text()), true, name.place()));
        }
    }

    private void addSource(Word name, LibraryHome home, String prefix, List<Member> members) {
        boolean isExcluded = false;
        for (Word exclusion : exclusions) {
            if (FileNames.portable(exclusion.text()).equalsIgnoreCase(prefix + FileNames.portable(name.text()))) {
                usedExclusions.add(exclusion);
                isExcluded = true;
            }
        }
        Path file = isExcluded ? null : find(name, ".t", home);
        if (file != null) {
            members.add(new Member.Source(file, name.text()));
        }
    }

    private void addLibrary(Word name, LibraryHome home, String prefix, List<Member> members) {
        Path file = find(name, ".tl", home);
        if (file != null && visited.contains(file)) {
            diagnostics.error(name.place(), "the library '" + name.text() + "' includes itself, or is included twice");
        } else if (file != null) {
            members.add(read(searchPath.addLibrary(file, name, home), prefix + FileNames.portable(name.text()) + "/"));
        }
    }

    private @Nullable Path find(Word name, String extension, LibraryHome home) {
        Path file = searchPath.find(name, extension, home);
        if (file == null) {
            diagnostics.error(name.place(), "cannot find '" + name.text() + extension + "', which this library names");
        }
        return file;
    }
}
