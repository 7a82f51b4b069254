#include "../prelude.h"

class Base: object nick = 'Base' path() { return ['Base']; } size = 1;
class Left: Base nick = 'Left' path() { return ['Left'] + inherited(); };
class Right: Base nick = 'Right' path() { return ['Right'] + inherited(); } size = 2;
class Both: Left, Right nick = 'Both' path() { return ['Both'] + inherited(); };
diamond: Both nick = 'diamond' viaRight() { return inherited Right.path(); };

helper: object whoAmI() { return [self, targetobj, definingobj]; } nick = 'helper';
boss: object whoAmI() { return delegated helper; } nick = 'boss';

export propNotDefined;
echo: object propNotDefined(prop, [rest]) { return [prop == &missing] + rest; };
property missing, late, greet;

class Pair: object construct(a, b) { sum = a + b; } sum = 0;

modify String shout() { return toUpper() + '!'; };
modify String shout() { return inherited() + '!'; };
modify Object tag() { return 'any'; };

main(args)
{
    show(diamond.path());                       // expect: [Both,Left,Right,Base]
    show(diamond.size, diamond.viaRight());     // expect: 2 [Right,Base]
    show(boss.whoAmI());                        // expect: [boss,helper,helper]
    show(echo.missing(4, 5), diamond.missing);  // expect: [true,4,5] nil

    // Each change must reach lookups that were already cached.
    show(diamond.late);                         // expect: nil
    savepoint();
    Base.late = 'added';
    Left.size = 7;
    show(diamond.late, diamond.size);           // expect: added 7
    Both.setSuperclassList([Right]);
    show(diamond.path(), diamond.ofKind(Left)); // expect: [Both,Right,Base] nil
    undo();
    show(diamond.late, diamond.size, diamond.ofKind(Left)); // expect: nil 2 true
    Base.setMethod(&greet, method(name) { return nick + ' greets ' + name; });
    show(diamond.greet('you'));                 // expect: diamond greets you
    Base.setMethod(&greet, 'plain text\n');
    diamond.greet;                              // expect: plain text

    show(diamond.propDefined(&size, PropDefGetClass), diamond.propType(&path)); // expect: Right 11
    show(Pair.createInstance(1, 2).sum, TadsObject.createInstanceOf([Pair, 3, 4], Left).sum); // expect: 3 7
    local twin = diamond.createClone();
    twin.nick = 'twin';
    show(twin, diamond, twin.getSuperclassList()); // expect: twin diamond [Both]
    show('hi'.shout(), 'hi'.tag(), diamond.tag()); // expect: HI!! any any
    show([1].ofKind(Collection), List.ofKind(Object), diamond.ofKind(TadsObject)); // expect: true true true
    showError({: diamond.size(1) });            // expect: error 2201
    showError({: diamond.missing.size });       // expect: error 2203
}
