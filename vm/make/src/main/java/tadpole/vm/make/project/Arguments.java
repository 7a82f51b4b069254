package tadpole.vm.make.project;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the command line and project files say, before any file has been looked for. */
final class Arguments {
    /** A source or library, with the members that {@code -x} excludes from it. */
    record Module(Word name, boolean isLibrary, List<Word> exclusions) {}

    final Options options = new Options();
    final List<Module> modules = new ArrayList<>();
    final List<ResourceRequest> resources = new ArrayList<>();
    final List<Word> projectFiles = new ArrayList<>();
    final List<Word> includeFolders = new ArrayList<>();
    final List<Word> sourceFolders = new ArrayList<>();
    final List<Word> systemIncludeFolders = new ArrayList<>();
    final List<Word> systemLibraryFolders = new ArrayList<>();
    boolean defaultModules = true;

    @Nullable
    Word image;

    @Nullable
    Word objectFolder;

    @Nullable
    Word stringFile;
}
