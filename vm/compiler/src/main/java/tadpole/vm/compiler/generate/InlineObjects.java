package tadpole.vm.compiler.generate;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.image.Opcode;

/** Generates an inline object: an instance with no constructor call, filled in one member at a time. */
final class InlineObjects {
    private final Routine routine;
    private final Assembler code;
    private final Environment environment;

    InlineObjects(Routine routine) {
        this.routine = routine;
        code = routine.code;
        environment = routine.environment;
    }

    /** If it is {@code nested}, the object that contains it is on top of the stack. */
    void push(ObjectBody body, boolean nested, SourceRange range) {
        List<Name> superclasses = body.superclasses();
        for (int i = superclasses.size() - 1; i >= 0; i--) {
            routine.constants.push(routine.calls.requireObject(superclasses.get(i)));
        }
        code.op(Opcode.OBJCALLPROP)
                .int8(superclasses.size())
                .reference(routine.calls.requireObject(new Name("TadsObject", range)))
                .reference(environment.systemProperty("createInstanceOf", range))
                .adjust(-superclasses.size())
                .op(Opcode.GETR0);
        if (nested) {
            code.op(Opcode.GETSPN).int8(1);
            setValue(environment.systemProperty("lexicalParent", range));
        }
        List<Member> members = new ArrayList<>();
        if (!body.templateValues().isEmpty()) {
            members.addAll(environment.objects().templateMembers(body));
        }
        members.addAll(body.members());
        boolean constructs = false;
        for (Member member : members) {
            define(member);
            constructs |= Routine.Role.of(member.name()) == Routine.Role.CONSTRUCTOR;
        }
        if (constructs) {
            code.op(Opcode.DUP).op(Opcode.GETPROP).reference(environment.systemProperty("construct", range));
        }
    }

    private void define(Member member) {
        Name name = member.name();
        Constant property = environment.globals().find(name.text()) == null
                ? environment.declareProperty(name.text(), name.range()).value()
                : environment.property(name);
        if (member instanceof Member.Words || environment.objects().isVocabulary(name.text())) {
            routine.diagnostics.error(member.range(), "an inline object cannot have vocabulary words");
        } else if (member instanceof Member.Value value) {
            defineValue(value, property);
        } else if (member instanceof Member.Method method) {
            pushMethod(Body.of(method.code(), false), name);
            setMethod(property, name.range());
        } else if (member instanceof Member.NestedObject nested) {
            push(nested.body(), true, nested.range());
            setValue(property);
        }
    }

    private void defineValue(Member.Value member, Constant property) {
        Expression value = member.value();
        if (member.isStatic() || routine.folder.fold(value) != null) {
            routine.expressions.pushOrNil(value);
            setValue(property);
            return;
        }
        if (value instanceof Expression.DisplayString text) {
            routine.constants.push(new Constant.Text(text.text()));
        } else {
            pushMethod(Body.of(value), member.name());
        }
        setMethod(property, member.range());
    }

    private void pushMethod(Body body, Name name) {
        routine.expressions.toStack(routine.closure(body, Routine.Self.OWN, Routine.Role.of(name)));
    }

    private void setValue(Constant property) {
        code.op(Opcode.GETSPN).int8(1).op(Opcode.SETPROP).reference(property);
    }

    private void setMethod(Constant property, SourceRange range) {
        routine.constants.push(property);
        code.op(Opcode.GETSPN).int8(2);
        code.op(Opcode.CALLPROP)
                .int8(2)
                .reference(environment.systemProperty("setMethod", range))
                .adjust(-2);
    }
}
