#charset "us-ascii"

/*
 *   Chooses among the definitions, or variants, of a multi-method.
 *
 *   The compiler gives each variant a function of its own, and makes the multi-method's name a
 *   stub that calls _multiMethodCall(). Before the program starts, it has each variant
 *   registered here.
 *
 *   Of the variants that accept a call's arguments, the one that fits the first argument most
 *   closely wins; the second argument breaks a tie, and so on.
 */

#include <tads.h>

/* Returns the variant that a call with these arguments would reach, or nil. */
getMultiMethodPointer(stub, [args])
{
    return _multiMethodSelect(stub, args);
}

/* ---------------------------------------------------------------- Called by compiled code */

/* Each type is a class, nil for an untyped parameter, or a final '...'. */
_multiMethodRegister(stub, func, types)
{
    _multiMethodRegistry.addVariant_(new _MultiMethodVariant(stub, func, types));
}

/* Follows the last registration. The names, for error messages, may not be available later. */
_multiMethodBuildBindings()
{
    local symbols = t3GetGlobalSymbols();
    if (symbols == nil)
        return;

    symbols.forEachAssoc(function(name, value)
    {
        if (dataType(value) == TypeFuncPtr)
            _multiMethodRegistry.variantsOf_(value).forEach({variant: variant.name_ = name});
    });
}

_multiMethodCall(stub, args)
{
    local func = _multiMethodSelect(stub, args);
    if (func == nil)
        throw new UnboundMultiMethod(stub, args);
    return func(args...);
}

/* Carries out "inherited" in the variant whose function is given. */
_multiMethodCallInherited(fromFunc, [args])
{
    local current = _multiMethodRegistry.variantsByFunc_[fromFunc];
#ifdef MULTMETH_STATIC_INHERITED
    local func = _multiMethodSelect(current.stub_, current.paramTypes_, current);

    /* The call may have any number of arguments, so the next variant must take any number. */
    while (func != nil && current.takesMore_ && !_multiMethodRegistry.variantsByFunc_[func].takesMore_)
        func = _multiMethodSelect(current.stub_, current.paramTypes_, _multiMethodRegistry.variantsByFunc_[func]);
#else
    /* A variant has no place in the order for arguments that it would not accept. */
    local func = current.acceptsArgs_(args) ? _multiMethodSelect(current.stub_, args, current) : nil;
#endif
    if (func == nil)
        throw new UnboundInheritedMultiMethod(fromFunc, args);
    return func(args...);
}

/* ---------------------------------------------------------------- Choosing */

/* Returns the function of the best variant, or of the best that ranks below a given one. */
_multiMethodSelect(stub, args, below?)
{
    local best = nil;
    foreach (local variant in _multiMethodRegistry.variantsOf_(stub))
    {
        if (variant.acceptsArgs_(args)
            && (below == nil || below.outranks_(variant, args))
            && (best == nil || variant.outranks_(best, args)))
            best = variant;
    }
    return best == nil ? nil : best.func_;
}

/*
 *   Lists the parameter types that an object inherits from, in the order in which it would inherit
 *   a method from them. Each has a marker property, so the machine itself supplies the order.
 *   Intrinsic classes are left out.
 */
_multiMethodAncestry(obj)
{
    local order = [];
    local type = obj.propDefined(&_multiMethodMarker, PropDefGetClass);
    for ( ; type != nil; type = obj.propInherited(&_multiMethodMarker, obj, type, PropDefGetClass))
        order += type;
    return order;
}

class _MultiMethodVariant: object
    construct(stub, func, types)
    {
        stub_ = stub;
        func_ = func;
        takesMore_ = types.indexOf('...') != nil;
        paramTypes_ = types - '...';
        foreach (local type in paramTypes_)
        {
            if (type != nil && !IntrinsicClass.isIntrinsicClass(type))
                type._multiMethodMarker = true;
        }
    }

    acceptsArgs_(args)
    {
        local count = paramTypes_.length();
        if (takesMore_ ? args.length() < count : args.length() != count)
            return nil;

        for (local i = 1; i <= count; ++i)
        {
            local type = paramTypes_[i];
            if (type == nil)
                continue;
            if (dataType(args[i]) not in (TypeObject, TypeSString, TypeList) || !args[i].ofKind(type))
                return nil;
        }
        return true;
    }

    /* Whether this variant fits the arguments more closely than the other does. */
    outranks_(other, args)
    {
        local shared = min(paramTypes_.length(), other.paramTypes_.length(), args.length());
        for (local i = 1; i <= shared; ++i)
        {
            if (paramTypes_[i] != other.paramTypes_[i])
                return isCloserType_(paramTypes_[i], other.paramTypes_[i], args[i]);
        }

        /* A parameter of its own, or the end of the list, is closer than "...". */
        if (paramTypes_.length() != other.paramTypes_.length())
            return paramTypes_.length() > other.paramTypes_.length();
        return !takesMore_ && other.takesMore_;
    }

    /* Whether the argument would inherit a method from this type rather than from its rival. */
    isCloserType_(type, rival, arg)
    {
        if (type == nil || rival == nil)
            return rival == nil;

        local order = _multiMethodAncestry(arg);
        local place = order.indexOf(type), rivalPlace = order.indexOf(rival);
        if (place != nil && rivalPlace != nil)
            return place < rivalPlace;

        /* Intrinsic classes come last, and form a single line of descent. */
        return place != nil || (rivalPlace == nil && type.ofKind(rival));
    }

    stub_ = nil
    func_ = nil
    name_ = ''
    paramTypes_ = []
    takesMore_ = nil
;

_multiMethodRegistry: object
    addVariant_(variant)
    {
        /* Registration is itself a static initializer, so it cannot count on others having run. */
        if (variantsByStub_ == nil)
        {
            variantsByStub_ = new LookupTable();
            variantsByFunc_ = new LookupTable();
        }
        variantsByStub_[variant.stub_] = variantsOf_(variant.stub_).append(variant);
        variantsByFunc_[variant.func_] = variant;
    }

    variantsOf_(stub) { return variantsByStub_ == nil ? [] : variantsByStub_[stub] ?? []; }

    variantsByStub_ = nil
    variantsByFunc_ = nil
;

/* ---------------------------------------------------------------- Exceptions */

/* No variant of the multi-method func_ accepts the arguments args_. */
class UnboundMultiMethod: Exception
    construct(func, args)
    {
        func_ = func;
        args_ = args;

        local variant = _multiMethodRegistry.variantsOf_(func).car();
        name_ = variant == nil ? nil : variant.name_;
    }

    displayException() { "Unbound multi-method \"<<name_>>\" (<<args_.length()>> argument(s))"; }

    func_ = nil
    args_ = []
    name_ = ''
;

/* The variant func_ said "inherited", but overrides nothing that accepts the arguments. */
class UnboundInheritedMultiMethod: UnboundMultiMethod
    displayException()
    {
        "No inherited multi-method for \"<<name_>>\" (<<args_.length()>> arguments(s))";
    }
;
