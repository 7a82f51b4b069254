/* Iterators, and objects of the program's own that stand in for iterators and lists. */
#include "../prelude.h"

class Countdown: object
    construct(start) { left = start; }
    left = 0
    createIterator() { return self; }
    isNextAvailable() { return left > 0; }
    getNext() { return left--; }
;

squares: object
    length = 3
    operator [](index) { return index * index; }
;

/* The remaining values, each followed by its key. */
drain(iterator)
{
    local seen = [];
    while (iterator.isNextAvailable())
    {
        seen += iterator.getNext();
        seen += iterator.getCurKey();
    }
    return seen;
}

main(args)
{
    local iterator = ['a', 'b'].createIterator();
    showError({: iterator.getCurKey()}); // expect: error 2027
    show(iterator.getNext()); // expect: a
    show(iterator.getCurKey(), iterator.getCurVal(), iterator.isNextAvailable()); // expect: 1 a true
    show(drain(iterator)); // expect: [b,2]
    showError({: iterator.getNext()}); // expect: error 2027
    iterator.resetIterator();
    show(iterator.getNext()); // expect: a

    local vector = new Vector([1, 2]);
    iterator = vector.createLiveIterator();
    vector.append(3)[1] = 'live';
    show(drain(iterator)); // expect: [live,1,2,2]

    local table = ['k' -> 'v'];
    iterator = table.createLiveIterator();
    showError({: iterator.getCurVal()}); // expect: error 2027
    table['later'] = 'w';
    show(drain(iterator)); // expect: [v,k,w,later]
    showError({: iterator.getNext()}); // expect: error 2027

    local seen = [];
    foreach (local number in new Countdown(3))
        seen += number;
    show(seen); // expect: [3,2,1]

    local list = [1, 4].append(9);
    show(list + squares, list.append(2) - squares, new Vector(squares)); // expect: [1,4,9,1,4,9] [2] #[1,4,9]
    local constant = [1, 4, 9];
    show(list == squares, squares == list, constant == squares, [list].indexOf(squares)); // expect: true nil nil 1
}
