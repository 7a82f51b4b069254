#include <tads.h>

/* A seeded game must make the same choices as it does on the standard library. */
deal(way, count = 5)
{
    randomize(RNG_LCG, 1);
    local chooser = new OneOfIndexGen();
    chooser.numItems = count;
    chooser.listAttrs = way;
    "<<List.generate({: chooser.getNextIndex()}, 12).join('')>>\n";
}

main(args)
{
    deal('rand');           // expect: 114532431132
    deal('rand-norpt');     // expect: 145324313235
    deal('rand-wt');        // expect: 541123224423
    deal('shuffle');        // expect: 423514521324
    deal('shuffle', 2);     // expect: 212121212121
    deal('shuffle2');       // expect: 424534343425
    deal('seq');            // expect: 123451234512
    deal('seq,stop');       // expect: 123455555555
    deal('seq,rand-norpt'); // expect: 123451453243
    deal('rand,stop');      // expect: 111111111111

    for (local i in 1..3)
        "<<one of>>a<<or>>b<<stopping>><<first time>>!<<only>>"; // expect: a!bb
    "\n";
}
