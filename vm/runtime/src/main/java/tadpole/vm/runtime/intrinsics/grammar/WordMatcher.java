package tadpole.vm.runtime.intrinsics.grammar;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The rule by which typed words match a dictionary's words and a grammar's literals. */
interface WordMatcher {
    /** The rule when there is no comparator. */
    WordMatcher EXACT = new Exact();

    /** The number of ASCII characters. */
    int ASCII = 0x80;

    /** What {@code calcHash} gives. Its low byte decides where a word comes when a dictionary is listed. */
    int hash(String word);

    /** The same for all words that match, like the hash, but as well spread as the rule allows. */
    int key(String word);

    /** What {@code matchValues} gives: nil or 0 for no match. */
    long match(String typed, String word);

    /** At least the ASCII characters with which a word can begin, if it matches what was typed. */
    BitSet initialsFor(String typed);

    static BitSet anyInitial() {
        BitSet all = new BitSet();
        all.set(0, ASCII);
        return all;
    }

    /** The rule of a comparator object, or of nil. */
    static WordMatcher of(Vm vm, long comparator) {
        if (comparator == Value.NIL) {
            return EXACT;
        }
        return vm.heap().get(comparator) instanceof StringComparator builtIn
                ? builtIn.rules()
                : new ProgramDefined(vm, comparator);
    }

    /** Matches only identical words. */
    final class Exact implements WordMatcher {
        @Override
        public int hash(String word) {
            int sum = 0;
            for (byte part : word.getBytes(StandardCharsets.UTF_8)) {
                sum += part;
            }
            return sum;
        }

        @Override
        public int key(String word) {
            return word.hashCode();
        }

        @Override
        public long match(String typed, String word) {
            return Value.ofInt(typed.equals(word) ? 1 : 0);
        }

        @Override
        public BitSet initialsFor(String typed) {
            BitSet initials = new BitSet();
            if (!typed.isEmpty()) {
                initials.set(typed.charAt(0));
            }
            return initials;
        }
    }

    /** Asks an object of the program. */
    record ProgramDefined(Vm vm, long comparator) implements WordMatcher {
        @Override
        public int hash(String word) {
            long hash = call("IfcComparator.calcHash", vm.newString(word));
            if (!Value.isInt(hash)) {
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                        .explained("a comparator's calcHash must return an integer");
            }
            return Value.payload(hash);
        }

        @Override
        public int key(String word) {
            return hash(word) & 0xFF;
        }

        @Override
        public long match(String typed, String word) {
            return call("IfcComparator.matchValues", vm.newString(typed), vm.newString(word));
        }

        @Override
        public BitSet initialsFor(String typed) {
            return anyInitial();
        }

        private long call(String export, long... arguments) {
            int property = vm.program().exportedProperty(export);
            return property == 0 ? Value.NIL : vm.callMethodNow(comparator, property, arguments);
        }
    }
}
