#include "show.h"

/* Shows the elements that a method visits, and its result, when the callback's first two calls change the vector. */
visit(prop, change, answer?)
{
    local vector = new Vector([1, 2, 3, 4]), visited = [];
    local result = vector.(prop)(function([args])
    {
        visited += args[args.length()];
        if (visited.length() <= 2)
            change(vector);
        return answer == nil ? nil : answer(visited.length());
    });
    show(visited, dataType(result) == TypeObject ? result.toList() : result);
}

main(args)
{
    local grow = {v: v.append(9)}, shrink = {v: v.removeElementAt(1)}, push = {v: v.prepend(0)};
    visit(&forEach, grow); // expect: [1, 2, 3, 4, 9, 9] nil
    visit(&forEachAssoc, shrink); // expect: [1, 3] nil
    visit(&mapAll, grow, {n: n}); // expect: [1, 2, 3, 4, 9, 9] [1, 2, 3, 4, 5, 6]
    visit(&applyAll, grow, {n: n}); // expect: [1, 2, 3, 4, 9, 9] [1, 2, 3, 4, 5, 6]

    visit(&subset, grow, {n: true}); // expect: [1, 2, 3, 4] [1, 2, 3, 4]
    visit(&subset, shrink, {n: true}); // expect: [1, 3, nil, nil] [1, 3, nil, nil]
    visit(&indexWhich, grow); // expect: [1, 2, 3, 4] nil
    visit(&countWhich, grow, {n: true}); // expect: [1, 2, 3, 4] 4
    visit(&countWhich, shrink, {n: true}); // expect: [1, 3, nil, nil] 4
    visit(&valWhich, push, {n: n == 2}); // expect: [1, 1] 0
    visit(&lastValWhich, push, {n: n == 2}); // expect: [4, 2] 1
    visit(&lastIndexWhich, {v: v.setLength(1)}); // expect: [4, nil, nil, 1] nil
    visit(&indexOfMax, push, {n: n}); // expect: [1, 1, 1, 2] 4
    visit(&minVal, shrink, {n: n}); // expect: [1, 3, nil, nil] 1

    local vector = new Vector([4, 2, 3, 1]), states = [];
    vector.sort(SortAsc, function(a, b) { states = states.appendUnique([vector.join()]); return a - b; });
    show(states); // expect: [4231, 1234]

    vector = new Vector([4, 2, 3, 1]);
    vector.sort(SortAsc, function(a, b) { vector[5] = 0; return a - b; });
    show(vector.toList()); // expect: [1, 2, 3, 4, 0]
}
