#charset "us-ascii"
#include <tads.h>

/*
 *   The Lighthouse: a complete game in one file, made for stepping through.
 *
 *   Try a breakpoint in Thing.take(), then type "take lantern". Or type
 *   "debug" to break in, and change player.location or lantern.fuel.
 *
 *   The game has three bugs, on purpose. docs/tutorial.md hunts them down.
 */

main(args)
{
    t3DebugTrace(T3DebugLog, 'The game begins');
    "<b>The Lighthouse</b>\b
    The mail boat is due at midnight, the fog is coming in, and the light
    on Gannet Rock has gone out. Type HELP if you are new here.\b";
    player.location.describe();
    play();
}

/* Runs in place of main() when the interpreter is asked to start from a saved game. */
mainRestore(args, savedGame)
{
    restoreFrom(savedGame);
    play();
}

play()
{
    while (!story.isOver)
    {
        "\b&gt;";
        local line = inputLine();
        if (line == nil)
            break;

        try
        {
            obey(line);
        }
        catch (RuntimeError error)
        {
            "\n[Run-time error: <<error.exceptionMessage>>]";
        }
    }
}

story: object
    turns = 0
    isOver = nil

    endTurn()
    {
        turns++;
        lantern.burn();
    }

    win()
    {
        local rank = turns <= 15 ? 'Principal Keeper' : 'Assistant Keeper';
        t3DebugTrace(T3DebugLog, 'Won in <<turns + 1>> turns');
        "\b*** You have won in <<turns + 1>> turns, with the rank of <<rank>>. ***\n";
        isOver = true;
    }
;

player: object
    location = jetty
    canSee() { return !location.isDark || (lantern.isLit && lantern.isHere()); }
;

/* ---------------------------------------------------------------- Parser */

/* Carries out one command: a verb, then perhaps a noun. */
obey(line)
{
    local words = splitIntoWords(line);
    if (words == [])
    {
        "The sea mutters. ";
        return;
    }

    /* A direction alone is short for GO and that direction. */
    if (findNamed(Direction, words[1]) != nil)
        words = words.prepend('go');

    local verb = findNamed(Verb, words[1]);
    if (verb == nil)
    {
        "I don't know the verb \"<<words[1].htmlify()>>\". ";
        return;
    }

    /* Only the last word counts, so that adjectives do no harm. */
    local noun = words.length() > 1 ? words[words.length()] : nil;
    t3DebugTrace(T3DebugLog, 'Turn <<story.turns + 1>>: <<words.join(' ')>>');

    if (verb.takesTime)
        savepoint();
    verb.perform(noun);
    if (verb.takesTime && !story.isOver)
        story.endTurn();
}

splitIntoWords(line)
{
    local fillers = ['', 'a', 'an', 'the', 'at', 'to'];
    return line.toLower().split(' ').subset({word: fillers.indexOf(word) == nil});
}

findNamed(kind, word)
{
    return instancesOf(kind).valWhich({item: item.words.indexOf(word) != nil});
}

/* Every instance of a class, in the order of this file. */
instancesOf(kind)
{
    local found = [];
    for (local item = firstObj(kind); item != nil; item = nextObj(item, kind))
        found += item;
    return found.sort(SortAsc, {a, b: a.sourceTextOrder - b.sourceTextOrder});
}

/* ---------------------------------------------------------------- Rooms and things */

class Room: object
    isDark = nil

    describe()
    {
        if (!player.canSee())
        {
            "<b>Darkness</b>\nYou can see nothing but the grey patch of the way up. ";
            return;
        }
        "<b><<name>></b>\n<<description>>";
        local loose = thingsIn(self).subset({thing: !thing.isFixed});
        if (loose != [])
            "\nYou can see <<listOf(loose)>> here. ";
    }

    /* Says why, and returns nil, if the player cannot come in. */
    admit() { return true; }
;

class Thing: object
    location = nil
    isFixed = nil
    isHere() { return location == player || location == player.location; }

    examine() { description; }

    take()
    {
        local carried = thingsIn(location);
        local reply = 'Taken.';
        if (location == player)
            reply = 'You already have the <<name>>.';
        else if (isFixed)
            reply = 'The <<name>> will not budge.';
        else if (carried.length() >= 3)
            reply = 'Your hands are full.';
        else
            moveTo(player);
        "<<reply>> ";
    }

    drop()
    {
        if (location != player)
        {
            "You are not carrying the <<name>>. ";
            return;
        }
        moveTo(player.location);
        "Dropped. ";
    }

    light() { "The <<name>> is not for burning. "; }
    fill() { "You cannot fill the <<name>>. "; }
    unlock() { "The <<name>> has no lock. "; }

    moveTo(destination)
    {
        t3DebugTrace(T3DebugLog, 'The <<name>> moves');
        location = destination;
    }
;

class Fixture: Thing
    isFixed = true
;

thingsIn(place)
{
    return instancesOf(Thing).subset({thing: thing.location == place});
}

/* Gives "a key", "a key and a can" or "a key, a can and a lantern". */
listOf(things)
{
    local names = things.mapAll({thing: 'a ' + thing.name});
    local last = names[names.length()];
    if (names.length() == 1)
        return last;
    return names.sublist(1, names.length() - 1).join(', ') + ' and ' + last;
}

/* ---------------------------------------------------------------- Gannet Rock */

jetty: Room
    name = 'Jetty'
    description = "Black water slaps at the piles. The keeper's cottage is north. "
    north = cottage
;

cottage: Room
    name = 'Cottage'
    description = "A logbook lies open beside the cold stove. Steps lead down to the
        cellar, the tower door is east, and the jetty is south. "
    south = jetty
    east = stairs
    down = cellar
;

cellar: Room
    name = 'Cellar'
    description = "Salt has furred the walls and the one long shelf. Steps lead up. "
    isDark = true
    up = cottage
;

stairs: Room
    name = 'Spiral Stairs'
    description = "Ninety iron steps wind up into the tower. The cottage is west. "
    west = cottage
    up = lampRoom

    admit()
    {
        if (door.isLocked)
            "The tower door is locked. ";
        return !door.isLocked;
    }
;

lampRoom: Room
    name = 'Lamp Room'
    description = "Fog presses on every pane. The great beacon stands dark in its cage
        of lenses, and the stairs lead down. "
    down = stairs
;

lantern: Thing
    name = 'storm lantern'
    words = ['lantern', 'lamp']
    location = jetty
    description = "It is dented, <<isLit ? 'lit' : 'unlit'>>, and has oil for <<fuel>> turns. "
    isLit = nil
    fuel = 20

    light()
    {
        if (isLit)
            "It is already burning. ";
        else if (fuel == 0)
            "The wick is dry. ";
        else
        {
            local wasDark = !player.canSee();
            isLit = true;
            "You work the flint, and the wick catches. ";
            if (wasDark)
                "\b<<player.location.describe()>>";
        }
    }

    fill()
    {
        if (can.location != player)
        {
            "You have no oil. ";
            return;
        }
        fuel = 20;
        "You top up the lantern. ";
    }

    /* A draught makes the flame use up several turns of oil at once. */
    flare(turns)
    {
        if (!isLit || !isHere())
            return;
        fuel = max(1, turns);
        "A draught makes the lantern flare. ";
    }

    burn()
    {
        if (!isLit || --fuel > 0)
            return;
        isLit = nil;
        t3DebugTrace(T3DebugLog, 'The lantern is out of oil');
        if (isHere())
            "\bThe lantern gutters and goes out. ";
    }
;

logbook: Fixture
    name = 'logbook'
    words = ['logbook', 'log', 'book']
    location = cottage
    description = "The last entry reads: \"Beacon dry. Rowing over for help with my bad
        knee. Oil and tower key in the cellar.\" "
;

door: Fixture
    name = 'tower door'
    words = ['door']
    location = cottage
    description = "It is oak, and <<isLocked ? 'locked' : 'open'>>. "
    isLocked = true

    unlock()
    {
        if (!isLocked)
            "It is already open. ";
        else if (key.location != player)
            "You have no key. ";
        else
        {
            isLocked = nil;
            "The key grinds round, and the door swings open. ";
            lantern.flare(4);
        }
    }
;

shelf: Fixture
    name = 'shelf'
    words = ['shelf']
    location = cellar
    description = "It sags with damp. "
;

key: Thing
    name = 'brass key'
    words = ['key']
    location = cellar
    description = "Its label says TOWER. "
;

can: Thing
    name = 'can of oil'
    words = ['can', 'oil']
    location = cellar
    description = "It holds enough for a long night. "
;

beacon: Fixture
    name = 'beacon'
    words = ['beacon', 'light', 'lenses']
    location = lampRoom
    description = "Its wick is as thick as your wrist, and its tank is <<isFilled ? 'full' : 'dry'>>. "
    isFilled = nil

    fill()
    {
        if (isFilled)
            "It is already full. ";
        else if (can.location != player)
            "You have no oil. ";
        else
        {
            isFilled = true;
            "Oil glugs into the tank. ";
        }
    }

    light()
    {
        if (!isFilled)
            "The tank is dry. ";
        else if (!lantern.isLit || !lantern.isHere())
            "You have no flame. ";
        else
        {
            "You touch the lantern to the wick. The lenses fill with gold, a beam swings
            out across the water, and far off in the fog the mail boat sounds its horn. ";
            story.win();
        }
    }
;

/* ---------------------------------------------------------------- Verbs */

class Direction: object;
Direction template [words] ->exit;

northward: Direction ['north', 'n'] ->(&north);
southward: Direction ['south', 's'] ->(&south);
eastward: Direction ['east', 'e'] ->(&east);
westward: Direction ['west', 'w'] ->(&west);
upward: Direction ['up', 'u'] ->(&up);
downward: Direction ['down', 'd'] ->(&down);

class Verb: object
    takesTime = true
;
Verb template [words] ->action?;

/* A verb that finds the thing named, and calls the thing's method for it. */
class ThingVerb: Verb
    perform(noun)
    {
        if (noun == nil)
        {
            "Say what you want to <<words[1]>>. ";
            return;
        }
        local thing = findNamed(Thing, noun);
        if (thing != nil && (thing.location == player || (thing.isHere() && player.canSee())))
            thing.(action)();
        else
            "You see no <<noun.htmlify()>> here. ";
    }
;

takeVerb: ThingVerb ['take', 'get', 'pick'] ->(&take);
dropVerb: ThingVerb ['drop'] ->(&drop);
examineVerb: ThingVerb ['examine', 'x', 'read'] ->(&examine);
lightVerb: ThingVerb ['light', 'burn'] ->(&light);
fillVerb: ThingVerb ['fill'] ->(&fill);
unlockVerb: ThingVerb ['unlock', 'open'] ->(&unlock);

goVerb: Verb ['go', 'walk', 'climb']
    perform(noun)
    {
        local direction = findNamed(Direction, noun);
        local destination = direction == nil ? nil : player.location.(direction.exit);
        if (destination == nil)
            "You cannot go that way. ";
        else if (destination.admit())
        {
            player.location = destination;
            destination.describe();
        }
    }
;

lookVerb: Verb ['look', 'l']
    perform(noun)
    {
        if (noun == nil)
            player.location.describe();
        else
            examineVerb.perform(noun);
    }
;

inventoryVerb: Verb ['inventory', 'i']
    perform(noun)
    {
        local carried = thingsIn(player);
        if (carried == nil)
            "You are empty-handed. ";
        else
            "You are carrying <<listOf(carried)>>. ";
    }
;

/* A command to the program rather than to the player's character. */
class SystemVerb: Verb
    takesTime = nil
;

helpVerb: SystemVerb ['help']
    perform(noun)
    {
        local verbs = instancesOf(Verb).mapAll({verb: verb.words[1].toUpper()});
        "Type a direction, or a verb and a noun, such as TAKE THE LANTERN.
        The verbs are <<verbs.join(', ')>>. ";
    }
;

undoVerb: SystemVerb ['undo']
    perform(noun)
    {
        if (undo())
            "Undone.\b<<player.location.describe()>>";
        else
            "There is nothing to undo. ";
    }
;

saveVerb: SystemVerb ['save']
    perform(noun)
    {
        try
        {
            saveGame(saveFileNamed(noun));
            "Saved. ";
        }
        catch (RuntimeError error)
        {
            "The game could not be saved: <<error.exceptionMessage>>. ";
        }
    }
;

restoreVerb: SystemVerb ['restore', 'load']
    perform(noun) { restoreFrom(saveFileNamed(noun)); }
;

saveFileNamed(noun)
{
    return (noun ?? 'lighthouse') + '.t3v';
}

restoreFrom(file)
{
    try
    {
        restoreGame(file);
        "Restored.\b<<player.location.describe()>>";
    }
    catch (RuntimeError error)
    {
        "The game could not be restored: <<error.exceptionMessage>>. ";
    }
}

restartVerb: SystemVerb ['restart']
    perform(noun) { throw new RestartSignal(); }
;

quitVerb: SystemVerb ['quit', 'q']
    perform(noun)
    {
        "You leave the rock to the gannets.\n";
        story.isOver = true;
    }
;

debugVerb: SystemVerb ['debug']
    perform(noun)
    {
        if (!t3DebugTrace(T3DebugCheck))
        {
            "No debugger is present. ";
            return;
        }
        local room = player.location;
        local carried = thingsIn(player);
        t3DebugTrace(T3DebugBreak);
        "Back in the <<room.name>>, with <<carried == [] ? 'nothing' : listOf(carried)>>. ";
    }
;

/* ---------------------------------------------------------------- For Tadpole */

/* The game has no library, so this tells the map and the play-tester about it. See docs/map.md. */
tadpoleWorld: object
    getPlayer() { return player; }
    getRooms() { return instancesOf(Room); }
    getThings() { return instancesOf(Thing); }
    getWords(thing) { return thing.words; }

    getExits(room)
    {
        local ways = instancesOf(Direction).subset({way: room.(way.exit) != nil});
        return ways.mapAll({way: [way.words[1], room.(way.exit), doorBetween(room, room.(way.exit))]});
    }

    doorBetween(a, b) { return [a, b] is in ([cottage, stairs], [stairs, cottage]) ? door : nil; }

    getCommands()
    {
        local verbs = instancesOf(Verb).subset({verb: verb.takesTime && verb != goVerb});
        return verbs.mapAll({verb: verb.words[1] + (verb.ofKind(ThingVerb) ? ' *' : '')})
            + instancesOf(Direction).mapAll({way: way.words[1]});
    }
;
