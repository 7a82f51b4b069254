package tadpole.vm.runtime.intrinsics.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** The intrinsic class GrammarProd: the alternatives that share a name. */
public final class GrammarProduction extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(GrammarProduction::new, GrammarProduction::construct, () -> Methods.TABLE);

    /** Replaced, never changed, so that copies can share it. */
    private Alternative[] alternatives = {};

    private @Nullable Openings openings;

    private GrammarProduction() {
        super(IntrinsicClass.GRAMMAR_PRODUCTION);
    }

    private static long construct(Vm vm, Args args) {
        Arity.NONE.check("new GrammarProd", args.count());
        return vm.heap().add(new GrammarProduction());
    }

    Alternative[] alternatives() {
        return alternatives;
    }

    Openings openings() {
        if (openings == null) {
            openings = new Openings(this);
        }
        return openings;
    }

    private void replaceAlternatives(Alternative[] replacements) {
        alternatives = replacements;
        openings = null;
    }

    void setAlternatives(Heap heap, List<Alternative> replacements) {
        heap.willChange(this);
        replaceAlternatives(replacements.toArray(new Alternative[0]));
    }

    @Override
    public void markReferences(Marker marker) {
        for (Alternative alternative : alternatives) {
            marker.mark(alternative.matchClass);
            for (Item item : alternative.items) {
                marker.mark(item.value);
            }
        }
    }

    @Override
    public void revertTo(HeapObject saved) {
        replaceAlternatives(((GrammarProduction) saved).alternatives);
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        Alternative[] stored = new Alternative[in.checkCount(in.uint16(), 10)];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = Alternative.read(in);
        }
        replaceAlternatives(stored);
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int16(alternatives.length);
        for (Alternative alternative : alternatives) {
            alternative.write(out);
        }
    }

    private static final class Methods {
        static final MethodTable TABLE = MethodTable.builder(GrammarProduction.class)
                .add(0, "parseTokens", Arity.exactly(2), Methods::parseTokens)
                .add(1, "getGrammarInfo", Arity.NONE, GrammarInfo::describe)
                .add(2, "addAlt", Arity.between(2, 4), GrammarEditor::addAlt)
                .add(3, "deleteAlt", Arity.between(1, 2), GrammarEditor::deleteAlt)
                .add(4, "clearAlts", Arity.between(0, 1), GrammarEditor::clearAlts)
                .build();

        private static long parseTokens(Vm vm, GrammarProduction self, Args args) {
            long[] tokens = args.elements(0);
            Sentence sentence = new Sentence(vm, tokens, args.has(1) ? args.object(1, Dictionary.class) : null);
            return new MatchTrees(vm, sentence, args.get(0)).listOf(readings(vm, self, sentence));
        }

        private static List<Derivation> readings(Vm vm, GrammarProduction self, Sentence sentence) {
            try {
                return new DerivationSearch(new Chart(vm, sentence), sentence).from(self);
            } catch (StackOverflowError e) {
                throw new Fault(ErrorCode.CALLS_NESTED_TOO_DEEPLY)
                        .explained("the phrases of these " + sentence.length() + " tokens nest too deeply");
            }
        }
    }
}
