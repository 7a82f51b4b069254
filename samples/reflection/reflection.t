#charset "us-ascii"
#include <tads.h>

/* A program can look at its own objects, and at the names that its source gave them. */

class Boat: object
    oars = 2
;

dinghy: Boat
    name = 'Puffin'
    row(strokes) { "<<name>> moves <<strokes * oars>> yards.\n"; }
;

/* A release build has its symbol table only during pre-initialization, so keep it then. */
symbols: PreinitObject
    table = nil
    execute() { table = t3GetGlobalSymbols(); }
;

main(args)
{
    /* From names to values. */
    local boat = symbols.table['dinghy'];
    local action = symbols.table['row'];
    boat.(action)(3);

    /* From values to names, with the help of the module reflect.t. */
    "Its classes: <<nameOf(boat.getSuperclassList())>>\n";

    /* propType() and getPropParams() look at a property without evaluating it. */
    foreach (local prop in [&name, &oars, &row])
    {
        "<<nameOf(prop)>>, from <<nameOf(boat.propDefined(prop, PropDefGetClass))>>: ";
        if (boat.propType(prop) == TypeCode)
            "a method with <<boat.getPropParams(prop)[1]>> parameter\n";
        else
            "<<nameOf(boat.(prop))>>\n";
    }

    forEachInstance(Boat, {each: "Afloat: <<nameOf(each)>>\n" });
}

nameOf(value)
{
    return reflectionServices.valToSymbol(value);
}
