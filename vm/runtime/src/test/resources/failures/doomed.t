/* Ends badly, in the way that its argument names. Compiled with "t3make -nodef -nopre -d". */
// build: -d
#include "../programs/prelude.h"

intrinsic 'tads-net/030001' { connectWebUI(server, path); getNetEvent(timeout?); getHostName(); }

property weight;
pour(from, to) { return [from, to]; }
hoard: object items = nil;

main(args)
{
    local none = args.indexOf('none'), items = [1, 2, 3], call = pour;
    hoard.items = new Vector();
    switch (args[2])
    {
    case 'arguments': call(1); break;
    case 'nil':       none.weight; break;
    case 'index':     show(items[items.length() + 2]); break;
    case 'caught':    showError({: none.weight }); break;
    case 'marked':    show(0x7A7A7A7A); break;
    case 'web':       getHostName(); break;
    case 'objects':   for (;;) { local link = new Exception(hoard.items); hoard.items = link; }
    case 'strings':   for (local i = 0; ; ++i) hoard.items.append(makeString('x', 5000) + i);
    case 'doubling':  for (local text = 'x'; ; ) text += text;
    case 'undo':      for (;;) { savepoint(); hoard.items = makeList(nil, 200000); }
    case 'string':    makeString('\u2026', 60000000); break;
    case 'list':      makeList(nil, 60000000); break;
    case 'vector':    hoard.items.setLength(10000000); break;
    case 'fill':      hoard.items.fillValue(nil, 0x7FFFFFF0, 0x7FFFFFF0); break;
    case 'generate':  List.generate({: nil }, 0x7FFFFFFF); break;
    case 'bytes':     new ByteArray(0x7FFFFFFF); break;
    case 'packing':   ByteArray.packBytes('x2000000000'); break;
    }
}
