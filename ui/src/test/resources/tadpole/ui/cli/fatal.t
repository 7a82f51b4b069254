/* Starts as the standard library does, with a handler of last resort. Compiled with "t3make -nodef -nopre". */
intrinsic 'tads-io/030007' { tadsSay(value, ...); }

class RuntimeError: object construct(number) {} exceptionMessage = nil;
export RuntimeError;
export exceptionMessage;
export mainRestore;

_main(args) { start(args); }
mainRestore(args, file) { start(args); }

start(args)
{
    try { main(args); }
    catch (RuntimeError error) { tadsSay(error.exceptionMessage); }
}

main(args)
{
    try { tadsSay(args[9]); }
    catch (RuntimeError error) { tadsSay('survived; '); }
    tadsSay(args[2]);
}
