package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The code of all the methods of each name. It is kept for a VM, since finding them takes longer than a turn. */
final class MethodIndex {
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Long>> definers = new HashMap<>();
    private final Map<String, List<Integer>> byPattern = new HashMap<>();

    MethodIndex(Vm vm) {
        for (int id = 1; id < vm.heap().limit(); id++) {
            if (vm.heap().withId(id) instanceof TadsObject object && object.isRoot()) {
                for (int property : object.properties()) {
                    long value = object.valueAt(object.slotOf(property));
                    if (Value.tag(value) == Value.CODE) {
                        String method = vm.program().names().ofProperty(property);
                        byName.computeIfAbsent(method, name -> new ArrayList<>())
                                .add(Value.payload(value));
                        definers.computeIfAbsent(method, name -> new ArrayList<>())
                                .add(object.value());
                    }
                }
            }
        }
    }

    List<Integer> addressesOf(String method) {
        return byName.getOrDefault(method, List.of()).stream().distinct().toList();
    }

    List<Long> definersOf(String method) {
        return definers.getOrDefault(method, List.of());
    }

    List<Integer> addressesOf(Pattern methods) {
        return byPattern.computeIfAbsent(methods.pattern(), unused -> byName.entrySet().stream()
                .filter(entry -> methods.matcher(entry.getKey()).matches())
                .flatMap(entry -> entry.getValue().stream())
                .distinct()
                .toList());
    }
}
