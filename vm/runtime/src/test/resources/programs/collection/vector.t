/* The methods and operators of Vector, and what undo and iterators see of its changes. */
#include "../prelude.h"

#define V(elements...) new Vector([elements])

main(args)
{
    show(new Vector(), new Vector(5), new Vector(5, 2), new Vector(1, [1, 2]), new Vector(V(1)));
    // expect: #[] #[] #[nil,nil] #[1,2] #[1]
    local v = V(1, 2);
    v[4] = 4;
    show(v + [5], v - nil, v, v.toList(2), v.toList(-2, 1), v.toList(9));
    // expect: #[1,2,nil,4,5] #[1,2,4] #[1,2,nil,4] [2,nil,4] [nil] []
    show(V(1, 2).copyFrom([7, 8, 9], 2, 2, 5), V(1, 2, 3).fillValue(0, -2), V(1).fillValue(0, 2, 2));
    // expect: #[1,8,9] #[1,0,0] #[1,0,0]
    show(V(1).append([2]), V(1).appendAll([2, 3]), V(1, 1).appendUnique([2, 1]), V(1).prepend(0));
    // expect: #[1,[2]] #[1,2,3] #[1,2] #[0,1]
    show(V(1, 2).insertAt(-1, 'a'), V(1, 2, 3).removeRange(-2, -1), V(1, 2, 1).removeElement(1));
    // expect: #[1,a,2] #[1] #[2]
    show(V(1, 2, 3).splice(2, 1, 'a', 'b'), V(1, 2, 3).setLength(1).setLength(2), V(1, 2).removeElementAt(1));
    // expect: #[1,a,b,3] #[1,nil] #[2]
    show(V(1, 2).applyAll({x: -x}), V(1, 2).mapAll({x: -x}), V(1, 2).subset({x: x > 1}), V(2, 2).getUnique());
    // expect: #[-1,-2] #[-1,-2] #[2] #[2]
    show(Vector.generate({i: i}, 2), V(2, 1).minVal(), V(2, 1).join('+'), V(1, 2) == [1, 2]);
    // expect: #[1,2] 1 2+1 true

    local growing = V(1);
    growing.forEach({x: x < 3 ? growing.append(x + 1) : nil});
    show(growing); // expect: #[1,2,3]

    local seen = [];
    foreach (local x in growing)
    {
        growing.setLength(1).append(9)[1] = 0;
        seen += x;
    }
    show(seen, growing); // expect: [1,2,3] #[0,9]

    local kept = V(1, 2);
    savepoint();
    kept.append(3);
    local iterator = kept.createIterator();
    savepoint();
    kept[1] = 'a';
    undo();
    show(kept); // expect: #[1,2,3]
    undo();
    kept.append('new');
    iterator.getNext();
    iterator.getNext();
    show(kept, iterator.getNext()); // expect: #[1,2,new] 3

    local f = {: v}, g = {: v};
    show(f == f, f == g, ([] + f).length()); // expect: true nil 1

    local one = V(nil), other = V(nil);
    one[1] = one;
    other[1] = other;
    showError({: one == other}); // expect: error 2030
    showError({: v[5]}); // expect: error 2015
    showError({: v[0] = 1}); // expect: error 2015
    showError({: v.setLength(-1)}); // expect: error 2306
    showError({: v.splice(9, 1)}); // expect: error 2015
    showError({: new Vector('a')}); // expect: error 2304
}
