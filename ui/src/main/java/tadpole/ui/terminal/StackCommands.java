package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;

/** Shows the stack, and the source and byte code of its frames. */
record StackCommands(Target target, Screen screen, Listing listing, LocationParser locations) {
    private static final int USUAL_BACKTRACE = 100;

    void addTo(CommandTable table) {
        table.add("backtrace bt where", "[COUNT]", "Shows the call stack, innermost frame first.", this::backtrace);
        table.add(
                "frame f",
                "[NUMBER]",
                "Selects a frame, or shows the selected one.",
                number -> select(Words.numberOr(number, target.frameIndex())));
        table.addRepeating(
                "up",
                "[COUNT]",
                "Selects the caller.",
                count -> select(target.frameIndex() + Words.numberOr(count, 1)));
        table.addRepeating(
                "down",
                "[COUNT]",
                "Selects the frame that this one called.",
                count -> select(target.frameIndex() - Words.numberOr(count, 1)));
        table.addRepeating(
                "list l",
                "[PLACE[,LAST] | -]",
                "Shows source: around a place, further on, or further back.",
                this::list);
        table.add("disassemble", "", "Shows the byte code of the selected frame.", none -> disassemble());
        table.addInfo("frame", "", "Shows the selected frame.", none -> select(target.frameIndex()));
        table.addInfo("sources", "", "Lists the game's source files.", none -> sources());
    }

    static String describe(FrameView frame) {
        return frame.title() + (frame.location() == null ? "" : " at " + frame.location());
    }

    private void show(FrameView frame) {
        screen.say("#%-2d %s".formatted(frame.index(), describe(frame)));
    }

    private void backtrace(String text) {
        int count = Words.numberOr(text, USUAL_BACKTRACE);
        List<FrameView> frames = target.frames(0, count + 1);
        frames.stream().limit(count).forEach(this::show);
        if (frames.size() > count) {
            screen.say("(More frames follow. 'backtrace COUNT' shows them.)");
        }
    }

    private void select(int index) {
        List<FrameView> frames = target.frames(index, 1);
        if (frames.isEmpty()) {
            throw new DebugException(
                    index < 0 ? "There is no frame below the innermost." : "The stack has no frame " + index + ".");
        }
        target.select(index);
        show(frames.get(0));
        Optional.ofNullable(frames.get(0).location()).ifPresent(listing::showLine);
    }

    private void list(String text) {
        String[] range = text.split("\\s*,\\s*", 2);
        if (text.equals("-")) {
            listing.listBack();
        } else if (range.length > 1) {
            listing.list(locations.lineAt(range[0]), Words.number(range[1]));
        } else {
            if (!text.isEmpty()) {
                listing.centreOn(locations.lineAt(text));
            }
            listing.listOn();
        }
    }

    private void disassemble() {
        List<Browser.Instruction> code =
                await(target.session().browser().disassemble(target.stopId(), target.frameIndex()));
        if (code.isEmpty()) {
            screen.say("An intrinsic has no byte code.");
        }
        for (Browser.Instruction instruction : code) {
            screen.say("%s %08x  %s%s"
                    .formatted(
                            instruction.current() ? "=>" : "  ",
                            instruction.address(),
                            instruction.text(),
                            instruction.location() == null ? "" : "    ; " + instruction.location()));
        }
    }

    private void sources() {
        for (SourceFile file : target.session().game().sources()) {
            screen.say(target.paths().pathOf(file).map(Path::toString).orElse(file.recordedPath() + " (not found)"));
        }
    }
}
