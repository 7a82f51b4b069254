package tadpole.vm.runtime.intrinsics.grammar;

import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The constructor and methods of the intrinsic class Dictionary. */
final class DictionaryMethods {
    static final MethodTable TABLE = MethodTable.builder(Dictionary.class)
            .add(0, "setComparator", Arity.exactly(1), DictionaryMethods::setComparator)
            .add(1, "findWord", Arity.between(1, 2), DictionaryMethods::findWord)
            .add(2, "addWord", Arity.exactly(3), DictionaryMethods::addWord)
            .add(3, "removeWord", Arity.exactly(3), DictionaryMethods::removeWord)
            .add(4, "isWordDefined", Arity.between(1, 2), DictionaryMethods::isWordDefined)
            .add(5, "forEachWord", Arity.exactly(1), DictionaryMethods::forEachWord)
            .add(6, "correctSpelling", Arity.exactly(2), DictionaryMethods::correctSpelling)
            .build();

    private DictionaryMethods() {}

    static long construct(Vm vm, Args args) {
        Arity.between(0, 1).check("new Dictionary", args.count());
        Dictionary dictionary = new Dictionary();
        long value = vm.heap().add(dictionary);
        setComparator(vm, dictionary, args);
        return value;
    }

    private static long setComparator(Vm vm, Dictionary self, Args args) {
        if (args.has(0) && !Value.isObject(args.get(0))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a comparator must be an object or nil");
        }
        self.setComparator(vm, args.get(0));
        return Value.NIL;
    }

    private static long findWord(Vm vm, Dictionary self, Args args) {
        String typed = args.string(0);
        int property = args.has(1) ? args.property(1) : 0;
        long[] found = new long[0];
        int length = 0;
        for (Dictionary.Match match : self.find(vm, typed)) {
            Word word = match.word();
            found = Arrays.copyOf(found, length + 2 * word.meaningCount());
            for (int i = 0; i < word.meaningCount(); i++) {
                if (property == 0 || word.property(i) == property) {
                    found[length++] = word.object(i);
                    found[length++] = match.quality();
                }
            }
        }
        return vm.newList(Arrays.copyOf(found, length));
    }

    private static long addWord(Vm vm, Dictionary self, Args args) {
        long object = object(args);
        int property = args.property(2);
        for (long text : texts(vm, args)) {
            self.add(vm, vm.string(text), object, property);
        }
        return Value.NIL;
    }

    private static long removeWord(Vm vm, Dictionary self, Args args) {
        long object = object(args);
        int property = args.property(2);
        for (long text : texts(vm, args)) {
            self.remove(vm, vm.string(text), object, property);
        }
        return Value.NIL;
    }

    private static long object(Args args) {
        if (!Value.isReference(args.get(0)) || Value.payload(args.get(0)) < 0) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        return args.get(0);
    }

    private static long[] texts(Vm vm, Args args) {
        if (!args.has(1)) {
            return new long[0];
        }
        long[] texts = Value.isString(args.get(1)) ? null : vm.elements(args.get(1));
        return texts != null ? texts : new long[] {args.get(1)};
    }

    private static long isWordDefined(Vm vm, Dictionary self, Args args) {
        List<Dictionary.Match> matches = self.find(vm, args.string(0));
        return args.has(1) ? vm.runTask(new Filtering(args.get(1), matches)) : Value.ofBoolean(!matches.isEmpty());
    }

    private static long forEachWord(Vm vm, Dictionary self, Args args) {
        return vm.runTask(new Listing(args.get(0), self.words(vm)));
    }

    private static long correctSpelling(Vm vm, Dictionary self, Args args) {
        String typed = args.string(0);
        int mostEdits = args.integer(1);
        ComparisonRules rules =
                self.matcher(vm) instanceof ComparisonRules builtIn ? builtIn : new ComparisonRules(0, true, List.of());
        List<SpellingSearch.Correction> corrections =
                new SpellingSearch(typed, mostEdits, rules).in(self.letterTree(vm));
        long[] entries = new long[corrections.size()];
        for (int i = 0; i < entries.length; i++) {
            SpellingSearch.Correction each = corrections.get(i);
            entries[i] =
                    vm.newList(vm.newString(each.word()), Value.ofInt(each.edits()), Value.ofInt(each.replacements()));
        }
        return vm.newList(entries);
    }

    /** Offers the quality of each match to a function, until it accepts one. */
    private static final class Filtering extends NativeTask {
        private final long filter;
        private final List<Dictionary.Match> matches;
        private int next;

        Filtering(long filter, List<Dictionary.Match> matches) {
            this.filter = filter;
            this.matches = matches;
        }

        @Override
        public long step(Vm vm, long result) {
            if (result != Value.EMPTY && Value.isTruthy(result)) {
                return Value.TRUE;
            }
            return next < matches.size()
                    ? vm.callback(filter, matches.get(next++).quality())
                    : Value.NIL;
        }

        @Override
        public void markReferences(Marker marker) {
            for (Dictionary.Match match : matches) {
                marker.mark(match.quality());
            }
        }
    }

    /** Passes each meaning of each word to a function. */
    private static final class Listing extends NativeTask {
        private final long function;
        private final List<Word> words;
        private int next;
        private int meaning;

        Listing(long function, List<Word> words) {
            this.function = function;
            this.words = words;
        }

        @Override
        public long step(Vm vm, long result) {
            if (next == words.size()) {
                return Value.NIL;
            }
            Word word = words.get(next);
            int current = meaning++;
            if (meaning == word.meaningCount()) {
                meaning = 0;
                next++;
            }
            return vm.callback(
                    function,
                    word.object(current),
                    vm.newString(word.text()),
                    Value.ofProperty(word.property(current)));
        }

        @Override
        public void markReferences(Marker marker) {
            for (Word word : words.subList(next, words.size())) {
                for (int i = 0; i < word.meaningCount(); i++) {
                    marker.mark(word.object(i));
                }
            }
        }
    }
}
