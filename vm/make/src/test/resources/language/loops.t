#include "show.h"

enum red, green;
holder: object item = nil;

kind(value)
{
    local found = '';
    switch (value)
    {
    case 1:
        found += 'one,';
    case 1 + 1:
        found += 'two';
        break;
    default:
        found += 'other,';
    case 'text':
    case [1, 2]:
    case red:
    case &item:
    case holder:
    case nil:
        found += 'known';
    }
    return found;
}

main(args)
{
    for (local i in 1..3) "<<i>> ";
    show();                                            // expect: 1 2 3
    for (local i in 5..1 step -2) "<<i>> ";
    show();                                            // expect: 5 3 1
    foreach (local stride in [2, -2])
        for (local i in seen('from', 0)..seen('to', stride * 2) step seen('by', stride)) "<<i>> ";
    show();                                            // expect: from to by 0 2 4 from to by 0 -2 -4
    for (local n = 1, local x in ['a', 'b', 'c'], local i in 7..20; n < 3; ++n) "<<n>><<x>><<i>> ";
    show();                                            // expect: 1a7 2b8
    foreach (holder.item in [4, 5]) ;
    show(holder.item);                                 // expect: 5

    local n = 0;
    do
    {
        if (++n == 2)
            continue;
        "<<n>> ";
    } while (n < 3);
    while (true)
        if (--n == 0)
            break;
    show(n);                                           // expect: 1 3 0

rows:
    for (local row in 1..3)
    {
        for (local column in 1..3)
        {
            switch (column - row)
            {
            case 1:
                continue rows;
            case -2:
                break rows;
            case -1:
                continue;
            }
            "<<row>><<column>> ";
        }
    }
block:
    {
        if (n == 0)
            break block;
        "skipped";
    }
    show();                                            // expect: 11 22

    /* A label keeps alive a branch that a constant rules out. */
    if (nil)
    {
    again:
        "again ";
    }
    if (++n < 3)
        goto again;
    show(n);                                           // expect: again again 3

    show([1, 2, 3, green].mapAll(kind));               // expect: [one,two, two, other,known, other,known]
    show(['text', [1, 2], red, &item, holder, nil].mapAll(kind).getUnique()); // expect: [known]
}
