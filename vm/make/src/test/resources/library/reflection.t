// options: -D REFLECT_BIGNUM
#include "probe.h"
#include <bignum.h>

enum red;
class Coin: object valToSymbol() { return '<coin>'; };
class Thing: object;
lamp: Thing
    light(how, brightness:) { return t3GetStackTrace(1, T3GetStackLocals); }
;

name([values]) { show(values.mapAll({val: reflectionServices.valToSymbol(val)}).join(' ')); }
format(frame) { show(reflectionServices.formatStackFrame(frame, nil)); }

modify Vector valToSymbol() { return 'vector ' + inherited(); };

main(args)
{
    name(nil, true, -3, red, &light, main, &tadsSay, t3AllocProp()); // expect: 'nil true -3 red light main tadsSay {prop}'
    name(lamp, Thing, List, Object, reflectionServices, reflectionServices.createInstance()); // expect: 'lamp Thing List Object reflectionServices reflectionServices'
    name(new Thing(), new LookupTable(), {: args}, R'x'); // expect: '{obj:Thing} {obj:LookupTable} vector {obj:AnonFuncPtr} {obj:RexPattern}'
    name(new Thing().createInstance(), new TadsObject()); // expect: '{obj} {obj:TadsObject}'
    name(TadsObject.createInstanceOf(new Thing(), lamp)); // expect: '{obj:{anonymous},lamp}'
    name(new Vector([1]), new ByteArray(1)); // expect: 'vector {obj:Vector} {obj:ByteArray}'
    name(Coin, [new Coin(), [1, 'x']], []); // expect: '<coin> [<coin>, [1, 'x']] []'
    name('it\'s \\ "\n\t\b\^\v\ ', ''); // expect: ''it\'s \\ "\n\t\b\^\v\ ' '''
    name(0.33333333333333333, 12345678901234567.0, 2.50); // expect: '.333333333333 1.23456789012e16 2.5'

    show(lamp.valToSymbol(), 'x'.valToSymbol(), [lamp].valToSymbol(), 1.5.valToSymbol()); // expect: 'lamp' ''x'' '[lamp]' '1.5'
    show(toString(new Coin()), '<<lamp>>', toString(&light), toString(new Thing())); // expect: '<coin>' 'lamp' 'light' '{obj:Thing}'
    show(reflectionServices.symtab_['lamp'] == lamp, reflectionServices.reverseSymtab_[lamp]); // expect: true 'lamp'

    format(lamp.light(new Coin(), brightness: new Coin())); // expect: 'lamp.light(&lt;coin&gt;, brightness:<coin>)'
    format({n: t3GetStackTrace(1)}('<')); // expect: '{anonFunc}('&lt;')'
    format({n: t3GetStackTrace(args.length())}(2)); // expect: '{anonFunc}(2)'
    format([1].mapAll({n: t3GetStackTrace(2)})[1]); // expect: '[1].mapAll({anonFunc})'
    format(new T3StackInfo(nil, nil, nil, nil, nil, ['a.t', 1], nil, nil, nil)); // expect: '(System)'
    format(new T3StackInfo(main, nil, nil, nil, nil, ['a.t', 1], nil, nil, nil)); // expect: 'main'
}
