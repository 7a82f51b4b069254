package tadpole.vm.language.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.generate.LocalVariables;
import tadpole.vm.compiler.preprocess.PreprocessedModule;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.CompilationUnit;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.GrammarItem;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateSlot;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;
import tadpole.vm.language.answer.Declared;

/** Goes through a module's definitions, and lists what each file declares. {@link MentionCollector} does their code. */
final class EntityCollector {
    private final Map<SourceText, FileIndex> files = new LinkedHashMap<>();
    private final MentionCollector code;

    /** The latest object with each number of {@code +} signs. */
    private final List<Entity> containers = new ArrayList<>();

    private @Nullable String plusProperty;

    EntityCollector(List<Document> documents, @Nullable String probe) {
        documents.forEach(document -> files.put(document.source(), new FileIndex(document)));
        code = new MentionCollector(files, probe, this::inlineObject);
    }

    List<FileIndex> files() {
        return List.copyOf(files.values());
    }

    boolean redeclaresVariable() {
        return code.redeclaresVariable();
    }

    long constants() {
        return code.constants();
    }

    List<LocalVariables.Variable> visibleAtProbe() {
        return code.visibleAtProbe();
    }

    void noteLines(List<Token> tokens) {
        for (Token token : tokens) {
            SourceRange range = token.range();
            FileIndex file = files.get(range.source());
            if (file != null && !token.is(TokenKind.END_OF_FILE)) {
                file.compiledLines.set(range.line(), range.lastLine() + 1);
            }
        }
    }

    void collect(CompilationUnit unit) {
        for (Definition definition : unit.definitions()) {
            // After #line, a definition claims to be in a file that was never read.
            if (files.containsKey(definition.range().source())) {
                definition(definition);
            }
        }
    }

    void collectMacros(PreprocessedModule module) {
        module.macros().forEach((name, macro) -> {
            SourceRange place = module.macroPlaces().apply(name);
            if (files.containsKey(place.source())) {
                Entity entity = topLevel(new Name(name, place), Declared.Kind.MACRO);
                entity.signature = Signatures.of(macro);
                entity.parameters = macro.functionLike() ? Signatures.parametersOf(macro) : null;
            }
        });
        files.values().forEach(file -> file.entities.sort(Comparator.comparingInt(entity -> entity.start.line())));
    }

    private void definition(Definition definition) {
        if (definition instanceof Definition.ObjectDefinition object) {
            object(object);
        } else if (definition instanceof Definition.Function function) {
            Entity entity = topLevel(function.name(), Declared.Kind.FUNCTION);
            entity.start = function.range();
            routine(entity, function.code());
        } else if (definition instanceof Definition.Grammar grammar) {
            grammar(grammar);
        } else if (definition instanceof Definition.Enumerators enumerators) {
            enumerators.names().forEach(name -> statement(name, Declared.Kind.ENUMERATOR, "enum ", definition));
        } else if (definition instanceof Definition.Properties properties) {
            properties.names().forEach(name -> statement(name, Declared.Kind.PROPERTY, "property ", definition));
        } else if (definition instanceof Definition.Dictionary dictionary) {
            statement(dictionary.name(), Declared.Kind.OBJECT, "dictionary ", definition);
        } else if (definition instanceof Definition.IntrinsicFunctions set) {
            set.functions()
                    .forEach(each -> prototype(topLevel(each.name(), Declared.Kind.FUNCTION), each.parameters()));
        } else if (definition instanceof Definition.IntrinsicClass type) {
            intrinsicClass(type);
        } else {
            withoutEntity(definition);
        }
    }

    private void withoutEntity(Definition definition) {
        if (definition instanceof Definition.Template template) {
            template(template);
        } else if (definition instanceof Definition.PlusProperty plus) {
            plusProperty = plus.property().text();
            code.mention(plus.property(), Mention.Access.NAME, null);
        } else if (definition instanceof Definition.Export export) {
            code.mention(export.symbol(), Mention.Access.POINTER, null);
            code.constant(export.externalName());
        } else if (definition instanceof Definition.GrammarDeclaration grammar) {
            code.mention(grammar.production(), Mention.Access.DECLARE, null);
        } else if (definition instanceof Definition.ExternFunction function) {
            code.mention(function.name(), Mention.Access.NAME, null);
        } else if (definition instanceof Definition.ExternObject object) {
            code.mention(object.name(), Mention.Access.NAME, null);
        }
    }

    private void template(Definition.Template template) {
        code.mention(template.className(), Mention.Access.NAME, null);
        for (TemplateSlot slot : template.slots()) {
            for (TemplateSlot.Item item :
                    slot instanceof TemplateSlot.Choice choice ? choice.items() : List.<TemplateSlot.Item>of()) {
                Name name = item.property();
                SourceRange at = name.range();
                boolean isQuoted =
                        at.macro() == null && at.length() == name.text().length() + 2;
                SourceRange bare =
                        isQuoted ? new SourceRange(at.source(), at.line(), at.column() + 1, at.length() - 2) : at;
                code.mention(new Name(name.text(), bare), Mention.Access.NAME, null);
            }
        }
    }

    private void statement(Name name, Declared.Kind kind, String keyword, Definition definition) {
        Entity entity = topLevel(name, kind);
        entity.signature = keyword + name.text();
        entity.start = name.range().line() == definition.range().line() ? definition.range() : name.range();
    }

    private void intrinsicClass(Definition.IntrinsicClass type) {
        Entity entity = topLevel(type.name(), Declared.Kind.CLASS);
        entity.hasBody = true;
        entity.start = type.range();
        entity.end = type.range();
        entity.signature = "intrinsic class " + entity.name;
        entity.superclasses =
                Stream.ofNullable(type.superclass()).map(Name::text).toList();
        code.mention(type.superclass(), Mention.Access.NAME, entity);
        type.methods().forEach(each -> prototype(member(entity, each.name(), Declared.Kind.METHOD), each.parameters()));
    }

    private void object(Definition.ObjectDefinition object) {
        Name name = object.name();
        Entity entity;
        if (name == null) {
            List<Name> classes = object.body().superclasses();
            SourceRange at = classes.isEmpty()
                    ? object.range().firstLine()
                    : classes.get(0).range();
            entity = topLevel(new Name(Signatures.ofUnnamed(object.body()), at), Declared.Kind.UNNAMED_OBJECT);
        } else if (object.mode() == Definition.Mode.MODIFY) {
            entity = topLevel(name, Declared.Kind.MODIFICATION);
            entity.signature = "modify " + entity.name;
        } else {
            entity = topLevel(name, object.isClass() ? Declared.Kind.CLASS : Declared.Kind.OBJECT);
            entity.signature = (object.isClass() ? "class " : "") + entity.name + Signatures.inheritance(object.body());
        }
        entity.replaces = object.mode() == Definition.Mode.REPLACE;
        entity.start = object.range();
        if (object.plusCount() > 0 || !(object.isClass() || entity.kind == Declared.Kind.MODIFICATION)) {
            nest(entity, object.plusCount());
        }
        body(entity, object.body());
    }

    private void nest(Entity entity, int depth) {
        if (depth > containers.size()) {
            return;
        } else if (depth == containers.size()) {
            containers.add(entity);
        } else {
            containers.set(depth, entity);
        }
        if (depth > 0) {
            Entity container = containers.get(depth - 1);
            entity.container = container;
            SourceRange start = entity.start;
            var signs = new SourceRange(start.source(), start.line(), start.column(), depth, start.macro(), 0);
            if (container.isNamed()) {
                code.mention(new Name(container.name, signs), Mention.Access.NEST, entity);
            }
            if (plusProperty != null) {
                code.mention(new Name(plusProperty, signs), Mention.Access.WRITE, entity);
            }
        }
    }

    private void grammar(Definition.Grammar grammar) {
        Name tag = grammar.tag();
        String name = grammar.production().text() + (tag == null ? "" : "(" + tag.text() + ")");
        Entity entity =
                topLevel(new Name(name, (tag == null ? grammar.production() : tag).range()), Declared.Kind.GRAMMAR);
        entity.start = grammar.range();
        entity.signature = "grammar " + name
                + (grammar.body().superclasses().isEmpty() ? "" : Signatures.inheritance(grammar.body()));
        code.mention(grammar.production(), Mention.Access.DECLARE, entity);
        // Multiplying out the groups of a rule repeats its items.
        Set<GrammarItem> items = new LinkedHashSet<>();
        grammar.alternatives().forEach(alternative -> items.addAll(alternative.items()));
        for (GrammarItem item : items) {
            if (item instanceof GrammarItem.Reference reference) {
                code.mention(reference.name(), Mention.Access.POINTER, entity);
            } else if (item instanceof GrammarItem.PartsOfSpeech parts) {
                parts.properties().forEach(part -> code.mention(part, Mention.Access.POINTER, entity));
            } else if (item instanceof GrammarItem.Literal literal) {
                code.constant(literal.text());
            }
            code.mention(item.target(), Mention.Access.WRITE, entity);
        }
        body(entity, grammar.body());
    }

    private void body(Entity entity, ObjectBody body) {
        open(entity, body);
        body.templateValues().forEach(value -> code.propertyValue(value.value(), entity));
        for (Member member : body.members()) {
            Entity declared = member(entity, member);
            if (member instanceof Member.Method method) {
                routine(declared, method.code());
            } else if (member instanceof Member.Value property) {
                code.propertyValue(property.value(), declared);
            } else if (member instanceof Member.NestedObject nested) {
                declared.signature = declared.name + Signatures.inheritance(nested.body());
                body(declared, nested.body());
            }
        }
    }

    /** Its code shares the variables of the code around it, so the caller goes through that. */
    private Entity inlineObject(Expression.InlineObject object, Entity within) {
        Entity entity = entity(
                new Name(Signatures.ofUnnamed(object.body()), object.range()), Declared.Kind.UNNAMED_OBJECT, within);
        open(entity, object.body());
        object.body().members().forEach(member -> member(entity, member));
        return entity;
    }

    private void open(Entity entity, ObjectBody body) {
        entity.hasBody = true;
        entity.end = sameFile(body.end(), entity);
        entity.superclasses = body.superclasses().stream().map(Name::text).toList();
        entity.templateValues = body.templateValues();
        body.superclasses().forEach(name -> code.mention(name, Mention.Access.NAME, entity));
    }

    private Entity member(Entity owner, Member member) {
        Entity entity = member(
                owner, member.name(), member instanceof Member.Method ? Declared.Kind.METHOD : Declared.Kind.PROPERTY);
        entity.end = sameFile(member.range(), entity);
        entity.value = member instanceof Member.Value property ? property.value() : null;
        return entity;
    }

    private Entity member(Entity owner, Name name, Declared.Kind kind) {
        Entity entity = entity(name, kind, owner);
        entity.owner = owner;
        owner.members.add(entity);
        code.mention(name, Mention.Access.DECLARE, entity);
        return entity;
    }

    private void routine(Entity entity, Code routine) {
        prototype(entity, routine.parameters());
        entity.end = sameFile(routine.body().end(), entity);
        code.routine(routine, entity);
    }

    private static void prototype(Entity entity, Parameters parameters) {
        entity.parameters = parameters;
        entity.signature = entity.name + "(" + String.join(", ", Signatures.of(parameters)) + ")";
    }

    /** An {@code #include} in the middle of a definition can put its end in another file. */
    private static SourceRange sameFile(SourceRange range, Entity entity) {
        return range.source() == entity.at.source() ? range : entity.at;
    }

    private Entity topLevel(Name name, Declared.Kind kind) {
        FileIndex file = files.getOrDefault(
                name.range().source(), files.values().iterator().next());
        var entity = new Entity(name.text(), kind, file.document, name.range());
        file.entities.add(entity);
        if (entity.isNamed() && kind != Declared.Kind.MACRO) {
            code.mention(name, Mention.Access.DECLARE, entity);
        }
        return entity;
    }

    private Entity entity(Name name, Declared.Kind kind, Entity around) {
        FileIndex file = files.get(name.range().source());
        return new Entity(name.text(), kind, file == null ? around.document : file.document, name.range());
    }
}
