package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateValue;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Span;

/** Something that a file declares. It does not change once its file has been indexed, and is compared by identity. */
public final class Entity {
    private static final Pattern HANDLER = Pattern.compile("([a-z]\\w*?)([DIA]obj)([A-Z]\\w*)");

    final String name;
    final Declared.Kind kind;
    final Document document;
    final SourceRange at;
    final List<Entity> members = new ArrayList<>(0);
    SourceRange start;
    SourceRange end;
    String signature;
    List<String> superclasses = List.of();
    List<TemplateValue> templateValues = List.of();
    boolean hasBody;
    boolean replaces;

    @Nullable
    Entity owner;

    @Nullable
    Entity container;

    @Nullable
    Parameters parameters;

    @Nullable
    Expression value;

    /** The parts of a name such as {@code actionDobjTake}. */
    public record Handler(String stage, String role, String action) {
        public static @Nullable Handler of(String name) {
            Matcher parts = name.contains("obj") ? HANDLER.matcher(name) : null;
            return parts != null && parts.matches()
                    ? new Handler(parts.group(1), parts.group(2), parts.group(3))
                    : null;
        }

        /** As in {@code dobjFor(Take)}. */
        public String heading() {
            return role.toLowerCase(Locale.ROOT) + "For(" + action + ")";
        }
    }

    Entity(String name, Declared.Kind kind, Document document, SourceRange at) {
        this.name = name;
        this.kind = kind;
        this.document = document;
        this.at = at;
        start = at;
        end = at;
        signature = name;
    }

    public String name() {
        return name;
    }

    public Declared.Kind kind() {
        return kind;
    }

    public Document document() {
        return document;
    }

    /** Its name, or the start of an object that has none. */
    public SourceRange at() {
        return at;
    }

    public Span span() {
        return document.span(at);
    }

    public Span extent() {
        return document.span(start, end);
    }

    public String signature() {
        return signature;
    }

    public List<String> superclasses() {
        return superclasses;
    }

    public List<TemplateValue> templateValues() {
        return templateValues;
    }

    /** Those that are written with their names. */
    public List<Entity> members() {
        return Collections.unmodifiableList(members);
    }

    public @Nullable Entity member(String wanted) {
        for (Entity member : members) {
            if (member.name.equals(wanted)) {
                return member;
            }
        }
        return null;
    }

    /** Whether it is an object, class, grammar rule or modification, or a property that holds a nested object. */
    public boolean hasBody() {
        return hasBody;
    }

    /** The classes whose templates and members it starts from. */
    public List<String> bases() {
        return kind == Declared.Kind.MODIFICATION ? List.of(name) : superclasses;
    }

    public @Nullable Entity owner() {
        return owner;
    }

    /** The object that its {@code +} signs put it in. */
    public @Nullable Entity container() {
        return container;
    }

    /** Present for a function, a method and a macro that takes arguments. */
    public @Nullable Parameters parameters() {
        return parameters;
    }

    /** Present for a property that is written with {@code =}. */
    public @Nullable Expression value() {
        return value;
    }

    /** Whether an author could type its name. */
    public boolean isNamed() {
        return kind != Declared.Kind.UNNAMED_OBJECT && kind != Declared.Kind.GRAMMAR && !name.contains(" ");
    }

    /** Whether it is the property with which adv3's {@code dobjFor} has the compiler look for the action. */
    public boolean isSentinel() {
        return at.macro() != null && name.startsWith("sentinel");
    }

    /** As in {@code lamp.burn}. */
    public String path() {
        return owner == null ? name : owner.path() + "." + name;
    }

    public String comment() {
        return document.commentAbove(start.line());
    }

    @Override
    public String toString() {
        return path();
    }
}
