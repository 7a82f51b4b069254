package tadpole.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import tadpole.ui.contribution.Command;

/** Every command of the window, in the order in which they were added. */
final class Commands {
    private final List<Command> all = new ArrayList<>();

    void add(Command command) {
        if (all.stream().anyMatch(other -> other.id().equals(command.id()))) {
            throw new IllegalArgumentException("two commands are called " + command.id());
        }
        all.add(command);
    }

    List<Command> all() {
        return List.copyOf(all);
    }

    Command get(String id) {
        return all.stream()
                .filter(command -> command.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Meant as a filter on the scene, because menu accelerators come last: the menu bar would take F10 for itself, and
     * a text control would take some of the others.
     */
    void keyPressed(KeyEvent event) {
        List<Command> bound = all.stream()
                .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                .toList();
        Optional<Command> enabled = bound.stream().filter(Command::isEnabled).findFirst();
        // Tables and lists use F2 to edit a row.
        boolean isReserved = event.getCode().isFunctionKey() && event.getCode() != KeyCode.F2;
        if (enabled.isPresent() || (!bound.isEmpty() && isReserved)) {
            event.consume();
        }
        enabled.ifPresent(command -> command.action().run());
    }
}
