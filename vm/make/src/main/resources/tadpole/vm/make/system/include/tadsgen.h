#charset "us-ascii"
#pragma once

/* General functions: types, numbers, text, regular expressions, undo and saved games. */

/* See "tads-gen Function Set" in the System Manual. */
intrinsic 'tads-gen/030008'
{
    dataType(value);
    getArg(index);
    firstObj(kind?, flags?);
    nextObj(previous, kind?, flags?);
    randomize(generator?, seed?);
    rand(...);
    toString(value, radix?, signed?);
    toInteger(value, radix?);
    getTime(clock?);
    rexMatch(pattern, text, start?);
    rexSearch(pattern, text, start?);
    rexGroup(group);
    rexReplace(pattern, text, replacement, flags?, start?, limit?);
    savepoint();
    undo();
    saveGame(file, metadata?);
    restoreGame(file);
    restartGame();
    max(first, ...);
    min(first, ...);
    makeString(value, count?);
    getFuncParams(func);
    toNumber(value, radix?);
    sprintf(format, ...);
    makeList(value, count?);
    abs(number);
    sgn(number);
    concat(...);
    rexSearchLast(pattern, text, end?);
}

/* What firstObj() and nextObj() visit */
#define ObjInstances 1
#define ObjClasses   2
#define ObjAll       3

/* Flags of rexReplace() */
#define ReplaceAll        0x0001
#define ReplaceIgnoreCase 0x0002
#define ReplaceFollowCase 0x0004
#define ReplaceSerial     0x0008
#define ReplaceOnce       0x0010

/* The clocks of getTime() */
#define GetTimeDateAndTime 1
#define GetTimeTicks       2

/* The generators that randomize() can select */
#define RNG_ISAAC   1
#define RNG_LCG     2
#define RNG_MT19937 3
