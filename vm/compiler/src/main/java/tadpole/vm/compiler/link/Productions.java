package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.module.CompiledObject;
import tadpole.vm.compiler.module.GrammarRule;
import tadpole.vm.image.ByteWriter;

/** Gathers each production's alternatives from all the grammar statements that add to it. */
final class Productions {
    private final Numbering ids;
    private final Dictionaries dictionaries;
    private final Map<String, List<Match>> byProduction = new HashMap<>();

    private record Match(GrammarRule.Alternative alternative, int matchClass) {}

    Productions(Numbering ids, Dictionaries dictionaries) {
        this.ids = ids;
        this.dictionaries = dictionaries;
    }

    /** Adds the rule of an object, if it is the last version of a match class. */
    void addRule(LinkedObject matchClass) {
        if (matchClass.modifiedBy != null) {
            return;
        }
        for (LinkedObject version = matchClass; version != null; version = version.base) {
            GrammarRule rule = version.definition.rule();
            if (rule != null && !rule.alternatives().isEmpty()) {
                add(rule, version.definition, matchClass.id);
                return;
            }
        }
    }

    boolean hasRules(String production) {
        return byProduction.containsKey(production);
    }

    private void add(GrammarRule rule, CompiledObject definition, int matchClass) {
        List<Match> matches = byProduction.computeIfAbsent(rule.production(), name -> new ArrayList<>());
        int production = ids.object(rule.production());
        for (GrammarRule.Alternative alternative : rule.alternatives()) {
            matches.add(new Match(alternative, matchClass));
            for (GrammarRule.Item item : alternative.items()) {
                if (item.kind() == GrammarRule.Kind.LITERAL) {
                    dictionaries.add(definition, item.operands().get(0), production, "miscVocab");
                }
            }
        }
    }

    ByteWriter stored(String production) {
        List<Match> matches = byProduction.getOrDefault(production, List.of());
        ByteWriter out = new ByteWriter();
        out.int16(matches.size());
        for (Match match : matches) {
            int score = 0;
            out.int16(score);
            out.int16(match.alternative().badness());
            out.int32(match.matchClass());
            out.int16(match.alternative().items().size());
            for (GrammarRule.Item item : match.alternative().items()) {
                out.int16(item.target().isEmpty() ? 0 : ids.property(item.target()));
                writeItem(item, out);
            }
        }
        return out;
    }

    private void writeItem(GrammarRule.Item item, ByteWriter out) {
        List<String> operands = item.operands();
        out.int8(item.kind().code());
        switch (item.kind()) {
            case PRODUCTION -> out.int32(ids.object(operands.get(0)));
            case PART_OF_SPEECH -> out.int16(ids.property(operands.get(0)));
            case LITERAL -> out.text(operands.get(0));
            case TOKEN_TYPE -> out.int32(ids.enumerator(operands.get(0)));
            case PARTS_OF_SPEECH -> {
                out.int16(operands.size());
                operands.forEach(property -> out.int16(ids.property(property)));
            }
            case STAR -> {}
        }
    }
}
