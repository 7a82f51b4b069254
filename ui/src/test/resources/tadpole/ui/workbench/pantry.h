/* The few intrinsics that the pantry uses. A function's place in its set is its identity. */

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
}

#define T3DebugBreak 2
#define T3DebugLog 3

intrinsic 'tads-io/030007'
{
    tadsSay(value, ...);
    setLogFile(file, logType?);
    clearScreen();
    morePrompt();
    inputLine();
    inputKey();
}
