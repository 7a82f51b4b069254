#include "show.h"

box: object
    size = 1
    items = [1, [2, 3]]
    join2(a, b) { return [a, b]; }
;

class Pair: object
    construct(a, b) { both = [a, b]; }
    both = nil
;

pair(a, b) { return [a, b]; }
named(a, b, x:, y:) { return [a, b, x, y]; }
all([values]) { return values; }

main(args)
{
    show(seen('a', 1) + seen('b', 2) * seen('c', 3));              // expect: a b c 7
    show(pair(seen('a', 1), seen('b', 2)));                        // expect: b a [1, 2]
    show([seen('a', 1), seen('b', 2)]);                            // expect: b a [1, 2]
    show(seen('o', box).join2(seen('a', 1), seen('b', 2)));         // expect: b a o [1, 2]
    show(seen('o', box).(seen('p', &join2))(1, seen('b', 2)));     // expect: b o p [1, 2]
    show((seen('f', pair))(seen('a', 1), seen('b', 2)));           // expect: b a f [1, 2]
    show(new Pair(seen('a', 1), seen('b', 2)).both);               // expect: b a [1, 2]
    show(seen('l', [5, 6])[seen('i', 2)]);                         // expect: l i 6
    show('<<seen('a', 1)>>-<<seen('b', 2)>>');                     // expect: a b 1-2
    show([seen('k', 1) -> seen('v', 2), * -> seen('d', 3)][9]);    // expect: d v k 3
    show(all(seen('a', 1), seen('l', [2, 3])..., seen('b', 4)));   // expect: b l a [1, 2, 3, 4]
    show(named(seen('a', 1), x: seen('x', 3), seen('b', 2), y: seen('y', 4))); // expect: y x b a [1, 2, 3, 4]

    show(seen('o', box).size = seen('v', 2));                      // expect: v o 2
    show(seen('o', box).size += seen('v', 3));                     // expect: o v 5
    show(seen('o', box).(seen('p', &size)) *= seen('v', 2));       // expect: o p v 10
    show(seen('o', box).items[seen('i', 1)] = seen('v', 7));       // expect: v o i 7
    show(seen('o', box).items[seen('i', 2)][seen('j', 1)] -= seen('v', 5)); // expect: o i j v -3
    show(box.items);                                               // expect: [7, [-3, 3]]

    show(seen('a', nil) && seen('b', 1));                          // expect: a nil
    show(seen('a', 0) || seen('b', 'x') || seen('c', 1));          // expect: a b true
    box || seen('never', 1);
    show((box || nil) && [1]);                                     // expect: true
    show(seen('a', 0) ?? seen('b', 1));                            // expect: a 0
    show(seen('a', 2) is in (seen('b', 1), seen('c', 2), seen('d', 3))); // expect: a b c true
    show(seen('a', 2) not in (seen('b', 1)));                      // expect: a b true
    show((seen('a', 1), seen('b', 2)));                            // expect: a b 2

    /* Only the argument that rand() picks is evaluated. */
    local count = 0;
    rand(++count, ++count, ++count);
    show(count);                                                   // expect: 1
}
