package tadpole.vm.make;

import java.nio.file.Path;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.make.incremental.FrontEnd;

/** The texts that {@code -P}, {@code -Pi} and {@code -Os} ask for. */
record Listings(List<Path> sources, FrontEnd frontEnd, Diagnostics diagnostics) {
    String preprocessed() {
        StringBuilder text = new StringBuilder();
        for (Path source : sources) {
            text.append(frontEnd.preprocessToText(source, diagnostics));
        }
        return text.toString();
    }

    String includes() {
        StringBuilder text = new StringBuilder();
        for (Path source : sources) {
            List<SourceText> files = frontEnd.preprocess(source, diagnostics).files();
            for (SourceText header : files.subList(1, files.size())) {
                text.append("#include ").append(header.name()).append('\n');
            }
        }
        return text.toString();
    }

    /** One to a line, and without the control characters that escapes stand for. */
    String strings() {
        StringBuilder text = new StringBuilder();
        for (Path source : sources) {
            for (Token token : frontEnd.preprocess(source, diagnostics).tokens()) {
                if (isText(token) && !token.text().isBlank()) {
                    token.text().chars().forEach(c -> text.append(c < ' ' ? ' ' : (char) c));
                    text.append('\n');
                }
            }
        }
        return text.toString();
    }

    private static boolean isText(Token token) {
        return switch (token.kind()) {
            case SINGLE_STRING, SINGLE_STRING_START, SINGLE_STRING_MIDDLE, SINGLE_STRING_END -> true;
            case DOUBLE_STRING, DOUBLE_STRING_START, DOUBLE_STRING_MIDDLE, DOUBLE_STRING_END -> true;
            default -> false;
        };
    }
}
