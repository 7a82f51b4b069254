/*
 *   Obeys its arguments: "save" writes keeper.t3v, "show" describes the world, and anything else is a file to restore.
 *   The reference interpreter wrote reference.t3v from this image, so compiling it anew means saving that anew.
 */
#include "../programs/prelude.h"

class Pet: object name = nil;

world: object things = nil turn = 0;

main(args)
{
    foreach (local word in args.cdr())
    {
        if (word == 'save')
            furnishAndSave();
        else if (word == 'show')
            describe(world.things);
        else
            restore(word);
    }
}

furnishAndSave()
{
    local pet = new Pet(), count = 41, table = ['one' -> 1, 70000 -> 2, [world, 'x'] -> 3, * -> 0];
    local weak = new WeakRefLookupTable();
    pet.name = 'Rex ' + 2;
    weak['pet'] = pet;
    world.things = [pet, new Vector([1.5, [pet.name]]), table, table.createIterator(), weak, {: ++count}];
    world.things += frameOf('argument');
    world.(t3AllocProp()) = true;
    saveGame('keeper.t3v', ['Place' -> 'Hall']);
}

class T3StackInfo: object
    construct(func, obj, prop, selfObj, args, source, locals, named, frame) { descriptor = frame; }
    descriptor = nil
;
export T3StackInfo;

frameOf(argument) { return t3GetStackTrace(1, T3GetStackDesc).descriptor; }

describe(things)
{
    local table = things[3];
    show(things[1].name, things[2], table['one'], table[70000], table[[world, 'x']], table['absent'],
         things[4].getNext(), things[5]['pet'] == things[1], things[6](), world.propDefined(t3AllocProp()),
         things[7].isActive());
}

restore(file)
{
    local things = world.things = new Vector();
    savepoint();
    try
    {
        restoreGame(file);
        show('restored');
    }
    catch (RuntimeError error)
    {
        show(error.errno_, world.things == things && undo() ? 'untouched' : 'disturbed');
    }
}
