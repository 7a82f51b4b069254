package tadpole.vm.runtime.intrinsics.grammar;

import java.util.List;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Turns derivations into the trees of match objects that {@code parseTokens} returns. No two trees share an object. */
final class MatchTrees {
    private final Vm vm;
    private final Sentence sentence;
    private final long tokenList;
    private final int constructor;
    private final int firstTokenProperty;
    private final int lastTokenProperty;
    private final int tokenListProperty;
    private final int qualitiesProperty;

    MatchTrees(Vm vm, Sentence sentence, long tokenList) {
        this.vm = vm;
        this.sentence = sentence;
        this.tokenList = tokenList;
        constructor = vm.program().exportedProperty("Constructor");
        firstTokenProperty = vm.program().exportedProperty("GrammarProd.firstTokenIndex");
        lastTokenProperty = vm.program().exportedProperty("GrammarProd.lastTokenIndex");
        tokenListProperty = vm.program().exportedProperty("GrammarProd.tokenList");
        qualitiesProperty = vm.program().exportedProperty("GrammarProd.tokenMatchList");
    }

    long listOf(List<Derivation> readings) {
        long[] trees = new long[readings.size()];
        for (int i = 0; i < trees.length; i++) {
            Derivation reading = readings.get(i);
            // Every node refers to this list, which is filled in as the leaves are reached.
            long[] qualities = new long[Chart.position(reading.place())];
            trees[i] = tree(reading, 0, qualities, vm.newList(qualities));
        }
        return vm.newList(trees);
    }

    private long tree(Derivation match, int start, long[] qualities, long qualityList) {
        TadsObject node = TadsObject.instanceOf(vm, match.alternative().matchClass);
        long value = vm.heap().add(node);
        if (constructor != 0 && node.find(vm.heap(), constructor) != null) {
            vm.callMethodNow(value, constructor);
        }
        storeItems(node, match, qualities, qualityList);
        int end = Chart.position(match.place());
        // A match of no tokens is a backward range, which ends at the token that follows it.
        store(node, firstTokenProperty, Value.ofInt(start == end ? start + 2 : start + 1));
        store(node, lastTokenProperty, Value.ofInt(start == end ? start + 1 : end));
        store(node, tokenListProperty, tokenList);
        store(node, qualitiesProperty, qualityList);
        return value;
    }

    private void storeItems(TadsObject node, Derivation match, long[] qualities, long qualityList) {
        Derivation before = match.previous();
        if (before == null) {
            return;
        }
        storeItems(node, before, qualities, qualityList);
        Item item = before.nextItem();
        int position = Chart.position(before.place());
        Derivation child = match.child();
        if (item.kind == Item.Kind.LITERAL) {
            qualities[position] = sentence.quality(item, position);
        }
        store(
                node,
                item.target,
                child != null ? tree(child, position, qualities, qualityList) : sentence.valueAt(position));
    }

    private static void store(TadsObject node, int property, long value) {
        if (property != 0) {
            node.put(property, value);
        }
    }
}
