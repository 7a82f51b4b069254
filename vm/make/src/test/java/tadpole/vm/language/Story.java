package tadpole.vm.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.TextEdit;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** A project in a folder, on a toy library that has the shape of adv3Lite. In a text that is looked for, {@code ^} marks the caret. */
final class Story {
    static final String HEADER = "#include <advlite.h>\n";

    private static final String LIBRARY_HEADER = """
            #include <tads.h>
            + property location;
            Thing template 'vocab' @location? "desc"?;
            Room template 'roomTitle' "desc"?;
            AskTopic template @matchObj | [matchObj] | 'matchPattern' "topicResponse" | [eventList];
            #define objFor(role, verb) propertyset '*' ## #@role ## #@verb
            #define dobjFor(verb) objFor(Dobj, verb)
            #define iobjFor(verb) objFor(Iobj, verb)
            #define asDobjFor(verb) { verify() { verifyDobj##verb; } action() { actionDobj##verb; } }
            #define DefineIAction(name) name: Action baseActionClass = name
            #define DefineTAction(name) DefineIAction(name) stages = [&preCondDobj##name, &verifyDobj##name, &actionDobj##name]
            #define gMessageParams(variable) tell(#@variable, variable)
            #define VerbRule(tag) grammar predicate(tag):
            #define multiDobj 'it'
            #define gPlayerChar (world.player)
            """;

    private static final String LIBRARY = """
            #include "advlite.h"
            /* Anything that can be seen. */
            class Thing: object
                vocab = nil
                desc = ""
                // Whether it gives light.
                isLit = nil
                cannotTakeMsg = 'It will not move. '
                smellDesc = nil
                /* Puts it somewhere else. */
                moveInto(place) { location = place; }
                examine() { if (isLit && vocab.length() > 0) desc; show(&smellDesc); }
                show(prop) { if (propType(prop) == TypeSString) tadsSay(self.(prop)); else self.(prop); }
                dobjFor(Take) { verify() { tell(cannotTakeMsg, nil); } action() { moveInto(gPlayerChar); } }
            ;
            class TravelConnector: object destination = nil go() { return destination; };
            class Room: TravelConnector, Thing roomTitle = nil north = nil west = nil title() { return roomTitle; };
            class AskTopic: object matchObj = nil topicResponse = nil;
            class Direction: object dirProp = nil;
            northDir: Direction dirProp = &north;
            westDir: Direction dirProp = &west;
            class Action: object;
            class VerbProduction: object all = [action, verbPhrase, missingQ] action = nil verbPhrase = nil missingQ = nil;
            touchObj: object;
            DefineTAction(Take);
            DefineIAction(Look);
            world: object player = nil;
            englishMessageParams: object params = [['the', {: 1}], ['subj', {: 2}], ['I', {: 3}]];
            tell(name, value) { }
            main(args) { gameMain.start(); Thing.examine(); }
            """;

    private final Path folder;
    private final LanguageService service = new LanguageService();
    private final Map<Path, String> unsaved = new HashMap<>();
    private final List<String> sources = new ArrayList<>(List.of("start.t"));
    private String options = "";

    Story(Path folder) {
        this.folder = folder;
        save("../lib/adv3Lite/advlite.h", LIBRARY_HEADER);
        save("../lib/adv3Lite/thing.t", LIBRARY);
        save("../lib/adv3Lite/adv3Lite.tl", "name: toy\nsource: thing\n");
        save("start.t", HEADER + "gameMain: object start() { };\n");
    }

    Path file(String name) {
        return folder.resolve("game").resolve(name).normalize();
    }

    Story options(String words) {
        options = words;
        return this;
    }

    /** Saves {@code game.t}, with the library's header on its first line. */
    Story with(String text) {
        return module("game.t", HEADER + text);
    }

    Story module(String name, String text) {
        if (!sources.contains(name)) {
            sources.add(name);
        }
        unsaved.remove(file(name));
        return save(name, text);
    }

    Story save(String name, String text) {
        try {
            Files.createDirectories(file(name).getParent());
            Files.writeString(file(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Story edit(String name, String text) {
        unsaved.put(file(name), text);
        return this;
    }

    /** Leaves the results unsaved. */
    Story apply(List<TextEdit> edits) {
        Analysis analysis = analyze();
        edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file()))
                .forEach((file, inFile) ->
                        unsaved.put(file, TextEdit.apply(analysis.text(file).orElseThrow(), inFile)));
        return this;
    }

    Project project() {
        save(
                "game.t3m",
                options + "\n-lib system\n-lib adv3Lite/adv3Lite\n"
                        + sources.stream().map(name -> "-source " + name + "\n").collect(Collectors.joining()));
        return Project.read(
                file("game.t3m"), Environment.isolated(folder.resolve("cache"), List.of(folder.resolve("lib"))));
    }

    Analysis analyze() {
        return analyze(() -> false);
    }

    Analysis analyze(BooleanSupplier cancelled) {
        return service.analyze(ProgramScope.of(project()), unsaved, cancelled);
    }

    String text(String name) {
        return analyze().text(file(name)).orElseThrow();
    }

    Position at(String marked) {
        return at("game.t", marked);
    }

    Position at(String name, String marked) {
        String text = text(name);
        String plain = marked.replace("^", "");
        assertThat(text).containsOnlyOnce(plain);
        int offset = text.indexOf(plain) + marked.indexOf('^');
        return new Document(file(name), text).span(offset, offset).start();
    }
}
