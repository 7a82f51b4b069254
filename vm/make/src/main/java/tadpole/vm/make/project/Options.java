package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that say how to build. They do not change once the project has been read. */
public final class Options {
    /** How far to go. */
    public enum Goal {
        IMAGE,
        COMPILE_ONLY,
        PREPROCESS,
        LIST_INCLUDES,
        CLEAN
    }

    final Map<String, String> defines = new LinkedHashMap<>();
    final Set<String> undefines = new LinkedHashSet<>();
    final Set<Integer> silencedWarnings = new HashSet<>();
    Goal goal = Goal.IMAGE;
    boolean debug;

    @Nullable
    Boolean preinit;

    boolean recompileAll;
    boolean relink;
    boolean sourceTextGroups;

    @Nullable
    String characterSet;

    @Nullable
    Path objectFolder;

    @Nullable
    Path stringFile;

    int warningLevel = 1;
    boolean warningsAreErrors;
    boolean showsWarningNumbers;
    boolean quiet;
    boolean quoteFileNames;
    String statusPrefix = "";

    Options() {}

    /** The macros of {@code -D}, less those that a later {@code -U} removed. */
    public Map<String, String> defines() {
        return Collections.unmodifiableMap(defines);
    }

    /** The names of {@code -U}, which may be those of predefined macros. */
    public Set<String> undefines() {
        return Collections.unmodifiableSet(undefines);
    }

    public Goal goal() {
        return goal;
    }

    public boolean debug() {
        return debug;
    }

    /** Without {@code -pre} or {@code -nopre}, only a release build runs preinit. */
    public boolean runsPreinit(boolean isDebugBuild) {
        return preinit != null ? preinit : !isDebugBuild;
    }

    public boolean recompileAll() {
        return recompileAll;
    }

    public boolean relink() {
        return relink;
    }

    public boolean sourceTextGroups() {
        return sourceTextGroups;
    }

    /** The character set of source files that do not name their own. */
    public @Nullable String characterSet() {
        return characterSet;
    }

    public @Nullable Path objectFolder() {
        return objectFolder;
    }

    /** Where {@code -Os} wants the program's strings. */
    public @Nullable Path stringFile() {
        return stringFile;
    }

    /** 0 shows no warnings, and 2 the pedantic ones too. */
    public int warningLevel() {
        return warningLevel;
    }

    public boolean warningsAreErrors() {
        return warningsAreErrors;
    }

    /** Whether {@code -w-N} hides the warning that t3make gives this number. */
    public boolean silences(int number) {
        return silencedWarnings.contains(number);
    }

    public boolean showsWarningNumbers() {
        return showsWarningNumbers;
    }

    public boolean quiet() {
        return quiet;
    }

    public boolean quoteFileNames() {
        return quoteFileNames;
    }

    public String statusPrefix() {
        return statusPrefix;
    }
}
