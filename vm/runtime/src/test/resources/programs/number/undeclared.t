/* An integer overflows into a BigNumber even in a program that does not declare the class. */
intrinsic 'tads-io/030007' { tadsSay(value, ...); }

intrinsic class TadsObject 'tads-object/030005' { }

square(number) { return number * number; }

_main(args)
{
    tadsSay('' + (square(100000) + 5) + '\n'); // expect: 10000000005
}
