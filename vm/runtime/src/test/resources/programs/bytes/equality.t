/* FrobTADS 2.0 crashes on comparing two ByteArrays, so this is apart from the programs that it can confirm. */
#include "../prelude.h"

main(args)
{
    local array = new ByteArray('ab');
    show(array == new ByteArray('ab'), array == new ByteArray('abc')); // expect: true nil
}
