package tadpole.ui.source;

import java.util.List;
import tadpole.debugger.SourceFile;
import tadpole.ui.document.TextEdit;

/**
 * What a change does to one file.
 *
 * @param before the text that it was worked out for
 * @param edits in order, each with its place in that text
 */
public record FileEdits(SourceFile file, String before, List<TextEdit> edits) {
    /** Such as "cave.t" or "3 files". */
    public static String filesOf(List<FileEdits> changes) {
        return changes.size() == 1 ? changes.get(0).file().fileName() : changes.size() + " files";
    }
}
