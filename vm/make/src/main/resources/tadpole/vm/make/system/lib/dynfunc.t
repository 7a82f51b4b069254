#charset "us-ascii"

/* Compiles code while the program runs, with the program's own symbols and macros in scope. */

#include <tads.h>
#include <dynfunc.h>

/*
 *   In each method, the source is an expression or "function(...) { ... }". The optional frame
 *   is a StackFrameDesc, or a list of them, whose variables the code may read and assign.
 *   None calls another, so a game can modify each by itself.
 */
Compiler: PreinitObject
    /* Returns the source as a function. */
    compile(source, frame?) { return new DynamicFunc(source, symtab_, frame, macros_); }

    /* Runs the source, and returns its value. */
    eval(source, frame?) { return (new DynamicFunc(source, symtab_, frame, macros_))(); }

    /* Compiles a function that code compiled later can call by name. */
    defineFunc(name, source, frame?) { symtab_[name] = new DynamicFunc(source, symtab_, frame, macros_); }

    /* A release build has these tables only during pre-initialization, unless they are kept. */
    execute()
    {
        symtab_ = t3GetGlobalSymbols(T3GlobalSymbols);
        macros_ = t3GetGlobalSymbols(T3PreprocMacros);
    }

    symtab_ = nil
    macros_ = nil
;

/* The source has errors. The message has a line for each. */
class CompilerException: Exception
    construct(message) { errmsg_ = message; }
    displayException() { "<<errmsg_ ?? 'Source code compilation error'>>"; }
    errmsg_ = nil
;
export CompilerException 'DynamicFunc.CompilerException';
