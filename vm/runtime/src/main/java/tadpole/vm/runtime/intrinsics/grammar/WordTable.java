package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hash table of words. Its chains are immutable, so a copy shares them and costs only one array. */
final class WordTable {
    private static final int WORDS_PER_CHAIN = 2;

    /** The newest word is first. */
    record Chain(Word word, @Nullable Chain next) {}

    private @Nullable Chain[] chains = new Chain[16];
    private int size;
    private int nextSerial;

    WordTable copy() {
        WordTable copy = new WordTable();
        copy.chains = chains.clone();
        copy.size = size;
        copy.nextSerial = nextSerial;
        return copy;
    }

    int size() {
        return size;
    }

    int nextSerial() {
        return nextSerial;
    }

    /** Has every word with this key, and perhaps others. */
    @Nullable
    Chain chainFor(int key) {
        return chains[slot(key)];
    }

    private int slot(int key) {
        return (key ^ key >>> 16) & (chains.length - 1);
    }

    /** The word with exactly this text; if the table has none, a new one with no meaning. */
    Word wordFor(String text, WordMatcher rule) {
        int key = rule.key(text);
        for (Chain link = chainFor(key); link != null; link = link.next()) {
            if (link.word().key() == key && link.word().text().equals(text)) {
                return link.word();
            }
        }
        return new Word(text, key, rule, nextSerial);
    }

    /** Stores a new or changed word, or removes one that has lost its last meaning. */
    void store(Word word) {
        int slot = slot(word.key());
        if (word.serial() != nextSerial) {
            chains[slot] = replacing(chains[slot], word);
        } else if (word.meaningCount() > 0) {
            chains[slot] = new Chain(word, chains[slot]);
            nextSerial++;
            if (++size > chains.length * WORDS_PER_CHAIN) {
                grow();
            }
        }
    }

    private @Nullable Chain replacing(@Nullable Chain chain, Word word) {
        List<Word> newer = new ArrayList<>();
        Chain rest = Objects.requireNonNull(chain);
        while (rest.word().serial() != word.serial()) {
            newer.add(rest.word());
            rest = Objects.requireNonNull(rest.next());
        }
        if (word.meaningCount() > 0) {
            newer.add(word);
        } else {
            size--;
        }
        return prepend(newer, rest.next());
    }

    private static @Nullable Chain prepend(List<Word> words, @Nullable Chain tail) {
        Chain chain = tail;
        for (int i = words.size() - 1; i >= 0; i--) {
            chain = new Chain(words.get(i), chain);
        }
        return chain;
    }

    private void grow() {
        List<Word> words = words();
        chains = new Chain[chains.length * 4];
        for (int i = words.size() - 1; i >= 0; i--) {
            int slot = slot(words.get(i).key());
            chains[slot] = new Chain(words.get(i), chains[slot]);
        }
    }

    /** Chain by chain. */
    List<Word> words() {
        List<Word> words = new ArrayList<>(size);
        for (Chain chain : chains) {
            for (Chain link = chain; link != null; link = link.next()) {
                words.add(link.word());
            }
        }
        return words;
    }

    /** In the order that a program sees: by bin, and then newest first. */
    List<Word> listed() {
        List<Word> words = words();
        words.sort(
                (left, right) -> left.bin() != right.bin() ? left.bin() - right.bin() : right.serial() - left.serial());
        return words;
    }

    /** The same words under another rule, entered in the order in which this table lists them. */
    WordTable refiled(WordMatcher rule) {
        WordTable table = new WordTable();
        for (Word word : listed()) {
            table.store(word.refiled(rule, table.nextSerial));
        }
        return table;
    }
}
