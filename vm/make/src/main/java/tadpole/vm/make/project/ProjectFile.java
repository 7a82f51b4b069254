package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;

/** Splits a {@code .t3m} file into the arguments that it stands for. */
final class ProjectFile {
    /** From here on, the file holds the settings of an editor. */
    private static final String TOOL_SECTION = "[Config";

    private ProjectFile() {}

    static List<Word> words(SourceText source, Path folder) {
        List<Word> words = new ArrayList<>();
        int number = 0;
        for (String line : source.text().split("\n", -1)) {
            number++;
            if (line.stripLeading().regionMatches(true, 0, TOOL_SECTION, 0, TOOL_SECTION.length())) {
                break;
            }
            int start = skipSpaces(line, 0);
            while (start < line.length() && line.charAt(start) != '#') {
                StringBuilder text = new StringBuilder();
                int end = scanWord(line, start, text);
                words.add(new Word(text.toString(), folder, new SourceRange(source, number, start + 1, end - start)));
                start = skipSpaces(line, end);
            }
        }
        return words;
    }

    private static int skipSpaces(String line, int from) {
        int at = from;
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Only a quote that opens a word is special, so {@code -D NAME="text"} keeps its quotes. Returns the word's end. */
    private static int scanWord(String line, int start, StringBuilder text) {
        int at = start;
        if (line.charAt(at) != '"') {
            while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
                text.append(line.charAt(at++));
            }
            return at;
        }
        for (at++; at < line.length(); at++) {
            if (line.charAt(at) == '"' && !line.startsWith("\"", ++at)) {
                break;
            }
            text.append(line.charAt(at));
        }
        return at;
    }
}
