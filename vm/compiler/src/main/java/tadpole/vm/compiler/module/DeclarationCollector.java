package tadpole.vm.compiler.module;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.GrammarAlternative;
import tadpole.vm.compiler.syntax.GrammarItem;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateSlot;

/** Lists the global names that a module's statements define. */
final class DeclarationCollector {
    private final List<Declaration> declarations = new ArrayList<>();
    private final Set<String> properties = new HashSet<>();
    private final Set<String> mentionedProductions = new HashSet<>();

    private final Deque<Name> implied;

    private DeclarationCollector(CompilationUnit unit) {
        implied = new ArrayDeque<>(unit.impliedProperties());
    }

    static List<Declaration> collect(CompilationUnit unit) {
        DeclarationCollector collector = new DeclarationCollector(unit);
        for (Definition definition : unit.definitions()) {
            collector.definition(definition);
        }
        collector.implied.forEach(collector::impliedProperty);
        return collector.declarations;
    }

    private void definition(Definition definition) {
        if (definition instanceof Definition.ObjectDefinition object) {
            object(object);
        } else if (definition instanceof Definition.Function function) {
            function(
                    function.name(),
                    function.isMultiMethod(),
                    function.code().parameters(),
                    Declaration.Role.of(function.mode()));
        } else if (definition instanceof Definition.Grammar grammar) {
            grammar(grammar);
        } else if (definition instanceof Definition.GrammarDeclaration grammar) {
            objectName(grammar.production(), Symbol.StaticObject.Kind.PRODUCTION, Declaration.Role.REPEATABLE);
        } else if (definition instanceof Definition.Dictionary dictionary) {
            objectName(dictionary.name(), Symbol.StaticObject.Kind.DICTIONARY, Declaration.Role.REPEATABLE);
        } else if (definition instanceof Definition.Template template) {
            template(template);
        } else if (definition instanceof Definition.PlusProperty plus) {
            property(plus.property(), false);
        } else if (definition instanceof Definition.Properties list) {
            for (Name name : list.names()) {
                property(name, list.vocabulary());
            }
        } else if (definition instanceof Definition.Enumerators list) {
            for (Name name : list.names()) {
                add(new Symbol.Enumerator(name.text(), place(name), list.token()), Declaration.Role.REPEATABLE);
            }
        } else if (definition instanceof Definition.ExternFunction function) {
            Parameters parameters = function.parameters();
            function(
                    function.name(),
                    function.isMultiMethod(),
                    parameters == null ? new Parameters(List.of(), true, null) : parameters,
                    Declaration.Role.TENTATIVE);
        } else if (definition instanceof Definition.ExternObject object) {
            objectName(object.name(), kind(object.isClass()), Declaration.Role.TENTATIVE);
        } else if (definition instanceof Definition.IntrinsicFunctions set) {
            functionSet(set);
        } else if (definition instanceof Definition.IntrinsicClass type) {
            intrinsicClass(type);
        }
    }

    private void object(Definition.ObjectDefinition object) {
        Name name = object.name();
        if (name != null) {
            namedObject(name, kind(object.isClass()), object.mode(), object.body());
        }
        members(object.body());
    }

    private void namedObject(Name name, Symbol.StaticObject.Kind kind, Definition.Mode mode, ObjectBody body) {
        Symbol symbol = new Symbol.StaticObject(name.text(), place(name), kind);
        declarations.add(new Declaration(symbol, Declaration.Role.of(mode), "", Names.texts(body.superclasses())));
    }

    private void members(ObjectBody body) {
        for (Member member : body.members()) {
            property(member.name(), false);
            if (member instanceof Member.NestedObject nested) {
                members(nested.body());
            }
        }
    }

    private void function(Name name, boolean isMultiMethod, Parameters parameters, Declaration.Role role) {
        if (isMultiMethod) {
            add(new Symbol.Function(name.text(), place(name), 0, 0, true, true), Declaration.Role.REPEATABLE);
        }
        String ownName = isMultiMethod ? Names.ofVariant(name, parameters) : name.text();
        add(
                new Symbol.Function(
                        ownName,
                        place(name),
                        parameters.requiredCount(),
                        parameters.optionalCount(),
                        parameters.varargs(),
                        false),
                role);
    }

    private void grammar(Definition.Grammar grammar) {
        objectName(grammar.production(), Symbol.StaticObject.Kind.PRODUCTION, Declaration.Role.REPEATABLE);
        if (grammar.tag() != null) {
            Name rule = new Name(Names.ofRule(grammar), grammar.production().range());
            namedObject(rule, Symbol.StaticObject.Kind.CLASS, grammar.mode(), grammar.body());
        }
        for (GrammarAlternative alternative : grammar.alternatives()) {
            for (GrammarItem item : alternative.items()) {
                if (item instanceof GrammarItem.Reference reference) {
                    mentionProduction(reference.name());
                }
                Name target = item.target();
                if (target != null) {
                    property(target, false);
                }
            }
        }
        members(grammar.body());
    }

    private void mentionProduction(Name name) {
        if (mentionedProductions.add(name.text())) {
            objectName(name, Symbol.StaticObject.Kind.PRODUCTION, Declaration.Role.TENTATIVE);
        }
    }

    private void template(Definition.Template template) {
        for (TemplateSlot slot : template.slots()) {
            if (slot instanceof TemplateSlot.Choice choice) {
                for (TemplateSlot.Item item : choice.items()) {
                    property(item.property(), false);
                }
            }
        }
    }

    private void functionSet(Definition.IntrinsicFunctions set) {
        int index = 0;
        for (Definition.Prototype function : set.functions()) {
            Name name = function.name();
            Parameters parameters = function.parameters();
            Symbol symbol = new Symbol.Builtin(
                    name.text(),
                    place(name),
                    0,
                    index++,
                    parameters.requiredCount(),
                    parameters.optionalCount(),
                    parameters.varargs(),
                    true);
            declarations.add(new Declaration(symbol, Declaration.Role.REPEATABLE, set.identifier(), List.of()));
        }
    }

    private void intrinsicClass(Definition.IntrinsicClass type) {
        List<String> methods = new ArrayList<>();
        Symbol symbol = new Symbol.IntrinsicClass(type.name().text(), place(type.name()), 0);
        declarations.add(new Declaration(symbol, Declaration.Role.REPEATABLE, type.identifier(), methods));
        for (Definition.Prototype method : type.methods()) {
            methods.add(method.name().text());
            property(method.name(), false);
        }
    }

    private void impliedProperty(Name name) {
        if (!properties.contains(name.text())) {
            add(new Symbol.Property(name.text(), place(name), false), Declaration.Role.TENTATIVE);
        }
    }

    private static boolean precedes(SourceRange first, SourceRange second) {
        return first.source() == second.source()
                && (first.line() < second.line()
                        || (first.line() == second.line() && first.column() < second.column()));
    }

    private void property(Name name, boolean vocabulary) {
        // Properties are numbered in an order that depends on where each is first mentioned.
        while (!implied.isEmpty() && precedes(implied.getFirst().range(), name.range())) {
            impliedProperty(implied.removeFirst());
        }
        if (properties.add(name.text()) || vocabulary) {
            add(new Symbol.Property(name.text(), place(name), vocabulary), Declaration.Role.REPEATABLE);
        }
    }

    private void objectName(Name name, Symbol.StaticObject.Kind kind, Declaration.Role role) {
        add(new Symbol.StaticObject(name.text(), place(name), kind), role);
    }

    private void add(Symbol symbol, Declaration.Role role) {
        declarations.add(new Declaration(symbol, role));
    }

    private static Symbol.StaticObject.Kind kind(boolean isClass) {
        return isClass ? Symbol.StaticObject.Kind.CLASS : Symbol.StaticObject.Kind.PLAIN;
    }

    private static SourcePosition place(Name name) {
        return SourcePosition.of(name.range());
    }
}
