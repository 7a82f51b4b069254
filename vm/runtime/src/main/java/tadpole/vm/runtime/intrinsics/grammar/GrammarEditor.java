package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The methods that change a production, and keep its match objects and a dictionary in step. */
final class GrammarEditor {
    private static final String LITERAL_PROPERTY = "GrammarProd.miscVocab";

    private GrammarEditor() {}

    static long addAlt(Vm vm, GrammarProduction production, Args args) {
        String rule = args.string(0);
        long matchClass = args.get(1);
        if (!Value.isObject(matchClass)) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        Dictionary dictionary = dictionary(vm, args.get(2));
        if (args.has(3) && !Value.isObject(args.get(3))) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        List<Alternative> added = new RuleParser(vm, rule, args.get(3)).alternatives(matchClass);
        List<Alternative> all = new ArrayList<>(Arrays.asList(production.alternatives()));
        all.addAll(added);
        production.setAlternatives(vm.heap(), all);
        listTargets(vm, matchClass, all);
        int property = vm.program().exportedProperty(LITERAL_PROPERTY);
        if (dictionary != null && property != 0) {
            for (String literal : literals(added)) {
                dictionary.add(vm, literal, production.value(), property);
            }
        }
        return Value.NIL;
    }

    static long deleteAlt(Vm vm, GrammarProduction production, Args args) {
        Dictionary dictionary = dictionary(vm, args.get(1));
        delete(vm, production, selection(vm, production.alternatives(), args.get(0)), dictionary);
        return Value.NIL;
    }

    static long clearAlts(Vm vm, GrammarProduction production, Args args) {
        delete(vm, production, alternative -> true, dictionary(vm, args.get(0)));
        return Value.NIL;
    }

    private static Predicate<Alternative> selection(Vm vm, Alternative[] alternatives, long id) {
        if (Value.isInt(id)) {
            int index = Value.payload(id);
            if (index < 1 || index > alternatives.length) {
                throw Fault.indexOutOfRange(index, alternatives.length);
            }
            return alternatives[index - 1]::equals;
        } else if (Value.isString(id)) {
            int tag = vm.program().exportedProperty("GrammarProd.grammarTag");
            return alternative -> tag != 0 && vm.equal(id, vm.callMethodNow(alternative.matchClass, tag));
        } else if (Value.isObject(id)) {
            return alternative -> vm.properties().isKindOf(vm.heap().get(alternative.matchClass), id);
        }
        throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("deleteAlt takes an index, a tag or a match object");
    }

    private static void delete(
            Vm vm, GrammarProduction production, Predicate<Alternative> selected, @Nullable Dictionary dictionary) {
        List<Alternative> kept = new ArrayList<>();
        List<Alternative> deleted = new ArrayList<>();
        Set<Long> matchClasses = new LinkedHashSet<>();
        for (Alternative alternative : production.alternatives()) {
            if (selected.test(alternative)) {
                deleted.add(alternative);
                matchClasses.add(alternative.matchClass);
            } else {
                kept.add(alternative);
            }
        }
        production.setAlternatives(vm.heap(), kept);
        for (long matchClass : matchClasses) {
            listTargets(vm, matchClass, kept);
        }
        int property = vm.program().exportedProperty(LITERAL_PROPERTY);
        if (dictionary != null && property != 0) {
            Set<String> unused = literals(deleted);
            unused.removeAll(literals(kept));
            for (String literal : unused) {
                dictionary.remove(vm, literal, production.value(), property);
            }
        }
    }

    private static @Nullable Dictionary dictionary(Vm vm, long argument) {
        Dictionary dictionary = vm.objectAs(argument, Dictionary.class);
        if (dictionary == null && argument != Value.NIL) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a Dictionary or nil is needed");
        }
        return dictionary;
    }

    private static Set<String> literals(List<Alternative> alternatives) {
        Set<String> literals = new LinkedHashSet<>();
        for (Alternative alternative : alternatives) {
            for (Item item : alternative.items) {
                if (item.kind == Item.Kind.LITERAL) {
                    literals.add(item.literal);
                }
            }
        }
        return literals;
    }

    /** Sets a match object's {@code grammarAltProps}. */
    private static void listTargets(Vm vm, long matchClass, List<Alternative> alternatives) {
        int property = vm.program().exportedProperty("GrammarProd.altProps");
        if (property != 0) {
            long[] targets = alternatives.stream()
                    .filter(alternative -> alternative.matchClass == matchClass)
                    .flatMap(alternative -> Arrays.stream(alternative.items))
                    .filter(item -> item.target != 0)
                    .mapToLong(item -> Value.ofProperty(item.target))
                    .distinct()
                    .toArray();
            vm.heap().get(matchClass).setProperty(vm, property, vm.newList(targets));
        }
    }
}
