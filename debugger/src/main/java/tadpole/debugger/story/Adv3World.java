package tadpole.debugger.story;

import java.util.List;
import java.util.Set;
import tadpole.vm.runtime.value.Value;

/** The rooms and exits of an adv3 game. */
final class Adv3World extends LibraryWorld implements Travel {
    Adv3World(Game game) {
        super(game, Library.ADV3);
    }

    @Override
    protected Travel travel() {
        return this;
    }

    @Override
    public String label(long object) {
        String title = game.isKind(object, "Room") ? game.prose(game.ask(object, "roomName")) : "";
        return title.isEmpty() ? super.label(object) : title;
    }

    /** The library has none. */
    @Override
    public List<String> regionsOf(long room) {
        return List.of();
    }

    @Override
    public void standIn(long room, long direction) {
        long globals = game.symbol("libGlobal");
        game.set(globals, "curActor", player());
        game.set(globals, "curIssuingActor", player());
        game.ask(player(), "baseMoveInto", room);
    }

    @Override
    public long connector(long room, long direction, String property) {
        return game.isAuthored(room, "getTravelConnector")
                ? game.ask(room, "getTravelConnector", direction, player())
                : game.ask(room, property);
    }

    @Override
    public long behindAlias(long room, long connector) {
        return game.isKind(connector, "UnlistedProxyConnector") ? game.ask(connector, "primaryConn") : connector;
    }

    @Override
    public long connectorOf(long thing) {
        if (game.isKind(thing, "TravelConnectorLink")) {
            return game.ask(thing, "connector");
        }
        return game.isKind(thing, "TravelConnector") && !isRefusal(thing) ? thing : Value.NIL;
    }

    @Override
    public long destination(long room, long connector) {
        return game.ask(connector, "getDestination", room, player());
    }

    @Override
    public List<Long> choices(long connector) {
        return game.isKind(connector, "AskConnector") ? game.elements(game.ask(connector, "travelObjs")) : List.of();
    }

    @Override
    public boolean isApparent(long room, long connector) {
        return game.ask(connector, "isConnectorApparent", room, player()) != Value.NIL;
    }

    @Override
    public boolean isDoor(long connector) {
        return game.isKind(connector, "BasicDoor");
    }

    @Override
    public boolean isRefusal(long connector) {
        return game.isKind(connector, "NoTravelMessage")
                || game.isKind(connector, "DeadEndConnector")
                || game.isKind(connector, "ExitOnlyPassage")
                || game.isKind(connector, "noTravel");
    }

    @Override
    public void traverse(long connector) {
        game.call(
                "_newAction",
                game.symbol("CommandTranscript"),
                Value.NIL,
                player(),
                game.symbol("TravelViaAction"),
                connector);
    }

    @Override
    public List<String> conditions() {
        return List.of(
                "canTravelerPass",
                "travelBarrier",
                "checkTravelBarriers",
                "canActorTravel",
                "isConnectorApparent",
                "isConnectorPassable",
                "verifyDobjTravelVia",
                "checkDobjTravelVia");
    }

    @Override
    public List<String> diversions() {
        return List.of("actionDobjTravelVia", "remapDobjTravelVia");
    }

    @Override
    public Set<String> travelling() {
        return Set.of();
    }

    @Override
    public Set<String> moving() {
        return Set.of("moveIntoForTravel", "travelTo", "scriptedTravelTo", "moveInto");
    }
}
