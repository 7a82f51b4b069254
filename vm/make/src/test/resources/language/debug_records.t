// build: -d
#include "show.h"

/* The caller's variables, as name=value in order of name. */
variables()
{
    local table = t3GetStackTrace(2, T3GetStackLocals).locals_;
    return table.keysToList().sort().mapAll({name: name + '=' + text(table[name])}).join(' ');
}

/* Displays the caller's line, counted from the given one. */
lineFrom(base)
{
    "<<t3GetStackTrace(2).srcInfo_[2] - base>> ";
    return true;
}

scopes(a, b = 2)
{
    {
        local inner = 3;
        show(variables());                    // expect: a=1 b=2 inner=3
        [4].forEach({c: show(variables(), a + inner + c)}); // expect: a=1 c=4 inner=3 8
    }
    for (local i in 5..5)
        show(variables());                    // expect: a=1 b=2 i=5
    show(variables());                        // expect: a=1 b=2
}

main(args)
{
    scopes(1);

    local base = __LINE__;
    for (local i = 0; lineFrom(base) && i < 1; lineFrom(base), ++i)
    {
        show(lineFrom(base));                 // expect: 1 3 true
    }
    show();                                   // expect: 1 1

    base = __LINE__;
    local results = [1].mapAll(function(x)
    {
        return lineFrom(base) && x;
    }) + lineFrom(base);
    show(results);                            // expect: 3 1 [true, true]
}
