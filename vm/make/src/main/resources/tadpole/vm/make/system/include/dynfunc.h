#charset "us-ascii"
#pragma once

/*
 *   Code that is compiled while the program runs. The module dynfunc.t makes it easier to use.
 */

#include "systype.h"

/*
 *   Made with "new DynamicFunc(source, symbols?, frames?, macros?)", and called like a
 *   function.
 */
intrinsic class DynamicFunc 'dynamic-func/030000'
{
    getSource();
}
