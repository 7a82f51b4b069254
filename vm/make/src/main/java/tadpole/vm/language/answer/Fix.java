package tadpole.vm.language.answer;

import java.util.List;

/** A way to mend a problem. The title is a command, such as "Create the room 'pantry'". */
public record Fix(String title, List<TextEdit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }
}
