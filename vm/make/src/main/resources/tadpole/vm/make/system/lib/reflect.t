#charset "us-ascii"

/*
 *   Names for values and calls. With this module in the build, run-time errors list each call
 *   with its arguments, and toString() gives the names of objects, properties and functions.
 *   Define REFLECT_BIGNUM to have BigNumber values written as numbers.
 */

#include <tads.h>
#include <reflect.h>
#include <strbuf.h>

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

    /*
     *   Writes a value much as source code would. One with no name is described in braces. An
     *   object, string or list is asked to do that itself, so a class can override valToSymbol().
     */
    valToSymbol(val)
    {
        local type = dataType(val);
        if (type is in (TypeObject, TypeSString, TypeList))
        {
            if (IntrinsicClass.isIntrinsicClass(val))
                return findSymbol_(val) ?? '{intrinsicClass}';

            /* Asking this object would reach this method, which needs an argument. */
            return val.ofKind(self) ? inherited() : val.valToSymbol();
        }
        if (type is in (TypeNil, TypeTrue, TypeInt))
            return toString(val);

        local nameless = [
            TypeProp -> '{prop}',
            TypeFuncPtr -> '{anonFunc}',
            TypeBifPtr -> '{intrinsicFunc}',
            TypeEnum -> '{enum}',
            TypeNativeCode -> '{native code}',
            * -> '???'];
        return findSymbol_(val) ?? nameless[type];
    }

    /*
     *   Writes a T3StackInfo as a call, such as "lamp.light(1, 'x') lamp.t, line 52". The
     *   positional arguments are escaped for display as HTML.
     */
    formatStackFrame(frame, includeSourcePos)
    {
        local callee;
        if (frame.func_ != nil)
            callee = valToSymbol(frame.func_);
        else if (frame.obj_ == nil)
            callee = '(System)';
        else if (frame.obj_.ofKind(AnonFuncPtr))
            callee = '{anonFunc}';
        else
            callee = '<<valToSymbol(frame.self_)>>.<<valToSymbol(frame.prop_)>>';

        if (frame.argList_ == nil)
            return callee;

        local args = frame.argList_.mapAll({arg: valToSymbol(arg).htmlify()});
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
        /* These never have names, and a table would hash and compare their whole contents. */
        local isContainer = obj.ofKind(Collection) || obj.ofKind(StringBuffer);
        local name = isContainer ? nil : findSymbol_(obj);
        if (name != nil)
            return name;

        local classes = obj.getSuperclassList().mapAll({cls: findSymbol_(cls)});
        if (classes.countOf(nil) == classes.length())
            return '{obj}';
        return '{obj:' + classes.mapAll({cls: cls ?? '{anonymous}'}).join(',') + '}';
    }

    quoteString_(text)
    {
        local escaped = text.findReplace(
            ['\\',   '\'',   '\n',  '\t',  '\b',  '\^',  '\v',  '\ '],
            ['\\\\', '\\\'', '\\n', '\\t', '\\b', '\\^', '\\v', '\\ ']);
        return '\'' + escaped + '\'';
    }
;

modify Object
    valToSymbol() { return reflectionServices.describeObject_(self); }
;

modify String
    valToSymbol() { return reflectionServices.quoteString_(self); }
;

modify List
    valToSymbol() { return '[' + mapAll({item: reflectionServices.valToSymbol(item)}).join(', ') + ']'; }
;

#ifdef REFLECT_BIGNUM
#include <bignum.h>

modify BigNumber
    /* At most twelve digits. */
    valToSymbol() { return formatString(12); }
;
#endif

/* The machine asks this object when it has to turn such a value into a string. */
export reflectionServices 'reflection.reflectionServices';
export valToSymbol 'reflection.valToSymbol';
