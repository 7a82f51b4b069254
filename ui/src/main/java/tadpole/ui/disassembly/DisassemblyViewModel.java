package tadpole.ui.disassembly;

import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.Browser;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** The instructions of the selected frame's method. */
final class DisassemblyViewModel {
    private final ObservableList<Browser.Instruction> instructions = FXCollections.observableArrayList();

    /** Follows the game only while {@code wanted} is true. */
    DisassemblyViewModel(SessionModel session, Threads threads, ObservableValue<Boolean> wanted) {
        session.inspection().when(wanted).subscribe(inspection -> {
            instructions.clear();
            inspection
                    .filter(game -> session.stop().getValue().isPresent())
                    .ifPresent(game -> threads.whenDone(
                            game.service().browser().disassemble(game.stop(), game.frame()),
                            listing -> {
                                if (session.inspection().getValue().equals(inspection)) {
                                    instructions.setAll(listing);
                                }
                            },
                            movedOn -> {}));
        });
    }

    ObservableList<Browser.Instruction> instructions() {
        return instructions;
    }

    /** The index of the instruction that the frame has reached, or 0. */
    int current() {
        return IntStream.range(0, instructions.size())
                .filter(index -> instructions.get(index).current())
                .findFirst()
                .orElse(0);
    }
}
