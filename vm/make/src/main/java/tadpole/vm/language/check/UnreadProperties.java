package tadpole.vm.language.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Spelling;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Problem;
import tadpole.vm.language.index.Document;
import tadpole.vm.language.index.Entity;
import tadpole.vm.language.index.ProgramIndex;

/** Finds the properties and methods that nothing reads, which are mostly misspellings of the library's. */
record UnreadProperties(ProgramIndex program, Readers readers) {
    @Nullable
    Problem check(Entity member, Entity owner) {
        String name = member.name();
        // A game with no library describes its world to the map and the play-tester there.
        if (owner.name().equals("tadpoleWorld") && name.startsWith("get")) {
            return null;
        }
        // An object that it makes does its work by existing, and a macro may define more than each of its users needs.
        if (member.hasBody() || isMadeAtStart(member) || member.at().macro() != null || readers.mayBeRead(name)) {
            return null;
        }
        Document document = member.document();
        String written = document.text(member.span());
        String meant = meant(name, owner);
        String respelled = meant == null ? null : asWritten(meant, name, written);
        String message = "'" + name + "' is "
                + (member.kind() == Declared.Kind.METHOD
                        ? "defined here, but nothing calls it"
                        : "set here, but nothing reads it")
                + (meant == null ? "" : "; did you mean '" + Objects.requireNonNullElse(respelled, meant) + "'?");
        return Check.UNREAD_PROPERTY.warning(
                document, member.span(), message, Fixes.respelling(member.span(), respelled));
    }

    /** As in {@code timer = static new Daemon(...)}. */
    private static boolean isMadeAtStart(Entity member) {
        return member.value() instanceof Expression.New
                && member.document().text(member.extent()).matches("(?s)\\w+\\s*=\\s*static\\b.*");
    }

    private @Nullable String meant(String name, Entity owner) {
        Entity.Handler handler = Entity.Handler.of(name);
        String suffix = handler == null ? "" : handler.role() + handler.action();
        Predicate<String> fits = candidate -> candidate.endsWith(suffix) && owner.member(candidate) == null;
        List<String> inherited = program.classes().above(owner).stream()
                .flatMap(body -> body.members().stream())
                .map(Entity::name)
                .filter(fits)
                .toList();
        List<String> all = program.symbols().all().stream()
                .filter(Symbol.Property.class::isInstance)
                .map(Symbol::name)
                .filter(fits)
                .toList();
        // A name that the object does not inherit has to be very close to be more than a coincidence.
        return Stream.<Supplier<@Nullable String>>of(
                        () -> Spelling.nearest(name, inherited, 1),
                        () -> Spelling.nearest(name, all, 1),
                        () -> Spelling.nearest(name, handler == null ? inherited : all, 2))
                .flatMap(search -> Stream.ofNullable(search.get()))
                .filter(readers::mayBeRead)
                .findFirst()
                .orElse(null);
    }

    /** Inside a {@code propertyset}, only a part of the name is written. Null if the other name cannot be written there. */
    private static @Nullable String asWritten(String meant, String name, String written) {
        int at = name.indexOf(written);
        if (at < 0) {
            return null;
        }
        String prefix = name.substring(0, at);
        String suffix = name.substring(at + written.length());
        boolean fits = meant.startsWith(prefix)
                && meant.endsWith(suffix)
                && meant.length() > prefix.length() + suffix.length();
        return fits ? meant.substring(prefix.length(), meant.length() - suffix.length()) : null;
    }
}
