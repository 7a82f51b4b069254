package tadpole.ui.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tadpole.ui.document.TextEdit;
import tadpole.ui.document.TextPlace;
import tadpole.vm.make.project.FileNames;

/**
 * A row in a tree of results.
 *
 * @param lead a line number, or nothing
 * @param detail a few words after the text
 * @param more asks for the rows under this one, if they are to be found only when it is opened
 */
record Finding(
        String lead,
        Excerpt text,
        String detail,
        Destination place,
        List<Finding> children,
        Optional<Consumer<Consumer<List<Finding>>>> more) {
    private static final int CHARACTERS_BEFORE = 30;
    private static final int CHARACTERS_AFTER = 160;

    /** Some text in which a part stands out, with what that part is to become. */
    record Excerpt(String before, String match, Optional<String> replacement, String after) {
        static Excerpt plain(String text) {
            return new Excerpt(text, "", Optional.empty(), "");
        }

        String asItStands() {
            return before + match + after;
        }
    }

    /** A file, and under it the places of some edits, which are in order. */
    static Finding ofFile(Path file, String text, List<TextEdit> edits, boolean showsReplacements) {
        List<Finding> rows = new ArrayList<>();
        TextPlace at = TextPlace.START;
        for (TextEdit edit : edits) {
            at = at.onTo(text, edit.start());
            int lineStart = edit.start() - at.column() + 1;
            int lineEnd = text.indexOf('\n', edit.end());
            String before = text.substring(lineStart, edit.start()).stripLeading();
            var excerpt = new Excerpt(
                    before.length() > CHARACTERS_BEFORE
                            ? "…" + before.substring(before.length() - CHARACTERS_BEFORE)
                            : before,
                    onOneLine(text.substring(edit.start(), Math.min(edit.end(), edit.start() + CHARACTERS_AFTER))),
                    showsReplacements ? Optional.of(onOneLine(edit.text())) : Optional.empty(),
                    text.substring(
                                    edit.end(),
                                    Math.min(lineEnd < 0 ? text.length() : lineEnd, edit.end() + CHARACTERS_AFTER))
                            .stripTrailing());
            var place = new Destination(file, at.line(), at.column(), edit.end() - edit.start(), excerpt.asItStands());
            rows.add(new Finding(String.valueOf(at.line()), excerpt, "", place, List.of(), Optional.empty()));
        }
        return new Finding(
                "",
                Excerpt.plain(FileNames.nameOf(file)),
                String.valueOf(rows.size()),
                rows.get(0).place(),
                rows,
                Optional.empty());
    }

    Finding withDetail(String words) {
        return new Finding(lead, text, words, place, children, more);
    }

    Finding withChildren(List<Finding> kept) {
        return new Finding(lead, text, String.valueOf(kept.size()), kept.get(0).place(), kept, more);
    }

    private static String onOneLine(String text) {
        return text.replaceAll("[ \\t]*+\\n\\s*", " ↵ ");
    }

    /** Such as "12 matches in 3 files", for rows that are files. */
    static String count(List<Finding> files, String one, String many) {
        int count = files.stream().mapToInt(file -> file.children().size()).sum();
        return count + " " + (count == 1 ? one : many) + (files.size() > 1 ? " in " + files.size() + " files" : "");
    }
}
