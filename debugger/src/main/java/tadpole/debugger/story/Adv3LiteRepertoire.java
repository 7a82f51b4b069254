package tadpole.debugger.story;

import java.util.List;
import java.util.stream.Stream;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** What can be typed in an adv3Lite game. */
final class Adv3LiteRepertoire extends LibraryRepertoire {
    // The parts of speech in a word's flags.
    private static final int ADJECTIVE = 2;
    private static final int NOUN = 4;
    private static final int PLURAL = 8;

    Adv3LiteRepertoire(Game game) {
        super(game, Library.ADV3LITE);
    }

    /** The library makes up a plural for every noun, which is of use only to a thing that has no other. */
    @Override
    Stream<String> wordsOf(long thing, boolean nouns) {
        List<String> words = wordsWith(thing, nouns ? NOUN : ADJECTIVE);
        return (words.isEmpty() && nouns ? wordsWith(thing, PLURAL) : words).stream();
    }

    private List<String> wordsWith(long thing, int flag) {
        return game.elements(game.ask(thing, "vocabWords")).stream()
                .filter(word -> (Value.payload(game.ask(word, "posFlags")) & flag) != 0)
                .map(word -> game.string(game.ask(word, "wordStr")))
                .toList();
    }

    @Override
    void addOwnLeads(LeadFinder finder) {
        addDoers(finder);
        for (long special : finder.authorsInstancesOf("SpecialVerb")) {
            List<Long> things = finder.thingsOf(game.ask(special, "matchObjs"));
            String words = firstOf(game.ask(special, "specVerb"));
            if (!things.isEmpty() && !words.isEmpty()) {
                finder.addWords(words, things, Value.NIL, special);
            }
        }
        for (Verb query : finder.verbsNamed("Query")) {
            // Its rule is a verb, a word such as WHY, and the topic.
            String verb = query.phrasings().get(0).parts().get(0).word();
            for (long entry : finder.authorsInstancesOf("QueryTopic")) {
                for (String topic : finder.topicsOf(entry)) {
                    String words = String.join(" ", verb, firstOf(game.ask(entry, "qtype")), topic);
                    finder.addWords(words, List.of(), finder.ownerOf(entry), entry);
                }
            }
        }
    }

    private String firstOf(long alternatives) {
        return game.string(alternatives).replaceFirst("\\|.*", "").strip();
    }

    /** The library has parsed each Doer's command into an action and its objects. */
    private void addDoers(LeadFinder finder) {
        for (long parsed : game.instancesOf("DoerCmd")) {
            long doer = game.ask(parsed, "doer");
            List<Long> command = game.elements(game.ask(parsed, "cmd"));
            if (!command.isEmpty() && game.isAuthors(game.placeOf(doer))) {
                List<Long> direct = command.size() > 1 ? finder.thingsOf(command.get(1)) : List.of();
                List<Long> indirect = command.size() > 2 ? finder.thingsOf(command.get(2)) : List.of();
                finder.verbsOf(command.get(0)).forEach(verb -> finder.add(verb, direct, indirect, doer));
            }
        }
    }

    @Override
    public Prompt promptOf(List<Frame> stack) {
        if (isRunning(stack, "processOptions")) {
            return Prompt.END;
        }
        long parse = game.symbol("parse");
        boolean isBetweenCommands =
                stack.stream().noneMatch(frame -> frame.context().targetProperty() == parse);
        boolean cannotTell = game.symbol("mainCommandLoop") == Value.EMPTY;
        return isBetweenCommands && (cannotTell || isRunning(stack, "mainCommandLoop"))
                ? Prompt.COMMAND
                : Prompt.ANSWER;
    }

    @Override
    public boolean hasOpenQuestion() {
        return Value.isObject(game.ask(game.symbol("Parser"), "question"));
    }

    @Override
    public List<String> stateProperties() {
        return List.of(
                "location",
                "isOpen",
                "isLocked",
                "isOn",
                "isLit",
                "wornBy",
                "isHidden",
                "curSetting",
                "isPulled",
                "attachedTo",
                "curState",
                "activeKeys",
                "currentInterlocutor",
                "isHappening");
    }

    @Override
    public List<String> revelations() {
        return revelationsOf("libGlobal");
    }

    @Override
    public List<String> descriptionProperties() {
        return List.of("desc", "roomFirstDesc", "interiorDesc", "stateDesc", "specialDesc", "initSpecialDesc");
    }

    @Override
    public boolean lacksDescription(long thing) {
        return hasStock(thing, "Thing", "desc")
                && Game.holds(game.ask(thing, "examined"))
                && !isAnyAuthored(thing, "desc", "stateDesc", "actionDobjExamine", "examineStatus");
    }

    @Override
    public String replyToSilence() {
        return "";
    }
}
