package tadpole.vm.runtime.intrinsics.grammar;

import java.util.Arrays;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/**
 * {@code getGrammarInfo}: describes a production with instances of the two classes that the program exports for that. If
 * it lacks one, nil stands for each instance.
 */
final class GrammarInfo {
    private GrammarInfo() {}

    static long describe(Vm vm, GrammarProduction production, Args args) {
        long alternativeClass = vm.program().export("GrammarProd.GrammarAltInfo");
        long itemClass = vm.program().export("GrammarProd.GrammarAltTokInfo");
        Alternative[] alternatives = production.alternatives();
        long[] descriptions = new long[alternatives.length];
        for (int i = 0; i < descriptions.length && alternativeClass != Value.NIL; i++) {
            Alternative alternative = alternatives[i];
            long[] items = new long[alternative.items.length];
            for (int at = 0; at < items.length && itemClass != Value.NIL; at++) {
                Item item = alternative.items[at];
                items[at] = vm.constructNow(
                        itemClass, Value.ofProperty(item.target), Value.ofInt(item.kind.code), detail(vm, item));
            }
            descriptions[i] = vm.constructNow(
                    alternativeClass,
                    Value.ofInt(alternative.score),
                    Value.ofInt(alternative.badness),
                    alternative.matchClass,
                    vm.newList(items));
        }
        return vm.newList(descriptions);
    }

    private static long detail(Vm vm, Item item) {
        return switch (item.kind) {
            case PRODUCTION, TOKEN_TYPE, STAR -> item.value;
            case LITERAL -> vm.newString(item.literal);
            case PART_OF_SPEECH -> Value.ofProperty(item.partsOfSpeech[0]);
            case PARTS_OF_SPEECH -> {
                long[] properties = new long[item.partsOfSpeech.length];
                Arrays.setAll(properties, i -> Value.ofProperty(item.partsOfSpeech[i]));
                yield vm.newList(properties);
            }
        };
    }
}
