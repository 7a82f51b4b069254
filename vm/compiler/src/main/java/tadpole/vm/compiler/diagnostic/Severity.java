package tadpole.vm.compiler.diagnostic;

/** How much a diagnostic matters. Only an error fails the build. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
