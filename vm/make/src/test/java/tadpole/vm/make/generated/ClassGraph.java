package tadpole.vm.make.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.vm.make.generated.InheritanceModel.Node;

/**
 * A program of random classes, with repeated and redundant superclasses, which changes them as it runs and reports what
 * each inherits. The model says what it should print.
 */
final class ClassGraph {
    private static final String REPORTING = """
            #include "prelude.h"
            property nick, chain, tag, built;

            definers(obj, prop)
            {
                local found = [];
                for (local at = obj.propDefined(prop, PropDefGetClass); at != nil;
                     at = obj.propInherited(prop, obj, at, PropDefGetClass))
                    found += at;
                return found;
            }

            report(obj)
            {
                show(obj, obj.chain() ?? [], definers(obj, &nick), obj.tag, definers(obj, &tag),
                     obj.getPropList().indexOf(&tag) != nil, classes().subset({each: obj.ofKind(each)}),
                     obj.createInstance().built ?? []);
            }

            reportAll()
            {
                foreach (local each in classes())
                    report(each);
            }
            """;

    private final long seed;
    private final boolean isPortable;
    private final Random random;
    private final List<Node> classes = new ArrayList<>();
    private final StringBuilder source = new StringBuilder(REPORTING);
    private final List<String> expected = new ArrayList<>();

    static ClassGraph of(long seed) {
        return new ClassGraph(seed, false);
    }

    /** Keeps clear of the known differences from the reference. */
    static ClassGraph portable(long seed) {
        return new ClassGraph(seed, true);
    }

    private ClassGraph(long seed, boolean isPortable) {
        this.seed = seed;
        this.isPortable = isPortable;
        random = Seeds.randomFor(seed);
        for (int count = 4 + random.nextInt(7); count > 0; count--) {
            declare();
        }
        source.append("classes() { return [").append(names(classes)).append("]; }\nmain(args)\n{\n    local made;\n");
        reportAll();
        for (int count = 4; count > 0; count--) {
            switch (random.nextInt(4)) {
                case 0 -> changeSuperclasses();
                case 1 -> changeSuperclassesAndUndo();
                case 2 -> addTag();
                default -> createInstanceOf();
            }
        }
        source.append("}\n");
    }

    Generated program() {
        return new Generated("the class graph", seed, source.toString());
    }

    List<String> expected() {
        return expected;
    }

    private List<Node> someOf(List<Node> candidates, int count) {
        return Stream.generate(() -> candidates.get(random.nextInt(candidates.size())))
                .limit(count)
                .toList();
    }

    private void declare() {
        String name = "C" + classes.size();
        Node node = new Node(name, someOf(classes, classes.isEmpty() ? 0 : random.nextInt(5)));
        source.append(random.nextInt(5) > 0 ? "class " : "").append(name).append(": ");
        source.append(node.superclasses.isEmpty() ? "object" : names(node.superclasses));
        for (int layers = random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0; layers > 0; layers--) {
            Node earlier = new Node(name + "_" + layers, node.superclasses);
            defineMembers(earlier);
            node.superclasses = List.of(earlier);
            source.append("modify ").append(name);
        }
        defineMembers(node);
        classes.add(node);
    }

    private void defineMembers(Node node) {
        node.hasChain = random.nextInt(3) > 0;
        node.hasTag = random.nextInt(3) == 0;
        node.hasConstructor = random.nextBoolean();
        if (!node.hasConstructor && node.superclasses.size() > 1) {
            node.constructed = node.superclasses;
        }
        String members = " nick = '@'"
                + (node.hasChain ? " chain() { return ['@'] + (inherited() ?? []); }" : "")
                + (node.hasTag ? " tag = '@'" : "")
                + (node.hasConstructor ? " construct() { built = (built ?? []) + '@'; inherited(); }" : "");
        source.append(members.replace("@", node.name)).append(";\n");
    }

    private void statement(String text) {
        source.append("    ").append(text).append('\n');
    }

    /** Returns what puts the model back. Only earlier classes are chosen, so there is never a cycle. */
    private Runnable changeSuperclasses() {
        int index = 1 + random.nextInt(classes.size() - 1);
        Node node = classes.get(index);
        List<Node> former = node.superclasses;
        node.superclasses = someOf(classes.subList(0, index), random.nextInt(4));
        String listed = node.superclasses.isEmpty() ? "TadsObject" : names(node.superclasses);
        statement(node + ".setSuperclassList([" + listed + "]);");
        reportAll();
        return () -> node.superclasses = former;
    }

    private void changeSuperclassesAndUndo() {
        statement("savepoint();");
        changeSuperclasses().run();
        statement("undo();");
        if (isPortable) {
            // After an undo the reference keeps a subclass's search order, until that is given superclasses again.
            statement("foreach (local each in classes()) each.setSuperclassList(each.getSuperclassList());");
        }
        reportAll();
    }

    private void addTag() {
        Node node = someOf(classes, 1).get(0);
        node.hasTag = true;
        statement(node + ".tag = '" + node + "';");
        reportAll();
    }

    private void createInstanceOf() {
        Node made = new Node("made", someOf(classes, 1 + random.nextInt(4)));
        statement("made = TadsObject.createInstanceOf(" + names(made.superclasses) + ");");
        statement("made.nick = 'made';");
        statement("report(made);");
        expected.add(report(made));
    }

    private void reportAll() {
        statement("reportAll();");
        classes.forEach(node -> expected.add(report(node)));
    }

    private String report(Node node) {
        List<Node> order = InheritanceModel.searchOrder(node);
        List<Node> tagged = those(order, each -> each.hasTag);
        return String.join(
                " ",
                node.name,
                listText(those(order, each -> each.hasChain)),
                listText(order),
                tagged.isEmpty() ? "nil" : tagged.get(0).name,
                listText(tagged),
                node.hasTag ? "true" : "nil",
                listText(those(classes, order::contains)),
                listText(InheritanceModel.constructors(node)));
    }

    private static List<Node> those(List<Node> nodes, Predicate<Node> test) {
        return nodes.stream().filter(test).toList();
    }

    private static String names(List<Node> nodes) {
        return nodes.stream().map(Node::toString).collect(Collectors.joining(","));
    }

    private static String listText(List<Node> nodes) {
        return "[" + names(nodes) + "]";
    }
}
