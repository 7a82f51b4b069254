#charset "us-ascii"
#pragma once

/* Sequences that change in place. */

#include "systype.h"

/* Made with "new Vector(capacity?, contents?)". */
intrinsic class Vector 'vector/030005': Collection
{
    toList(start?, count?);
    length();
    copyFrom(source, sourceStart, start, count);
    fillValue(value, start?, count?);
    subset(test);
    applyAll(func);
    indexWhich(test);
    forEach(func);
    forEachAssoc(func);
    mapAll(func);
    indexOf(value);
    valWhich(test);
    lastIndexOf(value);
    lastIndexWhich(test);
    lastValWhich(test);
    countOf(value);
    countWhich(test);
    getUnique();
    appendUnique(values);
    sort(descending?, compare?);
    setLength(count);
    insertAt(index, value, ...);
    removeElementAt(index);
    removeRange(first, last);
    append(value);
    prepend(value);
    appendAll(values);
    removeElement(value);
    splice(index, count, ...);
    join(separator?);
    static generate(func, count);
    indexOfMin(func?);
    minVal(func?);
    indexOfMax(func?);
    maxVal(func?);
}

/* An anonymous function together with the variables that it has captured. */
intrinsic class AnonFuncPtr 'anon-func-ptr': Vector
{
}
