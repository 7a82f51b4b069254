#charset "utf-8"
// Uses each construct of the language once, so that mutants of it reach every part of the compiler.
#include <tads.h>
#include <dict.h>
#include <gramprod.h>
#include <bignum.h>
#pragma newline_spacing(collapse)

#define twice(x) ((x) + (x))
#define getter(name) name##Value() { return #@name; }
#define sum(first, rest...) (first rest#foreach: + rest::)
#if defined(twice) && 2 > 1
#define LIMIT 3
#else
#error unreachable
#endif

enum red, green;
enum token tokenWord;
property spare;
export spare 'Tour.spare';
dictionary words;
dictionary property noun, adjective;
+ property location;
extern function later(a);
string template <<* doubled>> doubled;

class Thing: object
    name = ''
    desc = "Nothing about <<name>>."
    weight = 1
    construct() { weight = 2; }
    operator + (other) { return weight + other.weight; }
    operator [] (i) { return name.substr(i, 1); }
    getter(colour)
;
Thing template 'name' "desc"? @location?;
class Box: Thing;
Box template +weight inherited;
class Trouble: Exception;

hall: Thing 'hall' "A hall<<first time>>, new to you<<only>>.";
+ crate: Box +5 'crate'
    noun = 'crate' 'box'
    adjective = 'wooden'
    lid: Thing { 'lid' desc = "On the <<lexicalParent.name>>." }
    table = static ['a' -> 1, * -> 0]
    sizes = [1, 2.5e3, 'three', [&name, hall], R'%w+', red, doubled]
    propertyset 'on*' (actor, *)
    {
        Open(gently) { return inherited(actor, gently); }
        Close { return delegated hall.colourValue(); }
    }
;
++ Thing 'straw' { weight = LIMIT << 2; }
transient log: object entries = static new Vector(4);

modify Thing
    replace weight = 3
    construct() { inherited(); }
;
modify String
    shout() { return toUpper() + '!'; }
;

grammar phrase(plain): (adjective->first | ) noun->second | [badness 10] <noun adjective> 'of' phrase->inner * : object
    parts() { return [first, second]; }
;
modify grammar phrase(plain): : spare = true;
grammar phrase(any): tokenWord->first : object;

doubled(x) { return twice(x); }
modify doubled(x) { return replaced(x) | 0; }
later(a) { return a; }
replace later(a) { return -a; }
put(Thing a, Thing b) { return 1; }
put(Box a, Thing b) { return inherited(a, b) + inherited<Thing, Thing>(a, b); }
method floating() { return self.name; }
options(a, b = 2, c?, tone:, pitch: = 5, [rest]) { return [a, b, c, tone, pitch, argcount] + rest; }

main(args)
{
    local total = sum(1, 2, 3), list = [1, 2, 3], spareValue;
outer:
    for (local i in 1 .. 10 step 3, local item in list, local n = 0; n < 5; ++n)
    {
        switch (i)
        {
        case 1:
        case red:
            continue outer;
        case 'x':
            break outer;
        default:
            total += item * n % 7;
        }
    }
    foreach (local item in list)
        list[1] = item >>> 1 ^ ~total;
    do
        total--;
    while (total > 0 && total not in (3, 4) || nil);
    while (true)
    {
        try
        {
            if (total is in (1, 2))
                throw new Trouble();
            else if (!total)
                goto done;
            else
                break;
        }
        catch (Trouble trouble)
        {
            return spareValue ?? trouble;
        }
        finally
        {
            crate.weight *= 2;
        }
    }
done:
    local add = {x: local y = x + total, y}, count = function(n, ...) { return n > 0 ? invokee(n - 1) : total++; };
    local made = object: Thing { name = 'made <<total>>'; fixed = static total; grow(by) { total += by; } };
    made.setMethod(&spare, method() { return targetprop == &spare ? definingobj : targetobj; });
    made.(&grow)(add(count(list...)));
    options(1, tone: 'low', [2, 3]...);
    "<<if total > 1>>many<<else if total>>one<<otherwise>>none<<end>> <<%05d total>> <<total doubled>>
        <<one of>>é<<or>>\u00e8 <<'nested <<made + crate>>'>><<shuffled>>\n";
    """Triple "quoted" <<defined(hall) ? __objref(hall).name : new transient Box>>""";
    return put(crate, hall);
}
