#include <tads.h>
#include <dynfunc.h>
#include <bignum.h>

#define TOTAL(n...) (n#foreach:n:+:)

enum red;

class Lamp: object
    fuel = 3
    glow = nil
    burn(amount)
    {
        local spare = 10;
        local captured = 1;
        local read = {: captured};
        local frame = here();
        Compiler.eval('fuel -= amount, spare++, captured = 7', frame);
        "<<fuel>> <<spare>> <<read()>>\n";
        return [
            Compiler.compile('function() { return [self, targetprop, spare]; }', frame),
            Compiler.compile('method() { return self.fuel + spare; }', frame)
        ];
    }
;

brass: Lamp;
iron: Lamp fuel = 100;

early: PreinitObject
    execBeforeMe = [Compiler]
    made = nil
    execute() { made = Compiler.compile('function(x) { return [1, 2].mapAll({n: n * x + 0.5}); }'); }
;

here() { return t3GetStackTrace(2, T3GetStackDesc).frameDesc_; }

inner(outerFrame)
{
    local both = 'inner';
    return Compiler.eval('both + only', [here(), outerFrame]);
}

refuse(source)
{
    try { Compiler.compile(source); }
    catch (CompilerException failure) { failure.displayException(); "\n"; }
}

main(args)
{
    "<<Compiler.eval('TOTAL(1, 2, brass.fuel)')>>\n"; // expect: 6
    "<<Compiler.eval('3 + 4', t3GetStackTrace(1, T3GetStackDesc))>>\n"; // expect: 7
    "<<Compiler.eval('\'a1\'.find(R\'%d\')')>>\n"; // expect: 2
    "<<Compiler.eval('function() { switch (red) { case red: return 1.5 * 2; } }')>>\n"; // expect: 3

    local made = brass.burn(2); // expect: 1 11 7
    "<<made[1]() == [brass, &burn, 11] ? 'bound' : 'lost'>>\n"; // expect: bound
    iron.setMethod(&glow, made[2]);
    "<<iron.glow>>\n"; // expect: 111

    local both = 'outer', only = '+outer';
    "<<inner(here())>> <<both>><<only>>\n"; // expect: inner+outer outer+outer

    Compiler.defineFunc('fathoms', 'function(feet) { return feet / 6; }');
    "<<Compiler.eval('fathoms(54)')>>\n"; // expect: 9

    local bare = new DynamicFunc('function(all) { local n = 0; foreach (local x in all) n += x; return n; }');
    "<<bare([4, 5])>> <<bare.getSource().substr(1, 13)>>\n"; // expect: 9 function(all)

    local turns = Compiler.compile('"<\<one of>>a<\<or>>b<\<cycling>>"');
    turns(); turns(); turns(); "\n"; // expect: aba

    refuse('brass.fule'); // expect: error: undefined symbol 'fule'; did you mean 'fuel'?
    refuse('&nonesuch'); // expect: error: the program has no property 'nonesuch'
    refuse('\'open'); // expect: error: this string is never closed; end it with '
    local half = 'toString(\'' + makeString('a', 40000) + '\')';
    refuse(half + ',' + half); // expect: error: a function compiled at run time is limited to 64 KB, strings included

    t3RunGC();
    "<<(early.made)(2).join(' ')>>\n"; // expect: 2.5 4.5

    brass.glow = made;
    saveGame('dynamic.t3v');
    brass.glow = nil;
    restoreGame('dynamic.t3v');
    t3RunGC();
    "<<brass.glow[1]()[3]>>\n"; // expect: 11
}
