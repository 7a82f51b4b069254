package tadpole.vm.image;

import java.util.List;

/** A preprocessor macro that is the same throughout the program. With varargs, the last parameter takes the rest. */
public record Macro(String name, boolean functionLike, boolean varargs, List<String> parameters, String expansion) {}
