/* Intrinsics used in ways that their manual pages pass over. */
#include "../prelude.h"

class Scrap: object finalize() { tally.gone++; };
tally: object gone = 0;
litter() { new Scrap(); return nil; }

/* toString waits for this method inside the interpreter. */
sweeper: object objToString() { litter(); t3RunGC(); return 'swept'; };

main(args)
{
    local plain = TadsObject.createInstance();
    show(plain.getSuperclassList() == [TadsObject], plain.isTransient()); // expect: true nil
    show(TadsObject.createTransientInstance().isTransient());             // expect: true

    try { [1].forEach({a, b: nil}); }
    catch (RuntimeError error) { show(error.errno_, error.exceptionMessage); }
    // expect: 2202 argument mismatch calling List.forEach - function definition is incorrect
    showError({: Vector.generate({a, b: nil}, 1) });                      // expect: error 2202

    show(new LookupTable().setDefaultValue(5)['absent']);                 // expect: 5

    local buffer = new StringBuffer().append('a');
    showError({: buffer[1] = 70000 });                                    // expect: error 2306

    show(toString(sweeper));                                              // expect: swept
    show(tally.gone);                                                     // expect: 1

    Date.setLocaleInfo(0, 'Eis,Wei\u00df,M\u00e4rz');
    show(new Date('15 WEISS 1950', 0).formatDate('%F', 0));               // expect: 1950-02-15
}
