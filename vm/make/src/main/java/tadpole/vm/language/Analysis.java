package tadpole.vm.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tadpole.vm.language.answer.Call;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Completions;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.answer.Renaming;
import tadpole.vm.language.answer.Usage;
import tadpole.vm.language.complete.CallHelper;
import tadpole.vm.language.complete.Completer;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.ProgramIndex;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.language.navigate.Definitions;
import tadpole.vm.language.navigate.Outline;
import tadpole.vm.language.navigate.Renamer;
import tadpole.vm.language.navigate.Usages;

/**
 * All that is known of a program at one moment. Immutable: any thread may keep it and ask, while a newer one is being made.
 * A question can take tens of milliseconds, so ask off the UI thread. Places refer to the texts that were analyzed.
 */
public final class Analysis {
    public static final Analysis EMPTY =
            new Analysis(new ProgramIndex(ProgramScope.ofFiles(List.of(), Set.of()), List.of()), List.of());

    private final ProgramIndex program;
    private final List<Problem> problems;

    Analysis(ProgramIndex program, List<Problem> problems) {
        this.program = program;
        this.problems = problems;
    }

    /** What the compiler and the checks say of the project and the author's files, by file and line. Loose files have none. */
    public List<Problem> problems() {
        return problems;
    }

    /** What could be typed at a place in {@code text}, which is the file's newest, and may be ahead of this analysis. */
    public Completions completions(Position position, String text) {
        var document = new Document(position.file(), text);
        return Completer.complete(program, document, document.offset(position));
    }

    /** The parameters or templates for a place in {@code text}, which is the file's newest, and may be ahead of this analysis. */
    public Optional<CallHelp> callHelp(Position position, String text) {
        var document = new Document(position.file(), text);
        return new CallHelper(program).at(document, document.offset(position));
    }

    /** Whether the name at a place may be renamed. If so, the answer has the name and its span, and no edits. */
    public Renaming prepareRename(Position position) {
        return Renamer.rename(program, position, null);
    }

    /** The edits that rename what is at a place. It parses the edited files to make sure of them, and changes nothing. */
    public Renaming rename(Position position, String newName) {
        return Renamer.rename(program, position, newName);
    }

    /** The modules, and every file that they include. */
    public List<Path> files() {
        return program.files().stream().map(file -> file.document().file()).toList();
    }

    /** The text that was analyzed, with {@code \n} for line ends. Compare it with the editor's before applying an edit. */
    public Optional<String> text(Path file) {
        return Optional.ofNullable(program.file(file))
                .map(index -> index.document().text());
    }

    public List<OutlineItem> outline(Path file) {
        return Outline.of(program, file);
    }

    /** Those whose names hold a text, in either case: first the exact names, then those that begin with it. */
    public Stream<Declared> matching(String part) {
        return new Definitions(program).matching(part);
    }

    /** What the name at a place may mean, the likeliest first. On its own declaration, a member means the one that it overrides. */
    public List<Declared> definitions(Position position) {
        return new Definitions(program).at(position);
    }

    /** The file that the {@code #include} on a line reads. */
    public Optional<Path> includedAt(Position position) {
        return new Definitions(program).includedAt(position);
    }

    /** What to show when the pointer rests on a name: the likeliest meaning that has a comment. */
    public Optional<Declared> documentation(Position position) {
        return new Definitions(program).documentation(position);
    }

    /** Where the name at a place is declared and used. The author's files come first. */
    public List<Usage> usages(Position position) {
        return new Usages(program).at(position);
    }

    /** What to ask for the callers or classes of: the declaration at a place, or else what the name there means. */
    public Optional<Declared> subject(Position position) {
        return new Definitions(program).subject(position);
    }

    /** The code that may evaluate a function or member, or that takes a pointer to it. */
    public List<Call> callersOf(Declared declared) {
        return new Usages(program).callersOf(declared);
    }

    public List<Call> calleesOf(Declared declared) {
        return new Usages(program).calleesOf(declared);
    }

    /** The direct ones, in order. */
    public List<Declared> superclassesOf(Declared declared) {
        return new Definitions(program).superclassesOf(declared);
    }

    /** The classes, and then the objects, that name it as a superclass. */
    public List<Declared> subclassesOf(Declared declared) {
        return new Definitions(program).subclassesOf(declared);
    }
}
