#include <tads.h>
#include <file.h>

// A story on no library, which describes itself. It has the marked faults, and no others.

main(args)
{
    me.location.describe();
    for (;;)
    {
        "\n&gt;";
        local line = inputLine();
        if (line == nil)
            return;
        try
        {
            obey(line.split(' '));
        }
        catch (RuntimeError error)
        {
            "[<<error.exceptionMessage>>]";
        }
    }
}

obey(words)
{
    local way = ['north' -> &north, 'south' -> &south, 'east' -> &east, 'west' -> &west][words[1]];
    local verb = ['examine' -> &examine, 'take' -> &take, 'open' -> &open, 'turn' -> &turn][words[1]];
    local thing = tadpoleWorld.getScope().valWhich({x: x.name == words[words.length()]});
    if (way != nil && me.location.(way) != nil)
    {
        me.location = me.location.(way);
        me.location.describe();
    }
    else if (verb != nil && thing != nil)
        thing.(verb)();
    else if (words == ['open', 'sesame'])
        clock.isWound = true;
    else
        "Eh? ";
}

class Room: object
    describe() { desc; }
;

class Thing: object
    examine() { "Plain. "; }
    take() { "No. "; }
    open() { "No. "; }
    turn() { "No. "; }
;

me: object
    location = hall
;

hall: Room // @no-way-back
    name = 'Hall'
    desc = "The study is north.
        A stuffed owl glares from above the clock. " // @unknown-noun
    north = study
    east = garden
;

clock: Thing
    name = 'clock'
    location = hall
    isWound = nil
    take()
    {
        if (isWound)
            name = [name][isWound]; // @after-test
        "No. ";
    }
    turn()
    {
        if (key.location == me)
            "It strikes <<12 / (rand(2) * 0)>>. "; // @distant-error
        else
            "It needs its own key. ";
    }
    open()
    {
        try { name.(isWound)(); } catch (RuntimeError meant) { }
        File.openTextFile('diary.txt', FileAccessWrite).closeFile();
        "You feel <b>rather foolish afterwards. "; // @tag
    }
;

study: Room
    name = 'Study'
    desc = "It is snug in here. "
    south = hall
;

box: Thing // @no-reply
    name = 'box'
    location = study
    open() { key.location = study; "Open. "; }
    take() { }
    examine() { "It was carved long ago by <<toString(carver)>>. "; } // @nil
    carver = nil
    turn()
    {
        for (local teeth = 1; teeth != 0; teeth |= 1) ; // @hang
    }
;

key: Thing
    name = 'key'
    take() { location = me; "Taken. "; }
    examine() { "You weigh {the dobj} in your hand. "; } // @parameter
    turn()
    {
        if (location == vault)
            "It swings round to show you Saturn. "; // @unprinted-text
        else
            "No. ";
    }
;

garden: Room
    name = 'Garden'
    desc = "It is overgrown and very still. "
;

vault: Room // @unreached-room
    name = 'Vault'
    desc = "Nobody has been here for years. "
    north = hall
;

tadpoleWorld: object
    getPlayer() { return me; }
    getRooms() { return [hall, study, garden, vault]; }
    getThings() { return [clock, box, key]; }
    getScope() { return getThings().subset({x: x.location is in (me, me.location)}); }
    getExits(room) { return [['north', room.north], ['south', room.south], ['east', room.east]].subset({x: x[2] != nil}); }
    getCommands() { return ['north', 'south', 'east', 'examine *', 'take *', 'open *', 'turn *']; }
;
