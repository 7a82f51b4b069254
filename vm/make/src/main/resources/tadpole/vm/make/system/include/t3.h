#charset "us-ascii"
#pragma once

/*
 *   The machine's own services: garbage collection, default output, debugging and reflection.
 */

#include "lookup.h"

/* See "t3vm Function Set" in the System Manual. */
intrinsic 't3vm/010006'
{
    t3RunGC();
    t3SetSay(handler);
    t3GetVMVsn();
    t3GetVMID();
    t3GetVMBanner();
    t3GetVMPreinitMode();
    t3DebugTrace(mode, ...);
    t3GetGlobalSymbols(table?);
    t3AllocProp();
    t3GetStackTrace(level?, flags?);
    t3GetNamedArg(name, fallback?);
    t3GetNamedArgList();
}

/* Modes of t3DebugTrace() */
#define T3DebugCheck 1
#define T3DebugBreak 2
#define T3DebugLog   3

/* For t3SetSay(): remove the display function, or the display method */
#define T3SetSayNoFunc   1
#define T3SetSayNoMethod 2

/* The tables of t3GetGlobalSymbols() */
#define T3GlobalSymbols 1
#define T3PreprocMacros 2

/* Flags of t3GetStackTrace(): fill in locals_ and namedArgs_; fill in frameDesc_ */
#define T3GetStackLocals 0x0001
#define T3GetStackDesc   0x0002

/* Flags in the third element of an entry in the macro table */
#define T3MacroHasArgs    0x0001
#define T3MacroHasVarargs 0x0002
