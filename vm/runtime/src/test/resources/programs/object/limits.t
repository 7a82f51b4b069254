/* Beyond the reference, whose stack holds a few hundred calls. */
#include "../prelude.h"

depth(n) { return n == 0 ? 0 : 1 + depth(n - 1); }
depthThroughCallbacks(n) { return n == 0 ? 0 : 1 + [n - 1].mapAll(depthThroughCallbacks)[1]; }
forever(n) { return [n].mapAll(forever); }

class Scrap: object finalize() { counter.finalized++; };
counter: object value = 0 finalized = 0;

main(args)
{
    show(depth(10000), depthThroughCallbacks(10000)); // expect: 10000 10000
    showError({: depth(-1) });                        // expect: error 2303
    showError({: forever(1) });                       // expect: error 2303

    for (local i in 1..300)
    {
        savepoint();
        counter.value = new Vector([i]);
    }
    for (local i in 1..200000)
        new Scrap();
    show(counter.finalized > 100000);                 // expect: true

    local levels = 0;
    while (undo())
        ++levels;
    show(levels, counter.value);                      // expect: 255 #[45]
}
