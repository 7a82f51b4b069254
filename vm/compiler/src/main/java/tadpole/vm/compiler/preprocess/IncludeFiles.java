package tadpole.vm.compiler.preprocess;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceText;

/** Finds the files that {@code #include} names. Modules that are preprocessed in parallel call it in parallel. */
@FunctionalInterface
public interface IncludeFiles {
    /**
     * The file, or null if there is none. One file must always give the same instance: that is how {@code #pragma once}
     * knows it, and how it comes to be lexed only once.
     *
     * @param name as written
     * @param includers for {@code "name"}, the open files beside which to look before the include path, innermost
     *     first; for {@code <name>}, empty
     * @throws IOException if the file cannot be read, or is missing for a known reason. The message goes to the author.
     */
    @Nullable
    SourceText find(String name, List<SourceText> includers) throws IOException;
}
