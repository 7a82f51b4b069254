package tadpole.vm.compiler.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.generate.CodeGenerator;
import tadpole.vm.compiler.generate.ObjectServices;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.CodeBlock;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.symbol.SourcePosition;
import tadpole.vm.compiler.symbol.Symbol;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.TemplateSlot;

/** Compiles a module's objects, classes and grammar statements, in source order. */
final class ObjectCompiler implements ObjectServices {
    private final ModuleSource source;
    private final ModuleScope scope;
    private final Diagnostics diagnostics;
    private final CodeGenerator generator;

    /** For code that nobody wrote, which has no line for a debugger to stop on. */
    private final CodeGenerator impliedCode;

    private final Templates templates;
    private final PlusNesting nesting;
    private final GrammarCompiler grammars;
    private final VocabularyProperties vocabulary;
    private final IntrinsicMethods intrinsicMethods;
    private final List<CompiledObject> objects = new ArrayList<>();
    private String dictionary = "";
    private int sourceTextOrder;

    ObjectCompiler(ModuleSource source, ModuleScope scope, Diagnostics diagnostics) {
        this.source = source;
        this.scope = scope;
        this.diagnostics = diagnostics;
        generator = CodeGenerator.forModule(scope, this, diagnostics, source.debug());
        impliedCode = CodeGenerator.forModule(scope, this, new Diagnostics(), false);
        templates = new Templates(scope, diagnostics);
        nesting = new PlusNesting(diagnostics);
        vocabulary = new VocabularyProperties(diagnostics);
        intrinsicMethods = new IntrinsicMethods(diagnostics);
        grammars = new GrammarCompiler(scope, generator, diagnostics);
        if (!source.groupedLines().isEmpty()) {
            helper(CompiledObject.SOURCE_TEXT_GROUP, List.of(), SourcePosition.NOWHERE)
                    .slots()
                    .add(new CompiledObject.Slot("sourceTextGroupName", new Constant.Text(source.name())));
        }
    }

    CodeGenerator generator() {
        return generator;
    }

    List<CompiledObject> objects() {
        return objects;
    }

    /** Ignores statements that do not concern objects. */
    void compile(Definition definition) {
        if (definition instanceof Definition.ObjectDefinition object) {
            object(object);
        } else if (definition instanceof Definition.Grammar grammar) {
            grammar(grammar);
        } else if (definition instanceof Definition.Template template) {
            checkTemplate(template);
            templates.define(template);
        } else if (definition instanceof Definition.PlusProperty plus) {
            nesting.setProperty(plus.property().text());
        } else if (definition instanceof Definition.Dictionary chosen) {
            dictionary = chosen.name().text();
        } else if (definition instanceof Definition.Properties list && list.vocabulary()) {
            vocabulary.declare(list.names());
        } else if (definition instanceof Definition.IntrinsicClass type) {
            intrinsicMethods.declare(type);
        }
    }

    private void checkTemplate(Definition.Template template) {
        for (TemplateSlot slot : template.slots()) {
            if (slot instanceof TemplateSlot.Choice choice) {
                for (TemplateSlot.Item item : choice.items()) {
                    Name property = item.property();
                    if (vocabulary.contains(property.text())) {
                        diagnostics.error(
                                property.range(),
                                "'" + property.text() + "' is a dictionary property, which a template cannot set");
                    }
                }
            }
        }
    }

    @Override
    public boolean isVocabulary(String property) {
        return vocabulary.contains(property);
    }

    @Override
    public @Nullable Constant oneOfState(int numItems, String listAttrs, SourceRange range) {
        Name generatorClass = new Name("OneOfIndexGen", range);
        if (!GlobalSymbols.isPlainOrClass(scope.find(generatorClass.text()))) {
            diagnostics.error(
                    range, "'<<one of>>' needs the class OneOfIndexGen, which the system module _main defines");
            return null;
        }
        CompiledObject state = helper(anonymousName(), List.of(generatorClass.text()), SourcePosition.of(range));
        state.slots().add(new CompiledObject.Slot("numItems", new Constant.Int(numItems)));
        state.slots().add(new CompiledObject.Slot("listAttrs", new Constant.Text(listAttrs)));
        return new Constant.ObjectRef(state.name());
    }

    @Override
    public List<Member> templateMembers(ObjectBody body) {
        return templates.members(Names.texts(body.superclasses()), body.templateValues());
    }

    private void object(Definition.ObjectDefinition definition) {
        Name written = definition.name();
        String name = written == null ? anonymousName() : written.text();
        CompiledObject object = add(new CompiledObject(
                name,
                SourcePosition.of(definition.range()),
                definition.mode(),
                definition.isClass(),
                definition.isTransient(),
                false,
                superclasses(definition.body()),
                new ArrayList<>(),
                dictionary,
                null));
        List<CompiledObject.Slot> implied = new ArrayList<>();
        boolean modifies = definition.mode() == Definition.Mode.MODIFY;
        boolean isInstance = modifies
                ? scope.find(name) instanceof Symbol.StaticObject known
                        && known.kind() == Symbol.StaticObject.Kind.PLAIN
                : !definition.isClass();
        if (isInstance || definition.plusCount() > 0) {
            implied.addAll(nesting.place(name, definition.plusCount(), definition.range()));
        }
        if (isInstance && !modifies) {
            addSourcePosition(object.place(), implied);
        }
        fill(object, definition.body(), implied);
    }

    private void grammar(Definition.Grammar grammar) {
        String name = grammar.tag() == null ? anonymousName() : Names.ofRule(grammar);
        CompiledObject object = add(new CompiledObject(
                name,
                SourcePosition.of(grammar.range()),
                grammar.mode(),
                true,
                false,
                false,
                superclasses(grammar.body()),
                new ArrayList<>(),
                dictionary,
                grammars.rule(grammar)));
        List<CompiledObject.Slot> implied = new ArrayList<>();
        for (Member.Value member : GrammarCompiler.impliedMembers(grammar)) {
            implied.add(new CompiledObject.Slot(member.name().text(), impliedCode.property(member)));
        }
        fill(object, grammar.body(), implied);
    }

    private Constant nested(Member.NestedObject nested, String parent) {
        CompiledObject object = add(new CompiledObject(
                anonymousName(),
                SourcePosition.of(nested.range()),
                Definition.Mode.DEFINE,
                false,
                false,
                true,
                superclasses(nested.body()),
                new ArrayList<>(),
                dictionary,
                null));
        List<CompiledObject.Slot> implied = new ArrayList<>();
        implied.add(new CompiledObject.Slot(CompiledObject.LEXICAL_PARENT, new Constant.ObjectRef(parent)));
        addSourcePosition(object.place(), implied);
        fill(object, nested.body(), implied);
        return new Constant.ObjectRef(object.name());
    }

    private CompiledObject helper(String name, List<String> superclasses, SourcePosition place) {
        return add(new CompiledObject(
                name, place, Definition.Mode.DEFINE, false, false, true, superclasses, new ArrayList<>(), "", null));
    }

    /** An object is listed before its slots are filled, so that it comes before those nested in it. */
    private CompiledObject add(CompiledObject object) {
        objects.add(object);
        return object;
    }

    private String anonymousName() {
        return "#" + objects.size();
    }

    private void addSourcePosition(SourcePosition start, List<CompiledObject.Slot> slots) {
        slots.add(new CompiledObject.Slot("sourceTextOrder", new Constant.Int(++sourceTextOrder)));
        if (source.groupedLines().contains(new SourcePosition(start.file(), start.line(), 0))) {
            slots.add(new CompiledObject.Slot(
                    "sourceTextGroup", new Constant.ObjectRef(CompiledObject.SOURCE_TEXT_GROUP)));
        }
    }

    private List<String> superclasses(ObjectBody body) {
        for (Name name : body.superclasses()) {
            if (!GlobalSymbols.isPlainOrClass(scope.find(name.text()))) {
                scope.reportNotAClass(name);
            }
        }
        List<String> names = Names.texts(body.superclasses());
        scope.mentionAncestors(names);
        return names;
    }

    /** A property that the author writes takes the place of one that the compiler implies. */
    private void fill(CompiledObject object, ObjectBody body, List<CompiledObject.Slot> implied) {
        List<String> templateClasses =
                object.mode() == Definition.Mode.MODIFY ? List.of(object.name()) : object.superclasses();
        List<Member> members = new ArrayList<>(templates.members(templateClasses, body.templateValues()));
        members.addAll(body.members());
        Set<String> written = new HashSet<>();
        for (Member member : members) {
            Name name = member.name();
            if (!written.add(name.text())) {
                diagnostics.error(
                        name.range(),
                        "the property '" + name.text() + "' already has a value from this object's template");
            }
            intrinsicMethods.refuseOverride(object.name(), member);
            object.slots().add(slot(member, object.name()));
        }
        if (body.superclasses().size() > 1 && !written.contains(ImplicitConstructor.PROPERTY)) {
            CodeBlock constructor = impliedCode.method(ImplicitConstructor.of(body.superclasses(), body.end()));
            object.slots().add(new CompiledObject.Slot(ImplicitConstructor.PROPERTY, new Constant.Method(constructor)));
        }
        for (CompiledObject.Slot slot : implied) {
            if (!written.contains(slot.property())) {
                object.slots().add(slot);
            }
        }
    }

    private CompiledObject.Slot slot(Member member, String owner) {
        String property = member.name().text();
        CompiledObject.Use use = CompiledObject.Use.PLAIN;
        Constant value;
        if (member instanceof Member.Words || vocabulary.contains(property)) {
            use = CompiledObject.Use.VOCABULARY;
            value = vocabulary.wordsOf(member, !dictionary.isEmpty());
        } else if (member instanceof Member.Method method) {
            value = new Constant.Method(generator.method(method));
        } else if (member instanceof Member.NestedObject nested) {
            value = nested(nested, owner);
        } else {
            Member.Value plain = (Member.Value) member;
            value = generator.property(plain);
            if (plain.isStatic() && value instanceof Constant.Method && !CodeGenerator.isInitializedOnUse(plain)) {
                use = CompiledObject.Use.STATIC;
            }
        }
        return new CompiledObject.Slot(property, value, use, member.replaces(), SourcePosition.of(member.range()));
    }
}
