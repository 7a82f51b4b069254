package tadpole.debugger.story;

/** The grammar of adv3, in which a verb's rule is a subclass of its action. */
final class Adv3Grammar extends CommandGrammar {
    Adv3Grammar(Game game) {
        super(game);
    }

    @Override
    long actionOf(long rule) {
        return game.ask(rule, "baseActionClass");
    }

    @Override
    String pronounProduction() {
        return "completeNounPhraseWithoutAll";
    }

    @Override
    boolean isSelf(long rule) {
        return game.isKind(rule, "MeProd");
    }

    @Override
    boolean isMeta(long action) {
        return isAnyOf(
                action,
                "SystemAction",
                "AgainAction",
                "OopsAction",
                "OopsIAction",
                "SpecialTopicAction",
                "DebugAction",
                "ParseDebugAction");
    }
}
