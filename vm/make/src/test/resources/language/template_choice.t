#include "show.h"

property first, second;

class Base: object;
class Mixin: object;
class Plain: Base;
class Mixed: Mixin, Base;
class Special: Base;
Base template 'base';
Mixin template 'mixin';
Special template 'special';

repeated: Mixed, Mixin 'x';
redundant: Plain, Mixin, Base 'x';
diamond: Plain, Mixed 'x';
overridden: Plain, Special 'x';

class Optional: object;
Optional template 'first'? 'second';
one: Optional 'x';
two: Optional 'x' 'y';

class Longer: Base;
Longer template 'first'? inherited;
longer: Longer 'x';

class Either: Plain, Mixed;
Either template +first inherited;
either: Either +1 'x';

main(args)
{
    show(repeated.mixin, repeated.base); // expect: x nil
    show(redundant.mixin, redundant.base); // expect: nil x
    show(diamond.mixin, diamond.base); // expect: nil x
    show(overridden.special, overridden.base); // expect: x nil
    show(one.first, one.second, two.first, two.second); // expect: nil x x y
    show(longer.first, longer.base); // expect: nil x
    show(either.mixin, either.base); // expect: nil x
}
