#include "show.h"

class Minor: Exception;
class Major: Exception;

fail(kind) { throw kind.createInstance(); }

returning()
{
    local n = 1;
    try
    {
        try { return n; }
        finally { n = 2; "inner "; }
    }
    finally { "outer<<n>> "; }
}

overriding()
{
    try { fail(Minor); }
    finally { return 'finally wins'; }
}

classify(kind)
{
    try
    {
        try { fail(kind); }
        catch (Minor e) { "minor "; fail(Major); }
        catch (Major e) { "major "; }
        finally { "finally "; }
    }
    catch (Exception e) { "escaped "; }
    show();
}

failsJustBefore()
{
    fail(Minor);
    try { "unreached"; }
    catch (Minor e) { "wrong handler"; }
}

class Guarded: object
    construct()
    {
        try { return; }
        finally { done = true; }
    }
    done = nil
;

main(args)
{
    show(returning());             // expect: inner outer2 1
    show(overriding());            // expect: finally wins
    classify(Minor);               // expect: minor finally escaped
    classify(Major);               // expect: major finally
    classify(Exception);           // expect: finally escaped
    show(new Guarded().done);      // expect: true

    try { failsJustBefore(); }
    catch (Minor e) { show('caller'); } // expect: caller

    try { throw new Major(); }
    catch (Major e) { show({: e.ofKind(Major)}()); } // expect: true

    for (local i in 1..3)
    {
        try
        {
            if (i == 1)
                continue;
            break;
        }
        finally { "left<<i>> "; }
    }
    show();                        // expect: left1 left2

    try
    {
        try { goto within; }
        finally { "inner "; }
    within:
        "within ";
        goto outside;
    }
    finally { "outer "; }
outside:
    show();                        // expect: inner within outer
}
