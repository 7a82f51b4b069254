/* Lookup tables list their entries in the standard order, whatever has been removed or undone. */
#include "../prelude.h"

holder: object kept = nil;

main(args)
{
    local t = ['a' -> 1, 'b' -> 2, 'c' -> 3, 'd' -> 4, * -> 'none'];
    show(t['b'], t['z'], t.getBucketCount(), t.getEntryCount(), t.isKeyPresent('z')); // expect: 2 none 13 4 nil
    show(t.removeElement('a'), t.removeElement('c'), t.removeElement('z')); // expect: 1 3 nil
    t['e'] = 5;
    t['f'] = 6;
    t['g'] = 7;
    show(t.keysToList(), t.valsToList(), t.nthKey(2), t.nthVal(3), t.nthKey(0), t.nthVal(0));
    // expect: [e,b,f,d,g] [5,2,6,4,7] b 6 nil none

    savepoint();
    t.removeElement('b');
    t.applyAll({key, value: key + value});
    t.setDefaultValue(0);
    show(t.valsToList(), t.getDefaultValue()); // expect: [e5,f6,d4,g7] 0
    undo();
    show(t.keysToList(), t.valsToList(), t.getDefaultValue()); // expect: [e,b,f,d,g] [5,2,6,4,7] none

    local seen = [];
    foreach (local value in t)
    {
        t.removeElement('g');
        seen += value;
    }
    t.forEach({value: seen += value});
    t.forEachAssoc({key, value: seen += key});
    show(seen); // expect: [5,2,6,4,7,5,2,6,4,e,b,f,d]

    local keys = new LookupTable(1, 1);
    keys[[1, 'a']] = 'list';
    keys[nil] = 'nil';
    keys[&kept] = 'property';
    keys[holder] = 'object';
    show(keys[new Vector([1, 'a'])], keys[nil], keys[&kept], keys[holder], keys[0]);
    // expect: list nil property object nil

    local buffer = new StringBuffer();
    buffer.append('b');
    show(t[buffer], ['a', 'b'].indexOf(buffer)); // expect: 2 2

    local churned = new LookupTable(4, 2), seed = 1, digest = 0;
    for (local i = 0; i < 3000; ++i)
    {
        seed = seed * 75 % 65537;
        if (seed % 3 == 0)
            churned.removeElement('k' + seed % 400);
        else
            churned['k' + seed % 400] = i;
    }
    churned.forEach({x: digest = (digest * 31 + x) % 1000003});
    show(churned.getEntryCount(), digest); // expect: 277 102475

    local weak = weakTable();
    t3RunGC();
    show(weak.keysToList()); // expect: [kept,number]

    showError({: t.nthKey(9)}); // expect: error 2015
    showError({: new LookupTable(0, 1)}); // expect: error 2306
    showError({: new LookupTable(5)}); // expect: error 2306
}

weakTable()
{
    local weak = new WeakRefLookupTable();
    weak['lost'] = new Vector();
    weak['kept'] = holder.kept = new Vector();
    weak['number'] = 1;
    return weak;
}
