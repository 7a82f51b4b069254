package tadpole.ui.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tadpole.ui.document.TextEdit;
import tadpole.ui.source.FileEdits;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.answer.Span;

/** Some stretches of one file, by their offsets in the text that was analyzed, with what is to replace each. */
record Spans(Path file, String text, List<TextEdit> edits) {
    /** The files keep the order in which they first come. */
    static List<Spans> of(Analysis analysis, List<tadpole.vm.language.answer.TextEdit> edits) {
        Map<Path, List<tadpole.vm.language.answer.TextEdit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file(), LinkedHashMap::new, Collectors.toList()));
        List<Spans> files = new ArrayList<>();
        byFile.forEach((file, inFile) -> {
            String text = analysis.text(file).orElse("");
            int[] starts = IntStream.rangeClosed(0, text.length())
                    .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                    .toArray();
            files.add(new Spans(
                    file,
                    text,
                    inFile.stream()
                            .map(edit -> {
                                Span span = edit.span();
                                return new TextEdit(
                                        offsetOf(text, starts, span.line(), span.column()),
                                        offsetOf(text, starts, span.endLine(), span.endColumn()),
                                        edit.text());
                            })
                            .sorted(Comparator.comparingInt(TextEdit::start))
                            .toList()));
        });
        return files;
    }

    private static int offsetOf(String text, int[] starts, int line, int column) {
        return line > starts.length ? text.length() : Math.min(text.length(), starts[line - 1] + column - 1);
    }

    FileEdits asChange(CodeModel code) {
        return new FileEdits(code.sourceOf(file), text, edits);
    }

    Finding asFinding(boolean showsReplacements) {
        return Finding.ofFile(file, text, edits, showsReplacements);
    }
}
