#charset "us-ascii"
#include <tads.h>

/*
 *   The machine knows nothing of a program's names. Where it needs one of the
 *   program's classes or properties, it looks for a role in the image's table of
 *   exports. "export symbol 'role';" fills a role, and each can be filled once.
 *   The library's _main.t exports RuntimeError in this way.
 */

/* The machine calls this property in place of one that an object lacks. */
export shrug 'propNotDefined';

/* It asks this object, through this method, for the text of a value that has none. */
export harbourmaster 'reflection.reflectionServices';
export identify 'reflection.valToSymbol';

property sing;

dinghy: object;

parrot: object
    speak() { "Pieces of eight!\n"; }
    shrug(prop, [args]) { "The parrot cannot <<toString(prop)>>.\n"; }
;

harbourmaster: object
    identify(value)
    {
        if (value == dinghy)
            return 'a dinghy';
        return value == &sing ? 'sing' : 'something';
    }
;

main(args)
{
    "Here is <<toString(dinghy)>>.\n";
    parrot.speak();
    parrot.sing();
}
