package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tadpole.vm.runtime.intrinsics.console.Entities;

/**
 * Picks out the nouns in English prose that a player might take for things. It goes by the words around them, and has no list
 * of things, since a story may hold anything. Where it is in doubt it leaves a word out.
 */
final class EnglishNouns {
    /** A noun, with the other words of its phrase: "key" with "brass", or "can" with "oil" in "a can of oil". */
    record Phrase(String noun, List<String> others) {}

    private static final Pattern QUOTATION = Pattern.compile("(?is)<q>.*?(</q>|$)|\".*?(\"|$)|“.*?(”|$)");
    private static final Pattern BREAK = Pattern.compile("(?i)<\\.?p>|<br>|\\{[^{}]*}|\\[[^\\[\\]]*]|[\\n\\x0b]|--");
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+(?:['’-][\\p{L}\\p{N}]+)*|[^\\s\\p{Cntrl}]");
    private static final int LONGEST_PHRASE = 6;

    /** As they were written. */
    private final List<String> tokens;

    private EnglishNouns(String text) {
        String spoken = QUOTATION.matcher(text).replaceAll(" | ");
        String plain = Entities.decode(
                TAG.matcher(BREAK.matcher(spoken).replaceAll(" | ")).replaceAll(""));
        tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
    }

    static List<Phrase> in(String text) {
        EnglishNouns reader = new EnglishNouns(text);
        List<Phrase> phrases = new ArrayList<>();
        boolean isUnreal = false;
        for (int index = 0; index < reader.tokens.size(); index++) {
            String word = reader.at(index);
            // What is only compared, wished for or denied is not there to be examined.
            isUnreal = !endsSentence(word) && (isUnreal || EnglishWords.UNREAL.contains(word));
            if (!isUnreal) {
                reader.phraseAt(index).ifPresent(phrases::add);
            }
        }
        return phrases;
    }

    private static boolean endsSentence(String token) {
        return token.length() == 1 && ".!?;:".contains(token);
    }

    /** Empty beyond the ends. */
    private String at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).toLowerCase(Locale.ROOT) : "";
    }

    private Optional<Phrase> phraseAt(int index) {
        if (EnglishWords.DETERMINERS.contains(at(index))) {
            return readFrom(index + 1, at(index).equals("a") || at(index).equals("an"));
        }
        // As in "Cobwebs hang from the beams".
        boolean beginsSentence =
                Character.isUpperCase(tokens.get(index).charAt(0)) && (index == 0 || endsSentence(at(index - 1)));
        int end = beginsSentence ? endOfPhrase(index, false) : index;
        return end > index
                        && end < index + 4
                        && EnglishWords.isVerb(at(end))
                        && (at(end - 1).endsWith("s") || end > index + 1)
                ? readFrom(index, false)
                : Optional.empty();
    }

    private Optional<Phrase> readFrom(int start, boolean isSingular) {
        int end = endOfPhrase(start, isSingular);
        // A string that stops short may go on with an embedded expression.
        if (end == start || at(end).isEmpty() || at(end).equals("|") || end - start >= LONGEST_PHRASE) {
            return Optional.empty();
        }
        String noun = at(end - 1);
        List<String> others =
                IntStream.range(start, end - 1).mapToObj(this::at).collect(Collectors.toCollection(ArrayList::new));
        if (at(end).equals("of")) {
            boolean isDetermined = EnglishWords.DETERMINERS.contains(at(end + 1));
            int next = end + (isDetermined ? 2 : 1);
            if (EnglishWords.QUANTITIES.contains(noun)) {
                return isDetermined
                        ? Optional.empty()
                        : readFrom(next, false)
                                .map(of -> new Phrase(
                                        of.noun(),
                                        Stream.concat(of.others().stream(), Stream.of(noun))
                                                .toList()));
            }
            IntStream.range(next, endOfPhrase(next, false)).mapToObj(this::at).forEach(others::add);
        }
        boolean isName = Character.isUpperCase(tokens.get(end - 1).charAt(0)) && end > 1 && !endsSentence(at(end - 2));
        return isName || !EnglishWords.mayBeAThing(noun) ? Optional.empty() : Optional.of(new Phrase(noun, others));
    }

    /** Just after the last word of the phrase that begins at an index. */
    private int endOfPhrase(int start, boolean isSingular) {
        int end = start;
        while (end - start < LONGEST_PHRASE) {
            String word = at(end);
            boolean followsNoun = end > start
                    && isWord(at(end - 1))
                    && !isJoiner(at(end - 1))
                    && !EnglishWords.isAdjective(at(end - 1));
            if (isJoiner(word)
                    && end > start
                    && isPlain(at(end + 1))
                    && (!followsNoun
                            || (end == start + 1
                                    && isPlain(at(end + 2))
                                    && !at(end - 1).endsWith("s")))) {
                // Between adjectives, as in "a tall, narrow window".
                end++;
            } else if (!isPlain(word) || (followsNoun && isPredicate(end, isSingular))) {
                break;
            } else {
                end++;
            }
        }
        return end;
    }

    private static boolean isJoiner(String token) {
        return token.equals(",") || token.equals("and");
    }

    private static boolean isWord(String token) {
        return !token.isEmpty() && Character.isLetterOrDigit(token.charAt(0));
    }

    private static boolean isPlain(String token) {
        return isWord(token) && !EnglishWords.isGrammar(token);
    }

    /** Whether a word that follows a noun says something of it, and is not a second noun as in "garden gate". */
    private boolean isPredicate(int index, boolean isSingular) {
        String word = at(index);
        String next = at(index + 1);
        if (looksPlural(at(index - 1))) {
            return true;
        } else if (EnglishWords.isAdjective(word)) {
            return word.endsWith("ed") || word.endsWith("ing") || !isPlain(next);
        }
        // Of two words that could be verbs, the second is: "the hat stand leans".
        return (EnglishWords.isVerb(word) && !EnglishWords.isVerb(next))
                || (looksPlural(word) && (isSingular || EnglishWords.DETERMINERS.contains(next)));
    }

    private static boolean looksPlural(String word) {
        return word.endsWith("s") && !word.matches(".*(ss|us|is|as|['’]s)");
    }
}
