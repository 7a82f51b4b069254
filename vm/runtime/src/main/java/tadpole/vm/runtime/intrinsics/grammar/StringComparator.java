package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The intrinsic class StringComparator. */
public final class StringComparator extends HeapObject {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            () -> new StringComparator(new ComparisonRules(0, true, List.of())),
            StringComparator::construct,
            () -> Methods.TABLE);

    private static final int CASE_SENSITIVE_FLAG = 1;
    private static final int LONGEST_EQUIVALENCE = 255;

    private ComparisonRules rules;

    private StringComparator(ComparisonRules rules) {
        super(IntrinsicClass.STRING_COMPARATOR);
        this.rules = rules;
    }

    ComparisonRules rules() {
        return rules;
    }

    private static long construct(Vm vm, Args args) {
        Arity.exactly(3).check("new StringComparator", args.count());
        int truncation = Math.max(0, args.integer(0, 0));
        long[] mappings = args.has(2) ? elements(vm, args.get(2)) : new long[0];
        List<ComparisonRules.Equivalence> equivalences = new ArrayList<>();
        for (long mapping : mappings) {
            equivalences.add(equivalence(vm, elements(vm, mapping)));
        }
        boolean caseSensitive = Value.isTruthy(args.get(1));
        return vm.heap().add(new StringComparator(new ComparisonRules(truncation, caseSensitive, equivalences)));
    }

    private static ComparisonRules.Equivalence equivalence(Vm vm, long[] mapping) {
        long[] parts = Arrays.copyOf(mapping, 4);
        String reference = text(vm, parts[0]);
        String typed = text(vm, parts[1]);
        if (reference.isEmpty() || typed.length() > LONGEST_EQUIVALENCE) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("a mapping is from one character to at most 255");
        } else if (!Value.isInt(parts[2]) || !Value.isInt(parts[3])) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a mapping's flags must be integers");
        }
        return new ComparisonRules.Equivalence(
                reference.charAt(0), typed, Value.payload(parts[2]), Value.payload(parts[3]));
    }

    private static long[] elements(Vm vm, long list) {
        long[] elements = vm.elements(list);
        if (elements == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the mappings must be a list of lists");
        }
        return elements;
    }

    private static String text(Vm vm, long value) {
        if (!Value.isString(value)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a comparator works on strings");
        }
        return vm.string(value);
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        int truncation = in.uint16();
        boolean caseSensitive = (in.uint16() & CASE_SENSITIVE_FLAG) != 0;
        int count = in.uint16();
        in.skip(2); // The total length of the typed forms.
        List<ComparisonRules.Equivalence> equivalences = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            char reference = (char) in.uint16();
            char[] typed = new char[in.uint8()];
            int upperCaseFlags = in.int32();
            int lowerCaseFlags = in.int32();
            for (int at = 0; at < typed.length; at++) {
                typed[at] = (char) in.uint16();
            }
            equivalences.add(
                    new ComparisonRules.Equivalence(reference, new String(typed), upperCaseFlags, lowerCaseFlags));
        }
        rules = new ComparisonRules(truncation, caseSensitive, equivalences);
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        List<ComparisonRules.Equivalence> equivalences = rules.equivalences();
        out.int16(rules.truncation());
        out.int16(rules.isCaseSensitive() ? CASE_SENSITIVE_FLAG : 0);
        out.int16(equivalences.size());
        out.int16(equivalences.stream().mapToInt(each -> each.typed().length()).sum());
        for (ComparisonRules.Equivalence equivalence : equivalences) {
            out.int16(equivalence.reference());
            out.int8(equivalence.typed().length());
            out.int32(equivalence.upperCaseFlags());
            out.int32(equivalence.lowerCaseFlags());
            equivalence.typed().chars().forEach(out::int16);
        }
    }

    private static final class Methods {
        static final MethodTable TABLE = MethodTable.builder(StringComparator.class)
                .add(0, "calcHash", Arity.exactly(1), Methods::calcHash)
                .add(1, "matchValues", Arity.exactly(2), Methods::matchValues)
                .build();

        private static long calcHash(Vm vm, StringComparator self, Args args) {
            return Value.ofInt(self.rules.hash(text(vm, args.get(0))));
        }

        private static long matchValues(Vm vm, StringComparator self, Args args) {
            return self.rules.match(text(vm, args.get(0)), text(vm, args.get(1)));
        }
    }
}
