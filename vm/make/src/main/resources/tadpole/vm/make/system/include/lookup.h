#charset "us-ascii"
#pragma once

/* Hash tables. */

#include "systype.h"

/* Written [key -> value, ...], or made with "new LookupTable(buckets?, capacity?)". */
intrinsic class LookupTable 'lookuptable/030003': Collection
{
    isKeyPresent(key);
    removeElement(key);
    applyAll(func);
    forEach(func);
    getBucketCount();
    getEntryCount();
    forEachAssoc(func);
    keysToList();
    valsToList();
    getDefaultValue();
    setDefaultValue(value);
    nthKey(index);
    nthVal(index);
}

/* A table whose entries vanish once nothing else refers to their values. */
intrinsic class WeakRefLookupTable 'weakreflookuptable/030001': LookupTable
{
}

/* The iterator of both kinds of table. */
intrinsic class LookupTableIterator 'lookuptable-iterator/030000': Iterator
{
}
