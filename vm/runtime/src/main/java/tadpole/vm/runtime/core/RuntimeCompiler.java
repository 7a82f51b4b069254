package tadpole.vm.runtime.core;

/** What {@code new DynamicFunc} calls. The VM has no compiler of its own; whoever starts it may supply one. */
public interface RuntimeCompiler {
    /** The name under which a program exports the class of its compilation errors. */
    String EXCEPTION_EXPORT = "DynamicFunc.CompilerException";

    /**
     * Returns a new DynamicFunc, or throws an {@code ExportedFault} for {@link #EXCEPTION_EXPORT}.
     *
     * @param source a string
     * @param symbols nil, or a LookupTable of global names and their values
     * @param frames the StackFrameDescs whose variables the code can use, innermost first
     * @param macros nil, or a LookupTable as {@code t3GetGlobalSymbols} gives it
     */
    long compile(Vm vm, long source, long symbols, long[] frames, long macros);
}
