#include "show.h"

counter: object
    n = 0
    grid = [[0, 0], [0, 0]]
    store = static new Vector([1, 2])
    getStore() { return store; }
    bump() { return [n++, ++n, n--, n]; }
;

class Money: object
    construct(amount) { self.amount = amount; }
    amount = 0
    operator +(more) { return new Money(amount + more); }
    operator [](i) { return amount * i; }
    operator []=(i, value) { return new Money(value / i); }
;

onParameter(n)
{
    n += 2;
    return [n++, n, --n];
}

main(args)
{
    local n = 5;
    show(n++, 0);                       // expect: 5 0
    show(n -= 200, 0);                  // expect: -194 0
    show(n += 100000);                  // expect: 99806
    n = 6;
    n <<= 4; n >>= 1; n |= 3; n &= 62; n ^= 1; n %= 20; n /= 2; n >>>= 1;
    show(n);                            // expect: 2
    show(onParameter(1));               // expect: [2, 2, 2]
    show(counter.bump());               // expect: [0, 0, 0, 0]

    local c = counter, p = &n;
    c.n = 10;
    show(c.n++);                        // expect: 10
    show(--c.(p));                      // expect: 10
    show(c.grid[2][1]++);               // expect: 0
    show(++c.grid[2][1]);               // expect: 2
    show(c.grid);                       // expect: [[0, 0], [2, 0]]

    /* A list is copied, and the copy goes back where the list came from. */
    local first = [1, [2]], second = first;
    second[2][1] = 9;
    show(first, second);                // expect: [1, [2]] [1, [9]]

    /* A method's result is not written back over the method. */
    c.getStore()[1] = 5;
    show(c.propType(&getStore) == TypeCode, c.store.toList()); // expect: true [5, 2]

    local m = new Money(3);
    m++;
    m += 6;
    show(m[2]);                         // expect: 20
    m[2] = 8;
    show(m.amount);                     // expect: 4

    local a, b;
    a = b = c.n = 7;
    show(a, b, c.n);                    // expect: 7 7 7
}
