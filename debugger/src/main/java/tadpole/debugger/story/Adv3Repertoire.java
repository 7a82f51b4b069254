package tadpole.debugger.story;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** What can be typed in an adv3 game. */
final class Adv3Repertoire extends LibraryRepertoire {
    Adv3Repertoire(Game game) {
        super(game, Library.ADV3);
    }

    @Override
    Stream<String> wordsOf(long thing, boolean nouns) {
        return (nouns ? Stream.of("noun", "plural") : Stream.of("adjective"))
                .flatMap(part -> game.elements(game.ask(thing, part)).stream())
                .map(game::string);
    }

    @Override
    void addOwnLeads(LeadFinder finder) {
        for (long topic : finder.authorsInstancesOf("SpecialTopic")) {
            String words = game.elements(game.ask(topic, "keywordList")).stream()
                    .map(game::string)
                    .collect(Collectors.joining(" "));
            if (!words.isBlank()) {
                finder.addWords(words, List.of(), finder.ownerOf(topic), topic);
            }
        }
    }

    @Override
    public Prompt promptOf(List<Frame> stack) {
        if (isRunning(stack, "processOptions")) {
            return Prompt.END;
        }
        boolean cannotTell = game.symbol("readMainCommand") == Value.EMPTY;
        return cannotTell || isRunning(stack, "readMainCommand") ? Prompt.COMMAND : Prompt.ANSWER;
    }

    @Override
    public List<String> stateProperties() {
        return List.of(
                "location",
                "isOpen_",
                "isLocked_",
                "isOn",
                "isLit",
                "wornBy",
                "discovered",
                "curSetting",
                "isPulled",
                "attachedObjects",
                "curState",
                "curConvNode");
    }

    @Override
    public List<String> revelations() {
        return revelationsOf("conversationManager");
    }

    @Override
    public List<String> descriptionProperties() {
        return List.of("desc", "roomFirstDesc", "roomDesc", "initDesc", "specialDesc", "initSpecialDesc");
    }

    @Override
    public boolean lacksDescription(long thing) {
        boolean isStock = game.isKind(thing, "Actor")
                ? hasStock(thing, "Actor", "desc")
                        && hasStock(thing, "Actor", "npcDesc")
                        && hasStock(thing, "Actor", "pcDesc")
                : hasStock(thing, "Thing", "desc");
        return isStock
                && Game.holds(game.ask(thing, "described"))
                && !isAnyAuthored(
                        thing, "desc", "npcDesc", "initDesc", "thingDescMsg", "actionDobjExamine", "examineStatus");
    }

    @Override
    public String replyToSilence() {
        return game.prose(game.ask(game.symbol("libMessages"), "commandResultsEmpty"));
    }
}
