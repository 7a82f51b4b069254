#include "../prelude.h"

class Item: object nick = 'Item';
class Tool: Item nick = 'Tool';
apple: Item nick = 'apple';
saw: Tool nick = 'saw';
modify saw sharp = true;

walk(kind, flags)
{
    local names = [];
    for (local found = firstObj(kind, flags); found != nil; found = nextObj(found, kind, flags))
        names += found.nick;
    return names.sort();
}

main(args)
{
    local made = new Tool();
    made.nick = 'made';
    show(walk(Item, ObjInstances)); // expect: [apple,made,saw]

    // The original of a modified object counts as a class.
    show(walk(Item, ObjClasses)); // expect: [Tool,saw]
    show(walk(Tool, ObjAll), firstObj(apple)); // expect: [made,saw,saw] nil
    show(firstObj(Collection, ObjClasses).ofKind(Collection), firstObj(ObjClasses).isClass()); // expect: true true
    showError({: firstObj(nil)}); // expect: error 2304
}
