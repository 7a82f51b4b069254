#charset "us-ascii"

/*
 *   Starts and ends the program, and defines the classes that the machine and the compiler
 *   expect to find. Every build has this module unless it says -nodef.
 *
 *   Every name here is global, and so is denied to games. That is why the library's private
 *   names begin or end with an underscore.
 *
 *   Games print stack traces and "modify" these functions, so which of them calls which is part
 *   of the interface. So are the messages of exceptions.
 */

#include <tads.h>
#include <reflect.h>
#include <strbuf.h>

/* ---------------------------------------------------------------- Starting and ending */

/* The machine calls this to run the program, and the compiler to pre-initialize it. */
_main(args)
{
    _mainCommon(args, nil);
}

/* The machine calls this instead when it is asked to start from a saved game. */
_mainRestore(args, restoreFile)
{
    _mainCommon(args, restoreFile);
}
export _mainRestore 'mainRestore';

/* Initializes the program and runs it, and does both again after each RestartSignal. */
_mainCommon(args, restoreFile)
{
    try
    {
        local restarting;
        do
        {
            restarting = nil;
            initAfterLoad();
            if (t3GetVMPreinitMode())
                break;

            try
            {
                local restorer = restoreFile == nil ? nil : mainGlobal.mainRestoreFunc;
                if (dataType(restorer) == TypeFuncPtr)
                    restorer(args, restoreFile);
                else
                {
                    if (restoreFile != nil)
                        "\n[This game has to start from its beginning. Once it has, use its own
                        command to restore your saved game.]\b";
                    flexcall(main, args);
                }
            }
            catch (RestartSignal signal)
            {
                restartGame();
                mainGlobal.restartID = signal.restartID;
                restoreFile = nil;
                restarting = true;
            }
        }
        while (restarting);
    }
    catch (Exception error)
    {
        if (error.ofKind(ProgramException))
            throw error;

        /* The program's own display function may be what failed. */
        t3SetSay(_default_display_fn);
        "\n<<error.displayException()>>\n";

        /* The build must fail rather than keep a half-initialized program. */
        if (t3GetVMPreinitMode())
            throw error;
    }
    finally
    {
        mainAtExit.callHandlers();
    }
}

/* Prepares a program that has just been loaded, or reset by restartGame(). */
initAfterLoad()
{
    t3SetSay(_default_display_fn);

    /* A release build was pre-initialized by the compiler; a debug build does it now. */
    if (!mainGlobal.preinited_)
    {
        /* Objects that static initializers made and dropped must not turn up in firstObj(). */
        t3RunGC();
        _preinit();
        mainGlobal.preinited_ = true;
    }

    if (!t3GetVMPreinitMode())
        _init();
}

_preinit()
{
    /* Looked up by name, since a program need not have it, or may use the name for a property. */
    local symbols = t3GetGlobalSymbols();
    if (symbols != nil)
        mainGlobal.mainRestoreFunc = symbols['mainRestore'];

    PreinitObject.classExec();
}

_init()
{
    InitObject.classExec();
}

/* Calls a function with as many of the arguments as it accepts, and nil for any more that it needs. */
flexcall(func, [args])
{
    local params = getFuncParams(func);
    local required = params[1], optional = params[2], takesAnyNumber = params[3];
    while (args.length() < required)
        args = args.append(nil);
    func((takesAnyNumber ? args : args.sublist(1, required + optional))...);
}

/* The library's global variables. */
mainGlobal: object
    /* Whether the PreinitObjects have run. */
    preinited_ = nil

    /* How many times the program has restarted since it was loaded. */
    restartID = 0

    /* The program's mainRestore(), if it has one. */
    mainRestoreFunc = nil

    /* reflectionServices, if reflect.t is in the build. */
    reflectionObj = nil
;

/* Functions to call when the program ends, in the order added. Restoring, undoing and restarting leave them be. */
transient mainAtExit: object
    handlers = static new Vector()

    /* A vector that changed in place would be put back by undo or a restart; this property is not. */
    addHandler(func) { handlers = new Vector(handlers.length() + 1, handlers.toList().append(func)); }

    /* A handler that fails does not keep the others from running. */
    callHandlers()
    {
        for (local handler in handlers)
        {
            try
            {
                handler();
            }
            catch (Exception failure)
            {
                "\nError in exit handler: ";
                "<<failure.displayException()>>\n";
            }
        }
    }
;

/* ---------------------------------------------------------------- Initializers */

/*
 *   An object with work to do at some moment in the program's life. Each such moment has a
 *   subclass, whose classExec() calls execute() on all of its instances.
 */
class ModuleExecObject: object
    /* Override this to do the work. */
    execute() { }

    /* The objects that must run before this one, and those that must run after it. */
    execBeforeMe = []
    execAfterMe = []

    /* Runs each instance of this class once, in an order that satisfies all their lists. */
    classExec()
    {
        /* Turn each "after me" round, once, so that an object knows all that it must wait for. */
        for (local leader = firstObj(self); leader != nil; leader = nextObj(leader, self))
        {
            leader.isExecuted_ = leader.isDoingExec_ = nil;
            if (!hasInitialized_)
            {
                for (local follower in leader.execAfterMe)
                    follower.execBeforeMe += leader;
            }
        }
        hasInitialized_ = true;

        forEachInstance(self, {each: each._execute()});
    }

    /* Runs whatever must come first and then this object, unless it has run already. */
    _execute()
    {
        if (isExecuted_)
            return;
        if (isDoingExec_)
            throw new CircularExecException(self);

        isDoingExec_ = true;
        foreach (local earlier in execWaitsFor_)
        {
            if (!earlier.isExecuted_)
                earlier._execute();
        }
        execute();
        isDoingExec_ = nil;
        isExecuted_ = true;
    }

    /* Once classExec() has begun, this includes the objects that name this one in their execAfterMe. */
    execWaitsFor_ = (execBeforeMe)

    isExecuted_ = nil
    isDoingExec_ = nil

    /* Whether classExec() has ever been called on this class. */
    hasInitialized_ = nil
;

/* Runs during a release build, whose image keeps the results; or else at start-up. */
class PreinitObject: ModuleExecObject;

/* Runs at each start and restart, just before main(). */
class InitObject: ModuleExecObject;

/* ---------------------------------------------------------------- Exceptions */

/* The base of everything that is thrown. */
class Exception: object
    construct(message?, ...)
    {
        if (message != nil)
            errmsg_ = message;
    }

    /* Describes the exception to the player. Subclasses override this. */
    displayException() { "<<errmsg_>>"; }

    /* Returns what displayException() would print. */
    getExceptionMessage() { return _outputCapture({: displayException() }); }

    /* Prints a list from t3GetStackTrace(), with an arrow at the innermost call. */
    showStackTrace(stack)
    {
        local reflection = mainGlobal.reflectionObj;
        if (reflection == nil && stack.indexWhich({frame: frame.srcInfo_ != nil}) == nil)
            return;

        for (local i = 1; i <= stack.length(); ++i)
        {
            local frame = stack[i];
            "<<i == 1 ? '--&gt;' : '\ \ \ '>>";
            if (reflection != nil)
                "<<reflection.formatStackFrame(frame, true)>>";
            else if (frame.srcInfo_ != nil)
                "<<frame.srcInfo_[1]>>, line <<frame.srcInfo_[2]>>";
            else
                "<<frame.isSystem() ? '&lt;System&gt;' : '???'>>";
            "\n";
        }
    }

    errmsg_ = 'Unknown exception'
;

/*
 *   What the machine throws when an operation fails, such as a method call on nil. It passes the
 *   error's number to the constructor, and stores the message afterwards.
 */
class RuntimeError: Exception
    errno_ = 0
    exceptionMessage = ''

    /* The calls that were in progress, innermost first, as T3StackInfo objects. */
    stack_ = nil

    construct(number, ...)
    {
        /* The trace begins with this constructor, which an intrinsic may have caused. Neither is the game's. */
        local callers = t3GetStackTrace().cdr();
        local raisedByIntrinsic = callers != [] && callers.car().isSystem();
        stack_ = raisedByIntrinsic ? callers.cdr() : callers;
        errno_ = number;
    }

    displayException()
    {
        "Runtime error: ";
        "<<exceptionMessage>>\n";
        showStackTrace(stack_);
    }

    /* Whether a debugger threw this to abandon a command (2391) or to restart (2392). */
    isDebuggerSignal() { return errno_ == 2391 || errno_ == 2392; }

    /* Makes an error like one of the machine's, for the program to throw. */
    newRuntimeError(number, message)
    {
        local imitation = new RuntimeError(number);
        imitation.exceptionMessage = message;
        return imitation;
    }
;
export RuntimeError;
export exceptionMessage;

/* A failure of the server that holds the files of a game played over the web. */
class StorageServerError: RuntimeError
    /*
     *   The reply is a code, a space and a message. A positive code is an HTTP status, a negative
     *   one says why the request was not sent, and a word is the server's own.
     */
    construct(number, reply)
    {
        inherited(number);

        local parts = reply.split(' ', 2);
        errCode = parts.car() ?? '';

        local status = toInteger(errCode);
        local unsent = [
            'out of memory', 'unable to connect', 'network error', 'invalid parameters',
            'error reading temporary file', 'error writing temporary file'];
        if (status > 0)
            errMsg = 'HTTP error (status code <<errCode>>)';
        else if (status < 0)
            errMsg = -status <= unsent.length() ? unsent[-status] : 'error code <<status>>';
        else if (parts.length() == 2)
            errMsg = parts[2];
    }

    displayException()
    {
        "Storage server error: <<errMsg>>\n";
        showStackTrace(stack_);
    }

    errCode = nil
    errMsg = 'no details available'
;
export StorageServerError;

/* Ends the program, and has the interpreter show the message, as it does any exceptionMessage. */
class ProgramException: Exception
    construct(message) { exceptionMessage = message.htmlify(); }
    displayException() { "<<exceptionMessage>> "; }
;

/* The execBeforeMe and execAfterMe lists make obj_ wait for itself. */
class CircularExecException: Exception
    construct(obj) { obj_ = obj; }

    displayException()
    {
        "circular module dependency detected (refer to ModuleExecObject._execute() in _main.t)";
    }

    obj_ = nil
;

class UnknownCharSetException: Exception
    displayException() { "Unknown character set"; }
;
export UnknownCharSetException 'CharacterSet.UnknownCharSetException';

/* Throw this to start the program again, with every object as it was when loaded. */
class RestartSignal: Exception
    /* The signal outlasts the restart, and so can carry the count across it. */
    construct() { restartID = mainGlobal.restartID + 1; }
;

/* What the breakLoop macro throws. */
class BreakLoopSignal: Exception
    displayException() { "loop break signal"; }
;

/* ---------------------------------------------------------------- Objects and types */

/* Calls func(obj) for each instance of a class, until the callback says breakLoop. */
forEachInstance(cls, func)
{
    try
    {
        for (local obj = firstObj(cls); obj != nil; obj = nextObj(obj, cls))
            func(obj);
    }
    catch (BreakLoopSignal signal)
    {
        /* Ending the loop is all that the signal asks. */
    }
}

/* Returns an instance of a class for which func(obj) is true, or nil. */
instanceWhich(cls, func)
{
    local candidate = firstObj(cls);
    while (candidate != nil && !func(candidate))
        candidate = nextObj(candidate, cls);
    return candidate;
}

/* Like dataType(), but gives TypeFuncPtr for the objects that can be called as functions. */
dataTypeXlat(val)
{
    local type = dataType(val);
    if (type != TypeObject)
        return type;
    if (val.ofKind(AnonFuncPtr))
        return TypeFuncPtr;
    if (defined(DynamicFunc) && val.ofKind(DynamicFunc))
        return TypeFuncPtr;
    return TypeObject;
}

/* One call in the result of t3GetStackTrace(). */
class T3StackInfo: object
    construct(callee, definer, selector, receiver, arguments, position, variables, named, frame)
    {
        func_ = callee;
        obj_ = definer;
        prop_ = selector;
        self_ = receiver;
        argList_ = arguments;
        srcInfo_ = position;
        locals_ = variables;
        namedArgs_ = named;
        frameDesc_ = frame;
    }

    /* Whether this is a call of an intrinsic function or method. */
    isSystem()
    {
        if (obj_ != nil)
            return IntrinsicClass.isIntrinsicClass(obj_);
        return func_ == nil || dataType(func_) == TypeBifPtr;
    }

    /* The function that was called; nil for a method. */
    func_ = nil

    /* For a method: the object that defines it, its property, and "self". */
    obj_ = nil
    prop_ = nil
    self_ = nil

    argList_ = []

    /* In a debug build, [file name, line number]. */
    srcInfo_ = nil

    /* With T3GetStackLocals: tables of the variables and named arguments, by name. */
    locals_ = nil
    namedArgs_ = nil

    /* With T3GetStackDesc: a StackFrameDesc. */
    frameDesc_ = nil
;
export T3StackInfo;

/* ---------------------------------------------------------------- Text */

/* Shows double-quoted strings and the values embedded in them, until t3SetSay() names another. */
_default_display_fn(val)
{
    _tads_io_say(val);
}

/*
 *   Calls a function, and returns the text that it prints instead of showing that. Text that goes
 *   to a display method, rather than to the display function, is shown as usual.
 */
_outputCapture(func)
{
    local text = new StringBuffer();
    local usualDisplay = t3SetSay({val: text.append(val)});
    try
    {
        func();
    }
    finally
    {
        t3SetSay(usualDisplay);
    }
    return toString(text);
}

/* Carries state from one call of specialsToHtml() or specialsToText() to the next. */
class SpecialsToHtmlState: object
    /* Starts afresh. */
    resetState()
    {
        flags_ = 0;
        tag_ = '';
    }

    /* Notes that the output is at the start of a line, as it is after the player's input. */
    resetLine() { flags_ &= ~0x03C1; }

    flags_ = 0
    tag_ = ''
;

/*
 *   Chooses among the alternatives of a "one of" embedding. The compiler makes an instance for
 *   each, and sets numItems and listAttrs.
 *
 *   Choices are dealt in rounds. listAttrs names the way to deal each round, with commas
 *   between, and the last way repeats for ever: 'seq,stop' goes through the alternatives in
 *   order and then stays on the last.
 */
class OneOfIndexGen: object
    numItems = 1
    listAttrs = ''

    /* The choices of this round, and the position of the next. */
    lst_ = []
    idx_ = 1

    /* Returns the alternative to show, counted from 1. */
    getNextIndex()
    {
        if (idx_ > lst_.length())
        {
            local ways = listAttrs.split(',', 2);
            if (ways.length() == 2)
                listAttrs = ways[2];
            lst_ = dealRound_(ways.car(), lst_ == [] ? nil : lst_[lst_.length()]);
            idx_ = 1;
        }
        return lst_[idx_++];
    }

    /* Returns the choices of a new round, given the last choice made, if any. */
    dealRound_(way, previous)
    {
        switch (way)
        {
        case 'rand':
            return [rand(numItems) + 1];

        case 'rand-norpt':
            local choice;
            do
                choice = rand(numItems) + 1;
            while (choice == previous && numItems > 1);
            return [choice];

        case 'rand-wt':
            /* The last alternative has one ticket, the one before it two, and so on. */
            local ticket = rand(numItems * (numItems + 1) / 2);
            local weight = 1;
            while (ticket >= weight)
                ticket -= weight++;
            return [numItems + 1 - weight];

        case 'shuffle':
            return dealShuffled_(previous);

        case 'shuffle2':
            return dealShuffled_(previous).sublist(1, numItems > 2 ? numItems / 2 : numItems);

        case 'stop':
            return [previous ?? 1];

        case 'seq':
            return List.generate({i: i}, numItems);

        default:
            return lst_;
        }
    }

    /* Returns all the choices in a random order that does not begin with the previous one. */
    dealShuffled_(previous)
    {
        local deck = Vector.generate({i: i}, numItems);
        local swap = function(i, j)
        {
            local held = deck[i];
            deck[i] = deck[j];
            deck[j] = held;
        };

        for (local i = numItems; i > 1; --i)
            swap(i, rand(i) + 1);
        if (deck[1] == previous && numItems > 1)
            swap(1, rand(numItems - 1) + 2);
        return deck.toList();
    }
;
