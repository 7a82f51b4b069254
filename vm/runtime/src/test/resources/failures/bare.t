/* Exports no RuntimeError. Compiled with "t3make -nodef -nopre". */
intrinsic 'tads-io/030007' { tadsSay(value, ...); }

_main(args)
{
    try { tadsSay(args[9]); }
    finally { tadsSay('tidied'); }
}
