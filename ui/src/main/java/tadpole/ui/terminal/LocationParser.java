package tadpole.ui.terminal;

import static tadpole.debugger.client.Answers.await;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.debugger.DebugException;
import tadpole.debugger.Evaluation;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.Trigger;

/** Reads the ways of naming a place in the code. */
record LocationParser(Target target, Listing listing) {
    private static final Pattern LINE = Pattern.compile("(?:(.+):)?(\\d+)");

    /** With no text, the line of the selected frame. */
    Trigger triggerAt(String text) {
        Matcher line = LINE.matcher(text);
        if (text.isEmpty()) {
            return new Trigger.Line(target.frame()
                    .map(FrameView::location)
                    .orElseThrow(() -> new DebugException("There is no current line. Name a place.")));
        } else if (!line.matches()) {
            return new Trigger.Call(text);
        }
        SourceFile file = line.group(1) == null ? listing.currentFile() : fileNamed(line.group(1));
        return new Trigger.Line(new SourceLocation(file, Words.number(line.group(2))));
    }

    SourceLocation lineAt(String text) {
        if (triggerAt(text) instanceof Trigger.Line line) {
            return line.location();
        }
        return sourceOf(text).orElseThrow(() -> new DebugException("No source is known for '" + text + "'."));
    }

    private Optional<SourceLocation> sourceOf(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            return listing.definitionOf(name);
        }
        return await(target.session().browser().placeOf(name))
                .map(SourceSpan::start)
                .or(() -> sourceOfInherited(name.substring(0, dot), name.substring(dot + 1)));
    }

    private Optional<SourceLocation> sourceOfInherited(String object, String property) {
        String method = object + ".getMethod(&" + property + ")";
        return Optional.ofNullable(
                await(target.session().evaluate(target.stopId(), target.frameIndex(), method, Evaluation.WATCH))
                        .source());
    }

    private SourceFile fileNamed(String name) {
        try {
            return target.paths()
                    .sourceNamed(Path.of(name))
                    .orElseThrow(() -> new DebugException("The game has no source file named " + name + "."));
        } catch (InvalidPathException e) {
            throw new DebugException("'" + name + "' is not the name of a file.");
        }
    }
}
