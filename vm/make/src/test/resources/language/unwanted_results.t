#include "show.h"

counter: object
    operator +(amount) { "applied <<amount>> "; return self; }
    operator [](index) { "applied <<index>> "; return self; }
    operator negate() { "applied "; return self; }
;

/* An operator whose result is not wanted is not applied, but its operands are evaluated. */
main(args)
{
    local target = counter, nothing = nil;
    "one " + "two " + "three\n";                        // expect: one two three
    target + seen('sum', 1);
    target[seen('index', 2)];
    -seen('negation', target);
    nothing * 2;
    "\n";                                               // expect: sum index negation
    target = target + 3;
    "\n";                                               // expect: applied 3

    target && "and ";
    nothing && "never ";
    nothing || "or ";
    target || "never ";
    nothing ?? "default ";
    target ?? "never ";
    target ? "a" + "b " : "never ";
    rand("either\n", "either\n");                       // expect: and or default ab either
}
