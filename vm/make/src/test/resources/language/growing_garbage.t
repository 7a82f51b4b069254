#include <tads.h>

/* An object that grows after it is made brings the next collection nearer, as one that is made large does. */

tally: object finalized = 0;

class Holder: object
    construct(value) { contents = value; }
    contents = nil
    finalize() { ++tally.finalized; }
;

collects(name, make)
{
    /* The first collection only finalizes the last case's garbage, which would then count as live. */
    t3RunGC();
    t3RunGC();
    tally.finalized = 0;
    for (local i in 1..1500)
        new Holder(make());
    "<<name>>: <<tally.finalized > 0 ? 'collected' : 'kept'>>\n";
}

main(args)
{
    // expect: filled: collected
    collects('filled', {: new Vector(1).fillValue(0, 1, 1000)});
    // expect: appended: collected
    collects('appended', function()
    {
        local v = new Vector();
        for (local i in 1..400)
            v.append(i);
        return v;
    });
    // expect: table: collected
    collects('table', function()
    {
        local t = new LookupTable();
        for (local i in 1..100)
            t[i] = i;
        return t;
    });
    // expect: buffer: collected
    local text = makeString('x', 10000);
    collects('buffer', {: new StringBuffer().append(text)});
}
