package tadpole.vm.make.project;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;

/** Parses the words of one command line or project file. Unlike t3make, it lets options follow the modules. */
final class ArgumentParser {
    /** The options whose value may be joined to them, as in {@code -Iinclude}. A longer one precedes its prefix. */
    private static final List<String> WITH_VALUE = List.of(
            "-statprefix",
            "-cs",
            "-Os",
            "-Fs",
            "-Fy",
            "-Fo",
            "-Fa",
            "-FI",
            "-FL",
            "-D",
            "-U",
            "-I",
            "-o",
            "-f",
            "-w-",
            "-w+");

    private static final List<String> WITH_MODULE = List.of("-source", "-file", "-lib", "-x");
    private static final List<String> WORKBENCH_LISTS = List.of("-D", "-U", "-I", "-Fs");

    private final List<Word> words;
    private final Arguments arguments;
    private final Options options;
    private final Diagnostics diagnostics;
    private int next;
    private boolean inResources;
    private boolean recurse = true;

    private ArgumentParser(List<Word> words, Arguments arguments, Diagnostics diagnostics) {
        this.words = words;
        this.arguments = arguments;
        this.options = arguments.options;
        this.diagnostics = diagnostics;
    }

    /** Adds what the words say to {@code arguments}. */
    static void parse(List<Word> words, Arguments arguments, Diagnostics diagnostics) {
        var parser = new ArgumentParser(words, arguments, diagnostics);
        while (parser.next < words.size()) {
            parser.parseNext();
        }
    }

    private void parseNext() {
        Word word = words.get(next++);
        String text = word.text();
        if (word.isOption()) {
            if (!parseListItem(word) && !parseSwitch(text) && !parseValued(word)) {
                diagnostics.error(word.place(), "unknown option '" + text + "'");
            }
        } else if (inResources) {
            addResource(word);
        } else if (FileNames.hasExtension(text, ".t3m")) {
            arguments.projectFiles.add(word);
        } else if (!text.isEmpty()) {
            addModule(word, FileNames.hasExtension(text, ".tl"));
        }
    }

    private boolean parseListItem(Word option) {
        switch (option.text()) {
            case "-source", "-file" -> addModule(requiredValue(option), false);
            case "-lib" -> addModule(requiredValue(option), true);
            case "-x" -> exclude(requiredValue(option));
            case "-res" -> inResources = true;
            case "-recurse" -> recurse = true;
            case "-norecurse" -> recurse = false;
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean parseSwitch(String option) {
        switch (option) {
            case "-a", "-r" -> options.recompileAll = true;
            case "-al" -> options.relink = true;
            case "-c" -> options.goal = Options.Goal.COMPILE_ONLY;
            case "-clean" -> options.goal = Options.Goal.CLEAN;
            case "-P" -> options.goal = Options.Goal.PREPROCESS;
            case "-Pi" -> options.goal = Options.Goal.LIST_INCLUDES;
            case "-d", "-debug" -> options.debug = true;
            case "-Gstg" -> options.sourceTextGroups = true;
            case "-nodef" -> arguments.defaultModules = false;
            case "-pre" -> options.preinit = true;
            case "-nopre" -> options.preinit = false;
            case "-q" -> options.quiet = true;
            case "-quotefname" -> options.quoteFileNames = true;
            case "-w0", "-w1", "-w2" -> options.warningLevel = option.charAt(2) - '0';
            case "-we", "-we+" -> options.warningsAreErrors = true;
            case "-we-" -> options.warningsAreErrors = false;
            case "-errnum", "-errnum+" -> options.showsWarningNumbers = true;
            case "-errnum-" -> options.showsWarningNumbers = false;
            default -> {
                return hasNoEffect(option);
            }
        }
        return true;
    }

    /** There is no banner, folders are always created, and messages have one length. */
    private static boolean hasNoEffect(String option) {
        return List.of("-nobanner", "-FC", "-v", "-test", "-statpct").contains(option);
    }

    private boolean parseValued(Word word) {
        for (String option : WITH_VALUE) {
            if (word.text().startsWith(option)) {
                String joined = word.text().substring(option.length());
                Word value = joined.isEmpty() ? separateValue(word) : word.withText(joined);
                if (value != null) {
                    apply(option, value);
                }
                return true;
            }
        }
        return false;
    }

    /**
     * Takes the next word whatever it is, as t3make does. But the Windows Workbench writes a bare option for each blank line
     * in one of its lists, and that is ignored where t3make could only fail.
     */
    private @Nullable Word separateValue(Word option) {
        if (WORKBENCH_LISTS.contains(option.text()) && (next == words.size() || atOptionWithSeparateValue())) {
            diagnostics.warning(option.place(), "'" + option.text() + "' has no value, so it is ignored");
            return null;
        }
        Word value = requiredValue(option);
        if (value != null && value.isOption() && !option.text().equals("-statprefix")) {
            diagnostics.warning(
                    option.place(),
                    "'" + option.text() + "' has no value of its own, so it takes '" + value.text()
                            + "' for one, and that option has no effect");
        }
        return value;
    }

    /** Taking such an option would leave its value to be mistaken for a source file. */
    private boolean atOptionWithSeparateValue() {
        String text = words.get(next).text();
        return (WITH_VALUE.contains(text) || WITH_MODULE.contains(text))
                && next + 1 < words.size()
                && !words.get(next + 1).isOption();
    }

    private @Nullable Word requiredValue(Word option) {
        if (next == words.size()) {
            diagnostics.error(option.place(), "'" + option.text() + "' needs a value after it");
            return null;
        }
        return words.get(next++);
    }

    private void apply(String option, Word value) {
        switch (option) {
            case "-D" -> define(value.text());
            case "-U" -> {
                options.defines.remove(value.text());
                options.undefines.add(value.text());
            }
            case "-I" -> arguments.includeFolders.add(value);
            case "-Fs" -> arguments.sourceFolders.add(value);
            case "-FI" -> arguments.systemIncludeFolders.add(0, value);
            case "-FL" -> arguments.systemLibraryFolders.add(0, value);
            case "-Fo" -> arguments.objectFolder = value;
            case "-Os" -> arguments.stringFile = value;
            case "-o" -> arguments.image = value;
            case "-f" -> arguments.projectFiles.add(value);
            case "-cs" -> options.characterSet = value.text();
            case "-statprefix" -> options.statusPrefix = value.text();
            case "-w-", "-w+" -> switchWarning(value, option.equals("-w+"));
            case "-Fa" -> diagnostics.warning(value.place(), "'-Fa' is ignored: Tadpole writes no assembly listing");
            default -> {
                // This leaves -Fy. A module's symbols are kept with its code, so they need no folder.
            }
        }
    }

    private void switchWarning(Word number, boolean on) {
        if (!number.text().matches("[1-9][0-9]{0,8}")) {
            diagnostics.warning(number.place(), "'" + number.text() + "' is not a warning's number, so it is ignored");
        } else if (on) {
            options.silencedWarnings.remove(Integer.valueOf(number.text()));
        } else {
            options.silencedWarnings.add(Integer.valueOf(number.text()));
        }
    }

    private void define(String definition) {
        int equals = definition.indexOf('=');
        String name = equals < 0 ? definition : definition.substring(0, equals);
        if (!name.isEmpty()) {
            options.defines.put(name, equals < 0 ? "" : definition.substring(equals + 1));
            options.undefines.remove(name);
        }
    }

    private void addModule(@Nullable Word name, boolean isLibrary) {
        if (name != null) {
            arguments.modules.add(new Arguments.Module(name, isLibrary, new ArrayList<>()));
        }
    }

    private void exclude(@Nullable Word member) {
        if (member == null) {
            return;
        }
        List<Arguments.Module> modules = arguments.modules;
        if (modules.isEmpty() || !modules.get(modules.size() - 1).isLibrary()) {
            diagnostics.error(member.place(), "'-x " + member.text() + "' must come straight after a library");
        } else {
            modules.get(modules.size() - 1).exclusions().add(member);
        }
    }

    private void addResource(Word word) {
        int equals = word.text().indexOf('=');
        String path = equals < 0 ? word.text() : word.text().substring(0, equals);
        String name = FileNames.portable(word.text().substring(equals + 1));
        arguments.resources.add(new ResourceRequest(word.base(), path, name, recurse, word.place()));
    }
}
