/* Restoring brings back every persistent object, and leaves transient ones alone. */
#include "../prelude.h"

class Animal: object sound = 'none';
class Cat: Animal sound = 'purr';

world: Animal count = 0 things = nil fleeting = nil extra = nil;
transient session: object count = 0;

main(args)
{
    local vector = new Vector(['text ' + 1, [2, 'x' + 3], 4.5]), total = 10;
    local table = new LookupTable(), weak = new WeakRefLookupTable(), iterator = vector.createIterator();
    table['gone'] = 0;
    table['self'] = table;
    table.removeElement('gone');
    table.setDefaultValue('default');
    weak['kept'] = vector;
    iterator.getNext();
    world.things = [vector, table, weak, iterator, {: ++total}, new Cat()];
    world.fleeting = new transient Cat();
    world.count = 1;
    world.setSuperclassList([Cat]);
    world.extra = t3AllocProp();
    saveGame('state.t3v', ['place' -> 'hall', 1 -> 'ignored']);

    local later = t3AllocProp();
    savepoint();
    world.count = session.count = 2;
    world.setSuperclassList([Animal]);
    world.(later) = Cat.sound = 'unsaved';
    vector.setLength(0);
    restoreGame('state.t3v');

    local things = world.things;
    show(world.count, session.count, world.sound, world.fleeting, world.propDefined(later));
    // expect: 1 2 purr nil nil
    show(things[1], things[3]['kept'], things[4].getNext(), things[5](), total, things[6].sound);
    // expect: #[text 1,[2,x3],4.5] #[text 1,[2,x3],4.5] [2,x3] 11 10 purr
    things[2]['new'] = 1;
    show(things[2].keysToList(), things[2]['self'] == things[2], things[2]['other']);
    // expect: [new,self] true default
    show(t3AllocProp() == later, undo()); // expect: true nil

    showError({: restoreGame('missing.t3v')}); // expect: error 103
    showError({: restoreGame('program.t3')}); // expect: error 1201
    showError({: saveGame('state.t3v', world)}); // expect: error 2304
    show(world.count); // expect: 1
}
