/* Works long enough to be compiled twice over: by Tadpole, and then by HotSpot. Compiled with "t3make -nodef -nopre". */
#include "../../../../../../../vm/runtime/src/test/resources/programs/prelude.h"

class Cog: object
    construct(n) { teeth = n % 13 + 1; }
    teeth = 0
    turn(angle) { return (angle * 31 + teeth) % 65521; }
;

class Ratchet: Cog
    turn(angle)
    {
        if (angle % 997 == 0)
            throw new Exception();
        return inherited(angle) ^ 5;
    }
;

main(args)
{
    local angle = 1, slips = 0, seen = new LookupTable();
    for (local round in 1..20000)
    {
        local cogs = [new Cog(round), new Ratchet(angle)];
        for (local i in 1..40)
        {
            try { angle = cogs[i % 2 + 1].turn(angle); }
            catch (Exception e) { ++slips; }
        }
        seen['at <<angle % 500>>'] = cogs.mapAll({cog: cog.teeth + slips });
    }
    show(angle, slips, seen.getEntryCount(), seen['at 7']);
}
