package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code #foreach}, {@code #ifempty}, {@code #ifnempty} or {@code #argcount} in a macro's text. Any character may
 * delimit the sections, so they are found in the text and not among tokens.
 *
 * @param sections fewer than the kind needs if a delimiter is missing
 * @param end the offset just past the operator
 */
record VaryingOperator(Kind kind, List<String> sections, int end) {
    enum Kind {
        FOR_EACH("#foreach", 2),
        IF_EMPTY("#ifempty", 1),
        IF_NOT_EMPTY("#ifnempty", 1),
        ARGUMENT_COUNT("#argcount", 0);

        final String spelling;
        final int sectionCount;

        Kind(String spelling, int sectionCount) {
            this.spelling = spelling;
            this.sectionCount = sectionCount;
        }
    }

    static @Nullable VaryingOperator at(String text, int hash) {
        for (Kind kind : Kind.values()) {
            int end = hash + kind.spelling.length();
            if (text.startsWith(kind.spelling, hash)
                    && (end == text.length() || !Cursor.isNamePart(text.charAt(end)))) {
                return kind.sectionCount == 0
                        ? new VaryingOperator(kind, List.of(), end)
                        : withSections(kind, text, end);
            }
        }
        return null;
    }

    private static VaryingOperator withSections(Kind kind, String text, int firstDelimiter) {
        List<String> sections = new ArrayList<>();
        int delimiter = firstDelimiter;
        while (sections.size() < kind.sectionCount) {
            int next = delimiter < text.length() ? text.indexOf(text.charAt(delimiter), delimiter + 1) : -1;
            if (next < 0) {
                return new VaryingOperator(kind, sections, text.length());
            }
            sections.add(text.substring(delimiter + 1, next));
            delimiter = next;
        }
        return new VaryingOperator(kind, sections, delimiter + 1);
    }

    boolean isComplete() {
        return sections.size() == kind.sectionCount;
    }
}
