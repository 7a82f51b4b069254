package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.TemplateMarker;
import tadpole.vm.compiler.syntax.TemplateSlot;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the slots of an object template. */
final class TemplateParser {
    private final TokenCursor tokens;
    /** Those of the earlier slots. The items of one slot may share a property. */
    private final Set<String> properties = new HashSet<>();

    TemplateParser(TokenCursor tokens) {
        this.tokens = tokens;
    }

    /** The kind of template item or value that a token begins. */
    static @Nullable TemplateMarker marker(TokenKind kind) {
        return switch (kind) {
            case SINGLE_STRING, SINGLE_STRING_START -> TemplateMarker.SINGLE_QUOTED;
            case DOUBLE_STRING, DOUBLE_STRING_START -> TemplateMarker.DOUBLE_QUOTED;
            case LEFT_BRACKET -> TemplateMarker.LIST;
            case AT -> TemplateMarker.AT;
            case PLUS -> TemplateMarker.PLUS;
            case MINUS -> TemplateMarker.MINUS;
            case STAR -> TemplateMarker.TIMES;
            case SLASH -> TemplateMarker.DIVIDE;
            case PERCENT -> TemplateMarker.MODULO;
            case ARROW -> TemplateMarker.ARROW;
            case AMPERSAND -> TemplateMarker.AMPERSAND;
            case BANG -> TemplateMarker.NOT;
            case TILDE -> TemplateMarker.TILDE;
            case COMMA -> TemplateMarker.COMMA;
            default -> null;
        };
    }

    /** Whether the marker is a sign before the value, and not part of it. */
    static boolean isPrefix(TemplateMarker marker) {
        return marker != TemplateMarker.SINGLE_QUOTED
                && marker != TemplateMarker.DOUBLE_QUOTED
                && marker != TemplateMarker.LIST;
    }

    /** Parses from after {@code template} through the semicolon. */
    List<TemplateSlot> slots() {
        List<TemplateSlot> slots = new ArrayList<>();
        do {
            if (tokens.at(TokenKind.INHERITED)) {
                slots.add(new TemplateSlot.Inherited(tokens.next().range()));
                tokens.accept(TokenKind.QUESTION);
            } else {
                slots.add(choice());
            }
        } while (!tokens.accept(TokenKind.SEMICOLON));
        return slots;
    }

    private TemplateSlot choice() {
        List<TemplateSlot.Item> items = new ArrayList<>();
        boolean optional = false;
        do {
            items.add(item());
            optional |= tokens.accept(TokenKind.QUESTION);
        } while (tokens.accept(TokenKind.BAR) && marker(tokens.kind()) != null);
        for (TemplateSlot.Item item : items) {
            properties.add(item.property().text());
        }
        return new TemplateSlot.Choice(items, optional);
    }

    private TemplateSlot.Item item() {
        Token first = tokens.peek();
        TemplateMarker marker = marker(first.kind());
        if (marker == null) {
            throw tokens.expected("a template item such as 'name', \"desc\", [list] or @location");
        }
        Name property;
        if (marker == TemplateMarker.SINGLE_QUOTED || marker == TemplateMarker.DOUBLE_QUOTED) {
            if (first.text().isEmpty() || !PropertySet.isNamePart(first.text())) {
                throw tokens.fail("in a template, the quotes must hold just a property name");
            }
            property = new Name(first.text(), tokens.next().range());
        } else {
            tokens.next();
            property = tokens.name("a property name");
            if (marker == TemplateMarker.LIST) {
                tokens.close(TokenKind.RIGHT_BRACKET, first);
            }
        }
        if (properties.contains(property.text())) {
            tokens.error(property.range(), "this template already has '" + property.text() + "'");
        }
        return new TemplateSlot.Item(marker, property);
    }
}
