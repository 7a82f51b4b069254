package tadpole.vm.runtime.intrinsics.grammar;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.HoldsWeakReferences;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** The intrinsic class Dictionary: words, and the objects that they name, which it holds weakly. */
public final class Dictionary extends HeapObject implements HoldsWeakReferences {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(Dictionary::new, DictionaryMethods::construct, () -> DictionaryMethods.TABLE);

    /** An image hides its words from a casual reader. */
    private static final int IMAGE_MASK = 0xBD;

    private static final int LONGEST_IMAGE_WORD = 255;
    private static final int NEVER = -1;

    /** A word that matches typed text, and what the comparator said of it. */
    record Match(Word word, long quality) {}

    private long comparator = Value.NIL;
    private WordTable table = new WordTable();

    /** Whether the words have been read from a file, but not yet filed under the comparator's rule. */
    private boolean unfiled;

    /** The table's next serial when a spelling was first corrected. Later words are tried in another order. */
    private int firstCorrection = NEVER;

    private @Nullable LetterTree letterTree;

    Dictionary() {
        super(IntrinsicClass.DICTIONARY);
    }

    WordMatcher matcher(Vm vm) {
        return WordMatcher.of(vm, comparator);
    }

    /** Filing waits for the first use, since a comparator may be the program's own code, which cannot run in a load. */
    private WordTable filedTable(Vm vm) {
        if (unfiled) {
            WordMatcher matcher = matcher(vm);
            WordTable filed = table.refiled(matcher);
            if (matcher instanceof WordMatcher.ProgramDefined) {
                vm.heap().willChange(this);
            }
            vm.heap().willCatchUp(this);
            table = filed;
            unfiled = false;
        }
        return table;
    }

    void setComparator(Vm vm, long newComparator) {
        WordTable refiled = filedTable(vm).refiled(WordMatcher.of(vm, newComparator));
        vm.heap().willChange(this);
        comparator = newComparator;
        reset(refiled);
    }

    private void reset(WordTable words) {
        table = words;
        firstCorrection = NEVER;
        letterTree = null;
    }

    List<Match> find(Vm vm, String typed) {
        WordMatcher matcher = matcher(vm);
        int key = matcher.key(typed);
        List<Match> matches = new ArrayList<>();
        for (WordTable.Chain link = filedTable(vm).chainFor(key); link != null; link = link.next()) {
            long quality =
                    link.word().key() == key ? matcher.match(typed, link.word().text()) : Value.NIL;
            if (Value.isTruthy(quality)) {
                matches.add(new Match(link.word(), quality));
            }
        }
        return matches;
    }

    void add(Vm vm, String text, long object, int property) {
        Word word = wordFor(vm, text);
        change(vm, word, word.with(object, property));
    }

    void remove(Vm vm, String text, long object, int property) {
        Word word = wordFor(vm, text);
        change(vm, word, word.without(object, property));
    }

    private Word wordFor(Vm vm, String text) {
        return filedTable(vm).wordFor(text, matcher(vm));
    }

    private void change(Vm vm, Word before, Word after) {
        if (!after.equals(before)) {
            vm.heap().willChange(this);
            store(before, after);
        }
    }

    private void store(Word before, Word after) {
        table.store(after);
        if (before.meaningCount() == 0 || after.meaningCount() == 0) {
            letterTree = null;
        }
    }

    List<Word> words(Vm vm) {
        return filedTable(vm).listed();
    }

    /** Writing a file runs none of the program's code. */
    private List<Word> wordsToWrite(Vm vm) {
        return matcher(vm) instanceof WordMatcher.ProgramDefined ? table.listed() : words(vm);
    }

    LetterTree letterTree(Vm vm) {
        if (letterTree == null) {
            List<Word> words = words(vm);
            if (firstCorrection == NEVER) {
                vm.heap().willChange(this);
                firstCorrection = table.nextSerial();
            }
            words.sort(Comparator.comparingInt(word -> word.serial() < firstCorrection ? -1 : word.serial()));
            letterTree = LetterTree.of(words);
        }
        return letterTree;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(comparator);
        marker.holdsWeakReferences(this);
    }

    @Override
    public void dropWeakReferences(Marker marker) {
        for (Word word : table.words()) {
            Word living = word.withoutObjects(marker::isDead);
            if (!living.equals(word)) {
                store(word, living);
            }
        }
    }

    @Override
    public int weight() {
        return 1 + table.size() / 16;
    }

    @Override
    public Dictionary copy() {
        Dictionary copy = (Dictionary) super.copy();
        copy.table = table.copy();
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        Dictionary old = (Dictionary) saved;
        comparator = old.comparator;
        table = old.table;
        unfiled = old.unfiled;
        firstCorrection = old.firstCorrection;
        letterTree = old.letterTree;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        readComparator(in);
        for (int count = in.uint16(); count > 0; count--) {
            readMeanings(in, new String(masked(in.bytes(in.uint8())), StandardCharsets.UTF_8));
        }
    }

    @Override
    public void readSaved(Vm vm, ObjectReader in) {
        readComparator(in);
        for (int count = in.checkCount(in.int32(), 4); count > 0; count--) {
            readMeanings(in, in.text());
        }
    }

    private void readComparator(ObjectReader in) {
        comparator = in.reference();
        unfiled = comparator != Value.NIL;
        reset(new WordTable());
    }

    private void readMeanings(ObjectReader in, String text) {
        Word word = table.wordFor(text, WordMatcher.EXACT);
        for (int count = in.uint16(); count > 0; count--) {
            long object = in.reference();
            int property = in.uint16();
            word = object == Value.NIL ? word : word.with(object, property);
        }
        table.store(word);
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        List<Word> words = wordsToWrite(vm);
        if (words.size() > 0xFFFF) {
            throw new FormatException("a dictionary in an image holds at most 65535 words");
        }
        out.reference(comparator);
        out.int16(words.size());
        for (Word word : words) {
            byte[] text = word.text().getBytes(StandardCharsets.UTF_8);
            text = Arrays.copyOf(text, Math.min(text.length, LONGEST_IMAGE_WORD));
            out.int8(text.length);
            out.bytes(masked(text));
            writeMeanings(out, word);
        }
    }

    @Override
    public void writeSaved(Vm vm, ObjectWriter out) {
        List<Word> words = wordsToWrite(vm);
        words.replaceAll(
                word -> word.withoutObjects(object -> vm.heap().get(object).isTransient()));
        words.removeIf(word -> word.meaningCount() == 0);
        out.reference(comparator);
        out.int32(words.size());
        for (Word word : words) {
            out.text(word.text());
            writeMeanings(out, word);
        }
    }

    private static void writeMeanings(ObjectWriter out, Word word) {
        out.int16(word.meaningCount());
        for (int i = 0; i < word.meaningCount(); i++) {
            out.reference(word.object(i));
            out.int16(word.property(i));
        }
    }

    private static byte[] masked(byte[] text) {
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) (text[i] ^ IMAGE_MASK);
        }
        return text;
    }
}
