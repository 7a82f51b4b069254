package tadpole.vm.runtime.core.data;

import org.jspecify.annotations.Nullable;

/** The ways in which intrinsics make text from text. Each tells the {@link TextTracer}, which ordinary play lacks. */
public final class TextFlow {
    private @Nullable TextTracer tracer;

    public @Nullable TextTracer tracer() {
        return tracer;
    }

    public void setTracer(@Nullable TextTracer newTracer) {
        tracer = newTracer;
    }

    public String slice(CharSequence text, int start, int end) {
        String slice = text.subSequence(start, end).toString();
        // The whole of a string is that very string.
        if (tracer != null && !(text instanceof String && slice.length() == text.length())) {
            tracer.copied(text, start, end, slice, 0, 0);
        }
        return slice;
    }

    public String concat(String left, String right) {
        if (tracer == null) {
            return left.concat(right);
        }
        StringBuilder both = new StringBuilder(left.length() + right.length());
        append(both, left);
        append(both, right);
        return finish(both);
    }

    public void append(StringBuilder out, String text) {
        append(out, text, 0, text.length());
    }

    public void append(StringBuilder out, String text, int start, int end) {
        if (tracer != null) {
            tracer.copied(text, start, end, out, out.length(), 0);
        }
        out.append(text, start, end);
    }

    /** Appends what stands for the one character at an offset of a text. */
    public void appendFor(StringBuilder out, String replacement, String text, int offset) {
        for (int i = 0; tracer != null && i < replacement.length(); i++) {
            tracer.copied(text, offset, offset + 1, out, out.length() + i, 0);
        }
        out.append(replacement);
    }

    public void replace(StringBuilder out, int start, int end, String text) {
        if (tracer != null) {
            tracer.copied(text, 0, text.length(), out, start, end - start);
        }
        out.replace(start, end, text);
    }

    public String finish(StringBuilder builder) {
        String text = builder.toString();
        if (tracer != null) {
            tracer.copied(builder, 0, text.length(), text, 0, 0);
        }
        return text;
    }

    /** Returns {@code to}; see {@link TextTracer#rewritten}. */
    public String rewritten(String from, String to) {
        if (tracer == null) {
            return to;
        } else if (to.equals(from)) {
            return from;
        }
        tracer.rewritten(from, to);
        return to;
    }
}
