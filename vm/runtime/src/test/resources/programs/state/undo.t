#include "../prelude.h"

/* Undo keeps some old states whole and others as the values that differ. Any mixture must unwind in order. */

class Base: object size = 1 colour = 'red';
class Other: object size = 100;
heir: Base;
box: Base held = nil label = 'a';
property extra;

finalized: object count = 0;
class Token: object
    construct(name) { nick = name; }
    finalize() { ++finalized.count; }
;

main(args)
{
    // Values come back a level at a time, for heirs too.
    for (local i = 2; i <= 4; ++i) { savepoint(); Base.size = i; }
    savepoint();
    undo(); show(heir.size);                                // expect: 4
    undo(); show(heir.size);                                // expect: 3
    undo(); show(heir.size);                                // expect: 2
    undo(); show(heir.size, heir.colour);                   // expect: 1 red

    // One level is added to after each of several undos.
    savepoint();
    box.label = 'b';
    savepoint(); undo();
    box.label = 'a'; box.held = 1;
    savepoint(); undo();
    box.label = 'c';
    savepoint(); undo();
    show(box.label, box.held);                              // expect: c 1
    undo(); show(box.label, box.held);                      // expect: a nil

    // A property or superclass comes between assignments.
    savepoint(); box.label = 'd';
    savepoint(); box.extra = 1; box.label = 'e';
    savepoint(); box.extra = 2;
    savepoint(); box.setSuperclassList([Other]); box.label = 'f';
    savepoint(); undo();
    undo(); show(box.label, box.extra, box.size);           // expect: e 2 1
    undo(); show(box.label, box.extra);                     // expect: e 1
    undo(); show(box.label, box.propDefined(&extra));       // expect: d nil
    undo(); show(box.label);                                // expect: a

    // The second addition to a level happens to cancel the first.
    savepoint(); box.setSuperclassList([Other]);
    savepoint(); undo();
    box.setSuperclassList([Base]);
    savepoint(); undo();
    undo(); show(box.size);                                 // expect: 1

    // An old value lives for as long as undo can bring it back.
    box.held = new Token('kept');
    savepoint(); box.held = nil;
    savepoint();
    t3RunGC(); t3RunGC();
    show(finalized.count);                                  // expect: 0
    undo(); undo(); show(box.held);                         // expect: kept
}
