package tadpole.vm.language.answer;

import java.util.List;

/**
 * The parameters of the call, or the templates of the object, that is being typed.
 *
 * @param forms never empty; the first is the likeliest
 */
public record CallHelp(List<Form> forms) {
    /**
     * One signature or template.
     *
     * @param parts where in the label each parameter or slot is
     * @param current the index of the part that is being typed, or -1
     */
    public record Form(String label, List<Snippet.Stop> parts, int current, String comment) {
        public Form {
            parts = List.copyOf(parts);
        }
    }

    public CallHelp {
        forms = List.copyOf(forms);
    }
}
