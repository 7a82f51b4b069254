#charset "us-ascii"
#pragma once

/* The type codes, and the intrinsic classes that the language itself relies on. */

/* The results of dataType() and propType() */
#define TypeNil        1
#define TypeTrue       2
#define TypeObject     5
#define TypeProp       6
#define TypeInt        7
#define TypeSString    8
#define TypeDString    9
#define TypeList       10
#define TypeCode       11
#define TypeFuncPtr    12
#define TypeNativeCode 14
#define TypeEnum       15
#define TypeBifPtr     16

/* The root of every class, intrinsic or not. */
intrinsic class Object 'root-object/030004'
{
    ofKind(kind);
    getSuperclassList();
    propDefined(prop, how?);
    propType(prop);
    getPropList();
    getPropParams(prop);
    isClass();
    propInherited(prop, target, definer, how?);
    isTransient();
}

/* The questions that propDefined() and propInherited() answer */
#define PropDefAny      1
#define PropDefDirectly 2
#define PropDefInherits 3
#define PropDefGetClass 4

/* An object that defines this method chooses its own conversion to a string. */
property objToString;
export objToString;

/* The class of the objects that stand for intrinsic classes, such as List itself. */
intrinsic class IntrinsicClass 'intrinsic-class/030001': Object
{
    isIntrinsicClass(value);
}

/* Holds the methods that "modify" adds to an intrinsic class. */
intrinsic class IntrinsicClassModifier 'int-class-mod/030000'
{
}

/* Whatever "foreach" can visit. */
intrinsic class Collection 'collection/030000': Object
{
    createIterator();
    createLiveIterator();
}

/* A position in a collection. */
intrinsic class Iterator 'iterator/030001': Object
{
    getNext();
    isNextAvailable();
    resetIterator();
    getCurKey();
    getCurVal();
}

/* The iterator of lists and vectors. */
intrinsic class IndexedIterator 'indexed-iterator/030000': Iterator
{
}

/* The root of the objects and classes that a program defines. */
intrinsic class TadsObject 'tads-object/030005': Object
{
    createInstance(...);
    createClone();
    createTransientInstance(...);
    static createInstanceOf(...);
    static createTransientInstanceOf(...);
    setSuperclassList(classes);
    getMethod(prop);
    setMethod(prop, func);
}

/* Text that never changes: a method returns a new string. */
intrinsic class String 'string/030008': Object
{
    length();
    substr(start, count?);
    toUpper();
    toLower();
    find(target, start?);
    toUnicode(index?);
    htmlify(flags?);
    startsWith(prefix);
    endsWith(suffix);
    mapToByteArray(charset?);
    findReplace(target, replacement, flags?, start?, limit?);
    splice(index, count, insertion?);
    split(separator?, limit?);
    specialsToHtml(state?);
    specialsToText(state?);
    urlEncode();
    urlDecode();
    sha256();
    digestMD5();
    static packBytes(format, ...);
    unpackBytes(format);
    toTitleCase();
    toFoldedCase();
    compareTo(other);
    compareIgnoreCase(other);
    findLast(target, end?);
    findAll(target, func?);
    match(target, start?);
}

/* Flags of htmlify() */
#define HtmlifyTranslateSpaces     0x0001
#define HtmlifyTranslateNewlines   0x0002
#define HtmlifyTranslateTabs       0x0004
#define HtmlifyTranslateWhitespace 0x0007

/* Flags of findReplace(). tadsgen.h has them too, for rexReplace(), since either header may be used alone. */
#define ReplaceAll        0x0001
#define ReplaceIgnoreCase 0x0002
#define ReplaceFollowCase 0x0004
#define ReplaceSerial     0x0008
#define ReplaceOnce       0x0010

/* Where specialsToHtml() and specialsToText() keep their state between calls */
property flags_, tag_;
export flags_ 'String.specialsToHtml.flags';
export tag_ 'String.specialsToHtml.tag';

/* A sequence that never changes: a method returns a new list. */
intrinsic class List 'list/030008': Collection
{
    subset(test);
    mapAll(func);
    length();
    sublist(start, count?);
    intersect(other);
    indexOf(value);
    car();
    cdr();
    indexWhich(test);
    forEach(func);
    valWhich(test);
    lastIndexOf(value);
    lastIndexWhich(test);
    lastValWhich(test);
    countOf(value);
    countWhich(test);
    getUnique();
    appendUnique(values);
    append(value);
    sort(descending?, compare?);
    prepend(value);
    insertAt(index, value, ...);
    removeElementAt(index);
    removeRange(first, last);
    forEachAssoc(func);
    static generate(func, count);
    splice(index, count, ...);
    join(separator?);
    indexOfMin(func?);
    minVal(func?);
    indexOfMax(func?);
    maxVal(func?);
}

/* The first argument of sort() */
#define SortAsc  nil
#define SortDesc true

/* An object with this method and "operator []" can stand in for a list. */
export length;

/* A compiled regular expression, written R'...' or made with "new". */
intrinsic class RexPattern 'regex-pattern/030000': Object
{
    getPatternString();
}

/* A call's variables and context. Index it by a variable's name to read or write that. */
intrinsic class StackFrameDesc 'stack-frame-desc/030000'
{
    isActive();
    getVars();
    getSelf();
    getDefiningObj();
    getTargetObj();
    getTargetProp();
    getInvokee();
}

/* The machine's link from a StackFrameDesc to the call itself. */
intrinsic class StackFrameRef 'stack-frame-ref/030000'
{
}

/* These come last because they build on the classes above. */
#include "vector.h"
#include "charset.h"
#include "bytearr.h"
