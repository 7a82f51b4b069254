/* The methods and operators of List. */
#include "../prelude.h"

main(args)
{
    local l = [3, 1, 4, 1, 5];
    show(l + 9, l + [2, [6]], l + new Vector([7]), l - 1, l - [3, 5], l - []);
    // expect: [3,1,4,1,5,9] [3,1,4,1,5,2,[6]] [3,1,4,1,5,7] [3,4,5] [1,4,1] [3,1,4,1,5]
    show(l == [3, 1, 4, 1, 5], l == new Vector(l), l == [3], [l, 1] == [l, 1.0]);
    // expect: true true nil true
    show(l.sublist(2), l.sublist(-2), l.sublist(2, -1), l.sublist(0), l.sublist(9), l.sublist(-9, 2));
    // expect: [1,4,1,5] [1,5] [1,4,1] [] [] []
    show(l.car(), l.cdr(), [].car(), [].cdr(), l.length()); // expect: 3 [1,4,1,5] nil nil 5
    show(l.indexOf(1), l.lastIndexOf(1), l.countOf(1), l.indexOf(2), l.indexOf(4.0)); // expect: 2 4 2 nil 3
    show(l.subset({x: x > 2}), l.mapAll({x: x * 2}), l.countWhich({x: x - 1})); // expect: [3,4,5] [6,2,8,2,10] 3
    show(l.indexWhich({x: x > 3}), l.valWhich({x: x > 3}), l.valWhich({x: x > 9})); // expect: 3 4 nil
    show(l.lastIndexWhich({x: x < 4}), l.lastValWhich({x: x < 5}), [].lastValWhich({x: true})); // expect: 4 1 nil
    show(l.getUnique(), l.appendUnique([9, 3, 9]), l.intersect([1, 5, 1]), l.intersect([5, 4, 1, 0, 0, 0]));
    // expect: [3,1,4,5] [3,1,4,5,9] [1,5,1] [1,4,1,5]
    show(l.append([1]), l.prepend(0), l.insertAt(-1, 'a', 'b'), l.insertAt(0, 'z'));
    // expect: [3,1,4,1,5,[1]] [0,3,1,4,1,5] [3,1,4,1,a,b,5] [3,1,4,1,5,z]
    show(l.removeElementAt(-1), l.removeRange(2, -2), l.splice(2, 2, 'x'), l.splice(9, 9, 'x'));
    // expect: [3,1,4,1] [3,5] [3,x,1,5] [3,1,4,1,5,x]
    show([1, nil, true, 'a', [2, nil]].join('-'), l.join(), 'as text: ' + [1, nil, [true]]);
    // expect: 1--true-a-2, 31415 as text: 1,nil,true
    show(l.minVal(), l.maxVal(), l.indexOfMin(), l.indexOfMax({x: -x}), l.maxVal({x: x * 10}));
    // expect: 1 5 2 2 50
    show(List.generate({i: i * i}, 3), List.generate({: 'x'}, 2), List.generate({i: i}, 0));
    // expect: [1,4,9] [x,x] []
    ['a'].forEachAssoc({i, x: show(i, x)}); // expect: 1 a

    local copy = l;
    copy[2] = 'changed';
    show(l, copy, l[2.0]); // expect: [3,1,4,1,5] [3,changed,4,1,5] 1

    local long = List.generate({i: i % 70}, 200) + [1.0, 'a', 'a', [1], new Vector([1]), 99.0, 99];
    show(long.getUnique().sublist(69), (long - long.sublist(1, 69)).getUnique(), long.intersect(long).length());
    // expect: [69,0,a,[1],99] [0,a,[1],99] 207

    showError({: l[0]}); // expect: error 2015
    showError({: l['1']}); // expect: error 2004
    showError({: copy[6] = 1}); // expect: error 2015
    showError({: l.insertAt(7, 1)}); // expect: error 2015
    showError({: l.removeElementAt(0)}); // expect: error 2015
    showError({: l.removeRange(3, 2)}); // expect: error 2015
    showError({: l.appendUnique(1)}); // expect: error 2020
    showError({: l.join(1)}); // expect: error 2304
    showError({: [].maxVal()}); // expect: error 2306
    showError({: l.mapAll(1)}); // expect: error 2013
    showError({: List.generate({: 1}, -1)}); // expect: error 2306
}
