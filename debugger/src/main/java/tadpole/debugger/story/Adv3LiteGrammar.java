package tadpole.debugger.story;

/** The grammar of adv3Lite, in which a verb's rule names its action. */
final class Adv3LiteGrammar extends CommandGrammar {
    Adv3LiteGrammar(Game game) {
        super(game);
    }

    @Override
    long actionOf(long rule) {
        return game.ask(rule, "action");
    }

    @Override
    String pronounProduction() {
        return "pronounPhrase";
    }

    @Override
    boolean isSelf(long rule) {
        return game.ask(rule, "pronoun") == game.symbol("Me");
    }

    @Override
    boolean isMeta(long action) {
        return isAnyOf(action, "SystemAction", "Purloin", "GoNear", "FiatLux", "Evaluate", "GTest");
    }
}
