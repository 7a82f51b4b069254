package tadpole.vm.language.answer;

import java.util.List;

/**
 * The calls between two functions, methods or properties.
 *
 * @param other the caller or the callee, whichever was asked for
 * @param sites where in the caller they are made
 */
public record Call(Declared other, List<Span> sites) {
    public Call {
        sites = List.copyOf(sites);
    }
}
