// build: -nopre
#include "show.h"
#include <vector.h>

/* How many vectors hold just a property, as the one does in which the machine counts properties. */
counters()
{
    local total = 0;
    for (local found = firstObj(); found != nil; found = nextObj(found))
    {
        if (found.ofKind(Vector) && found.length() == 1 && dataType(found[1]) == TypeProp)
            total++;
    }
    return total;
}

main(args)
{
    savepoint();
    show('at first', counters());   // expect: at first 1
    t3AllocProp();
    undo();
    t3RunGC();
    show('later', counters());      // expect: later 1
}
