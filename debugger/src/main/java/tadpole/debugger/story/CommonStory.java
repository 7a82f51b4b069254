package tadpole.debugger.story;

import java.util.List;
import tadpole.vm.runtime.value.Value;

/** What adv3 and adv3Lite call by the same names. */
abstract class CommonStory implements Story {
    protected final Game game;

    CommonStory(Game game) {
        this.game = game;
    }

    /** Adds to a candidate's rank the property that breaks ties, and leads there unless the author's verify gave the rank. */
    static void addLikelihood(Game game, Noun.Candidate candidate) {
        long likelihood = game.ask(candidate.thing, "vocabLikelihood");
        if (Value.isInt(likelihood) && Value.payload(likelihood) != 0) {
            candidate.rank += "; vocabLikelihood " + Value.payload(likelihood);
            if (!game.isAuthors(candidate.source)) {
                candidate.source = game.placeOf(candidate.thing, game.symbol("vocabLikelihood"));
            }
        }
    }

    /** What keeps an actor from seeing a thing in the same room. Not an object if nothing does. */
    protected abstract long obstacle(long actor, long thing);

    protected abstract boolean isDark(long actor, long thing);

    @Override
    public long player() {
        return game.ask(game.symbol("libGlobal"), "playerChar");
    }

    @Override
    public List<Long> things() {
        return game.instancesOf("Thing");
    }

    @Override
    public String label(long thing) {
        return game.prose(game.ask(thing, "name"));
    }

    @Override
    public Absence absenceOf(long thing, long actor) {
        long here = game.ask(actor, "getOutermostRoom");
        long isHere = thing == here ? Value.TRUE : game.ask(thing, "isIn", here);
        if (isHere == Value.NIL) {
            return elsewhere(thing);
        }
        long obstacle = obstacle(actor, thing);
        boolean isBlocked = Value.isObject(obstacle) && obstacle != thing && obstacle != actor && obstacle != here;
        if (isBlocked && game.ask(obstacle, "isOpen") == Value.NIL) {
            return blockedBy(obstacle, "the closed ", thing, actor);
        } else if (isHidden(thing)) {
            return new Absence("it is hidden", game.placeOf(thing));
        } else if (isDark(actor, thing)) {
            return new Absence("it is in the dark, in " + game.name(here), game.placeOf(here));
        } else if (isBlocked) {
            return blockedBy(obstacle, "", thing, actor);
        }
        return new Absence("the library gives no reason that Tadpole can tell", game.placeOf(thing));
    }

    private Absence blockedBy(long obstacle, String state, long thing, long actor) {
        String name = state + game.name(obstacle);
        String reason = Game.holds(game.ask(thing, "isIn", obstacle))
                ? "it is inside " + name
                : Game.holds(game.ask(actor, "isIn", obstacle))
                        ? game.name(actor) + " is inside " + name
                        : name + " is in the way";
        return new Absence(reason, game.placeOf(obstacle));
    }

    private Absence elsewhere(long thing) {
        long room = game.ask(thing, "getOutermostRoom");
        long location = game.ask(thing, "location");
        String reason;
        if (game.isKind(thing, "Room")) {
            reason = "it is another room";
        } else if (game.isKind(thing, "MultiLoc")) {
            reason = "it is a MultiLoc, and this room is not one of its places";
        } else if (game.isKind(room, "Room")) {
            reason = "it is in another room, " + game.name(room);
        } else if (Value.isObject(location)) {
            reason = "it is in " + game.name(location) + ", which is in no room";
        } else {
            reason = "it is nowhere, as its location is nil";
        }
        return new Absence(reason, game.placeOf(thing));
    }
}
