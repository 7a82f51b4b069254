#charset "us-ascii"

/*
 *   Names for values and calls. With this module in the build, run-time errors list each call
 *   with its arguments, and toString() gives the names of objects, properties and functions.
 *   Define REFLECT_BIGNUM to have BigNumber values written as numbers.
 */

#include <tads.h>
#include <reflect.h>
#include <strbuf.h>
#ifdef REFLECT_BIGNUM
#include <bignum.h>
#endif

reflectionServices: PreinitObject
    /* Values by name, and names by value. Kept here, they survive into a release build. */
    symtab_ = nil
    reverseSymtab_ = nil

    execute()
    {
        mainGlobal.reflectionObj = self;
        symtab_ = t3GetGlobalSymbols();
        if (symtab_ == nil)
            return;

        local size = symtab_.getEntryCount();
        reverseSymtab_ = new LookupTable(size, size);
        symtab_.forEachAssoc({name, val: reverseSymtab_[val] = name});
    }

    /* Writes a value much as source code would. One with no name is described in braces. */
    valToSymbol(val)
    {
        switch (dataType(val))
        {
        case TypeNil:
            return 'nil';
        case TypeTrue:
            return 'true';
        case TypeInt:
            return toString(val);
        case TypeSString:
            return quoteString_(val);
        case TypeList:
            return '[' + val.mapAll({item: valToSymbol(item)}).join(', ') + ']';
        case TypeObject:
            return describeObject_(val);
        case TypeProp:
            return findSymbol_(val) ?? '{prop}';
        case TypeFuncPtr:
            return findSymbol_(val) ?? '{anonFunc}';
        case TypeBifPtr:
            return findSymbol_(val) ?? '{intrinsicFunc}';
        case TypeEnum:
            return findSymbol_(val) ?? '{enum}';
        default:
            return '{unknown}';
        }
    }

    /* Writes a T3StackInfo as a call, such as "lamp.light(1, 'x') lamp.t, line 52". */
    formatStackFrame(frame, includeSourcePos)
    {
        local callee;
        if (frame.obj_ != nil)
            callee = valToSymbol(frame.self_) + '.' + valToSymbol(frame.prop_);
        else if (dataType(frame.func_) == TypeObject && frame.func_.ofKind(AnonFuncPtr))
            callee = '{anonFunc}';
        else if (frame.func_ != nil)
            callee = valToSymbol(frame.func_);
        else
            callee = '(System)';

        local args = (frame.argList_ ?? []).mapAll({arg: valToSymbol(arg)});
        if (frame.namedArgs_ != nil)
            frame.namedArgs_.forEachAssoc({name, arg: args += name + ':' + valToSymbol(arg)});

        local text = callee + '(' + args.join(', ') + ')';
        if (includeSourcePos && frame.srcInfo_ != nil)
            text += ' <<frame.srcInfo_[1]>>, line <<frame.srcInfo_[2]>>';
        return text;
    }

    findSymbol_(val) { return reverseSymtab_ == nil ? nil : reverseSymtab_[val]; }

    /* Gives an object's name, or else its classes, as in "{obj:Thing}". */
    describeObject_(obj)
    {
        if (IntrinsicClass.isIntrinsicClass(obj))
            return findSymbol_(obj) ?? '{obj}';
#ifdef REFLECT_BIGNUM
        if (obj.ofKind(BigNumber))
            return toString(obj);
#endif

        /* These never have names, and a table would hash and compare their whole contents. */
        local isContainer = obj.ofKind(Collection) || obj.ofKind(StringBuffer);
        local name = isContainer ? nil : findSymbol_(obj);
        return name ?? '{obj:' + obj.getSuperclassList().mapAll({cls: valToSymbol(cls)}).join(',') + '}';
    }

    quoteString_(text)
    {
        local escaped = text.findReplace(
            ['\\',   '\'',   '\n',  '\t',  '\b',  '\^',  '\v',  '\ '],
            ['\\\\', '\\\'', '\\n', '\\t', '\\b', '\\^', '\\v', '\\ ']);
        return '\'' + escaped + '\'';
    }
;

/* The machine asks this object when it has to turn such a value into a string. */
export reflectionServices 'reflection.reflectionServices';
export valToSymbol 'reflection.valToSymbol';
