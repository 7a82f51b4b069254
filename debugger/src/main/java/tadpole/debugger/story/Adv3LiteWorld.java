package tadpole.debugger.story;

import java.util.List;
import java.util.Set;
import tadpole.vm.runtime.value.Value;

/** The rooms and exits of an adv3Lite game. */
final class Adv3LiteWorld extends LibraryWorld implements Travel {
    Adv3LiteWorld(Game game) {
        super(game, Library.ADV3LITE);
    }

    @Override
    protected Travel travel() {
        return this;
    }

    /** The library has two of its own, which stand for destinations that it does not know. */
    @Override
    public List<Long> rooms() {
        return super.rooms().stream()
                .filter(room -> room != game.symbol("unknownDest_") && room != game.symbol("varDest_"))
                .toList();
    }

    @Override
    public String label(long object) {
        String title = game.isKind(object, "Room") ? game.prose(game.ask(object, "roomTitle")) : "";
        return title.isEmpty() ? super.label(object) : title;
    }

    @Override
    public List<String> regionsOf(long room) {
        return game.elements(game.ask(room, "allRegions")).stream()
                .filter(region -> game.isKind(region, "Region"))
                .map(game::reference)
                .toList();
    }

    @Override
    public List<Item> scenes() {
        return game.instancesOf("Scene").stream()
                .map(scene -> new Item(scene, game.name(scene), stateOf(scene)))
                .toList();
    }

    private String stateOf(long scene) {
        if (Game.holds(game.ask(scene, "isHappening"))) {
            return "happening";
        }
        return Game.holds(game.ask(scene, "hasHappened")) ? "over" : "not begun";
    }

    @Override
    public void standIn(long room, long direction) {
        long globals = game.symbol("libGlobal");
        long action = game.symbol("Go");
        game.set(globals, "curActor", player());
        game.set(globals, "curAction", action);
        game.set(action, "direction", direction);
        if (!Value.isObject(game.ask(globals, "curCommand"))) {
            game.set(globals, "curCommand", game.make("Command", action));
        }
        game.ask(player(), "moveInto", room);
    }

    @Override
    public long connector(long room, long direction, String property) {
        return game.ask(room, property);
    }

    @Override
    public long behindAlias(long room, long connector) {
        long property = aliasedProperty(connector);
        return Value.tag(property) == Value.PROPERTY ? game.ask(room, game.name(property)) : connector;
    }

    private long aliasedProperty(long connector) {
        return game.isKind(connector, "UnlistedProxyConnector")
                ? game.ask(game.ask(connector, "direction"), "dirProp")
                : Value.NIL;
    }

    @Override
    public long connectorOf(long thing) {
        if (game.isKind(thing, "TravelConnector") || isDoor(thing)) {
            return thing;
        }
        return game.isKind(thing, "Enterable") ? game.ask(thing, "connector") : Value.NIL;
    }

    /** Early versions have only the property. */
    @Override
    public long destination(long room, long connector) {
        if (game.isKind(connector, "Room")) {
            return connector;
        } else if (!choices(connector).isEmpty()) {
            return Value.NIL;
        }
        long destination = game.ask(connector, "getDestination", room);
        return destination != Value.EMPTY ? destination : game.ask(connector, "destination");
    }

    @Override
    public List<Long> choices(long connector) {
        return game.isKind(connector, "AskConnector") ? game.elements(game.ask(connector, "options")) : List.of();
    }

    @Override
    public boolean isApparent(long room, long connector) {
        return game.ask(connector, "isConnectorApparent") != Value.NIL;
    }

    @Override
    public boolean isDoor(long connector) {
        return game.isKind(connector, "Door");
    }

    @Override
    public boolean isRefusal(long connector) {
        return Value.isString(connector);
    }

    @Override
    public void traverse(long connector) {
        game.ask(connector, "travelVia", player());
    }

    @Override
    public List<String> conditions() {
        return List.of("canTravelerPass", "travelBarriers", "checkTravelBarriers", "isConnectorApparent");
    }

    @Override
    public List<String> diversions() {
        return List.of("travelVia", "execTravel");
    }

    @Override
    public Set<String> travelling() {
        return Set.of("travelVia");
    }

    @Override
    public Set<String> moving() {
        return Set.of("travelVia", "moveInto", "actionMoveInto");
    }
}
