package tadpole.vm.runtime.intrinsics.grammar;

import java.util.Arrays;
import java.util.function.LongPredicate;

/** One spelling in a dictionary, with its meanings: the objects that it names, each under a property. Immutable. */
final class Word {
    private final String text;
    private final int key;
    private final int bin;
    private final int serial;

    /** Each is {@code object << 16 | property}. */
    private final long[] meanings;

    /** {@code serial} counts the words in the order in which they entered the dictionary. */
    Word(String text, int key, WordMatcher rule, int serial) {
        this(text, key, rule.hash(text) & 0xFF, serial, new long[0]);
    }

    private Word(String text, int key, int bin, int serial, long[] meanings) {
        this.text = text;
        this.key = key;
        this.bin = bin;
        this.serial = serial;
        this.meanings = meanings;
    }

    String text() {
        return text;
    }

    int key() {
        return key;
    }

    /** The low byte of the hash that the program sees. */
    int bin() {
        return bin;
    }

    int serial() {
        return serial;
    }

    int meaningCount() {
        return meanings.length;
    }

    long object(int meaning) {
        return meanings[meaning] >>> 16;
    }

    int property(int meaning) {
        return (int) meanings[meaning] & 0xFFFF;
    }

    Word refiled(WordMatcher rule, int newSerial) {
        return new Word(text, rule.key(text), rule.hash(text) & 0xFF, newSerial, meanings);
    }

    /** A new meaning follows the others with its property, or else comes first. */
    Word with(long object, int property) {
        long meaning = object << 16 | property;
        int place = 0;
        for (int i = 0; i < meanings.length; i++) {
            if (meanings[i] == meaning) {
                return this;
            } else if (property(i) == property) {
                place = i + 1;
            }
        }
        long[] more = Arrays.copyOf(meanings, meanings.length + 1);
        System.arraycopy(meanings, place, more, place + 1, meanings.length - place);
        more[place] = meaning;
        return new Word(text, key, bin, serial, more);
    }

    Word without(long object, int property) {
        return dropping(meaning -> meaning == (object << 16 | property));
    }

    Word withoutObjects(LongPredicate unwanted) {
        return dropping(meaning -> unwanted.test(meaning >>> 16));
    }

    private Word dropping(LongPredicate unwanted) {
        for (long meaning : meanings) {
            if (unwanted.test(meaning)) {
                long[] kept = Arrays.stream(meanings).filter(unwanted.negate()).toArray();
                return new Word(text, key, bin, serial, kept);
            }
        }
        return this;
    }
}
