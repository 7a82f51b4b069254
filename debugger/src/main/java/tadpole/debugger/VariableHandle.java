package tadpole.debugger;

/** Names a variable, property or element until the game resumes. */
public record VariableHandle(int id) {}
