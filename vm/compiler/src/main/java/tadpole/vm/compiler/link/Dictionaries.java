package tadpole.vm.compiler.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.image.ByteWriter;

/** Collects the words of each dictionary: the vocabulary of objects, and the literals of grammar rules. */
final class Dictionaries {
    private static final int MASK = 0xBD;
    private static final int LONGEST_WORD = 0xFF;
    private static final int BUCKETS = 128;

    private final Numbering ids;
    private final Diagnostics diagnostics;
    private final Map<String, Map<String, Set<Meaning>>> dictionaries = new HashMap<>();

    private record Meaning(int object, int property) {}

    Dictionaries(Numbering ids, Diagnostics diagnostics) {
        this.ids = ids;
        this.diagnostics = diagnostics;
    }

    /** Gives each instance the words of its classes as well as its own. Takes superclasses before subclasses. */
    static void inheritVocabulary(List<LinkedObject> baseFirst) {
        Map<LinkedObject, Map<String, List<Constant>>> vocabularies = new HashMap<>();
        for (LinkedObject object : baseFirst) {
            Map<String, List<Constant>> vocabulary = new LinkedHashMap<>();
            for (CompiledObject.Slot slot : object.slots) {
                if (slot.use() == CompiledObject.Use.VOCABULARY) {
                    vocabulary.put(slot.property(), new ArrayList<>(words(slot)));
                }
            }
            for (LinkedObject superclass : object.superclasses) {
                vocabularies
                        .getOrDefault(superclass, Map.of())
                        .forEach((property, words) ->
                                prependNew(words, vocabulary.computeIfAbsent(property, absent -> new ArrayList<>())));
            }
            if (!vocabulary.isEmpty()) {
                vocabularies.put(object, vocabulary);
                if (!object.isClass) {
                    store(vocabulary, object);
                }
            }
        }
    }

    private static void prependNew(List<Constant> inherited, List<Constant> words) {
        for (Constant word : inherited) {
            if (!words.contains(word)) {
                words.add(0, word);
            }
        }
    }

    private static void store(Map<String, List<Constant>> vocabulary, LinkedObject object) {
        Map<String, SourcePosition> places = new HashMap<>();
        for (CompiledObject.Slot slot : object.slots) {
            if (slot.use() == CompiledObject.Use.VOCABULARY) {
                places.put(slot.property(), slot.place());
            }
        }
        object.slots.removeIf(slot -> slot.use() == CompiledObject.Use.VOCABULARY);
        vocabulary.forEach((property, words) -> {
            if (object.slots.stream().noneMatch(slot -> slot.property().equals(property))) {
                object.slots.add(new CompiledObject.Slot(
                        property,
                        new Constant.ListOf(words),
                        CompiledObject.Use.VOCABULARY,
                        false,
                        places.getOrDefault(property, SourcePosition.NOWHERE)));
            }
        });
    }

    private static List<Constant> words(CompiledObject.Slot slot) {
        return ((Constant.ListOf) slot.value()).elements();
    }

    void addVocabulary(LinkedObject object) {
        for (CompiledObject.Slot slot : object.slots) {
            if (!object.isClass && slot.use() == CompiledObject.Use.VOCABULARY) {
                for (Constant word : words(slot)) {
                    add(object.definition, ((Constant.Text) word).value(), object.id, slot.property());
                }
            }
        }
    }

    /** Adds a word to the dictionary that was in force at a definition, if one was. */
    void add(CompiledObject definition, String word, int object, String property) {
        if (definition.dictionary().isEmpty()) {
            return;
        } else if (word.getBytes(StandardCharsets.UTF_8).length > LONGEST_WORD) {
            diagnostics.error(
                    definition.place().range(),
                    "a word here is longer than the " + LONGEST_WORD + " bytes that a dictionary allows");
            return;
        }
        dictionaries
                .computeIfAbsent(definition.dictionary(), name -> new LinkedHashMap<>())
                .computeIfAbsent(word, absent -> new LinkedHashSet<>())
                .add(new Meaning(object, ids.property(property)));
    }

    /** The stored order shows in {@code forEachWord} and {@code findWord}, so it is t3make's: hashed, newest first. */
    ByteWriter stored(String name) {
        List<Map.Entry<String, Set<Meaning>>> words =
                newestFirst(dictionaries.getOrDefault(name, Map.of()).entrySet());
        words.sort(Comparator.comparingInt(word -> bucket(word.getKey())));
        ByteWriter out = new ByteWriter();
        out.int32(0);
        out.int16(words.size());
        for (Map.Entry<String, Set<Meaning>> word : words) {
            byte[] text = word.getKey().getBytes(StandardCharsets.UTF_8);
            out.int8(text.length);
            for (byte unit : text) {
                out.int8((unit ^ MASK) & 0xFF);
            }
            out.int16(word.getValue().size());
            for (Meaning meaning : newestFirst(word.getValue())) {
                out.int32(meaning.object());
                out.int16(meaning.property());
            }
        }
        return out;
    }

    private static int bucket(String word) {
        return word.toUpperCase(Locale.ROOT).chars().sum() % BUCKETS;
    }

    private static <T> List<T> newestFirst(Collection<T> oldestFirst) {
        List<T> reversed = new ArrayList<>(oldestFirst);
        Collections.reverse(reversed);
        return reversed;
    }
}
