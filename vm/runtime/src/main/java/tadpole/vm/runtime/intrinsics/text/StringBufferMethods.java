package tadpole.vm.runtime.intrinsics.text;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.value.Value;

/** The methods of StringBuffer. */
final class StringBufferMethods {
    static final MethodTable TABLE = MethodTable.builder(StringBufferObject.class)
            .add(0, "length", Arity.NONE, StringBufferMethods::length)
            .add(1, "charAt", Arity.exactly(1), StringBufferMethods::charAt)
            .add(2, "append", Arity.exactly(1), StringBufferMethods::append)
            .add(3, "insert", Arity.exactly(2), StringBufferMethods::insert)
            .add(4, "copyChars", Arity.exactly(2), StringBufferMethods::copyChars)
            .add(5, "deleteChars", Arity.between(1, 2), StringBufferMethods::deleteChars)
            .add(6, "splice", Arity.exactly(3), StringBufferMethods::splice)
            .add(7, "substr", Arity.between(1, 2), StringBufferMethods::substr)
            .build();

    private StringBufferMethods() {}

    private static long length(Vm vm, StringBufferObject self, Args args) {
        return Value.ofInt(self.contents().length());
    }

    private static long charAt(Vm vm, StringBufferObject self, Args args) {
        return Value.ofInt(self.contents().charAt(self.offsetAt(args.integer(0))));
    }

    private static long append(Vm vm, StringBufferObject self, Args args) {
        String text = Conversions.toText(vm, args.get(0));
        self.replace(vm, self.contents().length(), self.contents().length(), text);
        return self.value();
    }

    private static long insert(Vm vm, StringBufferObject self, Args args) {
        return replace(vm, self, args.integer(0), 0, Conversions.toText(vm, args.get(1)));
    }

    private static long copyChars(Vm vm, StringBufferObject self, Args args) {
        String text = Conversions.toText(vm, args.get(1));
        return replace(vm, self, args.integer(0), text.length(), text);
    }

    private static long deleteChars(Vm vm, StringBufferObject self, Args args) {
        return replace(vm, self, args.integer(0), countOrRest(args), "");
    }

    private static long splice(Vm vm, StringBufferObject self, Args args) {
        return replace(vm, self, args.integer(0), args.integer(1), Conversions.toText(vm, args.get(2)));
    }

    private static long substr(Vm vm, StringBufferObject self, Args args) {
        int start = StringMethods.offsetOf(args.integer(0), self.contents().length());
        int end = endOf(self, start, countOrRest(args));
        return vm.newString(vm.text().slice(self.contents(), start, end));
    }

    private static int countOrRest(Args args) {
        return args.count() > 1 ? args.integer(1) : Integer.MAX_VALUE;
    }

    private static long replace(Vm vm, StringBufferObject self, int position, int count, String text) {
        int start = StringMethods.offsetOf(position, self.contents().length());
        self.replace(vm, start, endOf(self, start, count), text);
        return self.value();
    }

    private static int endOf(StringBufferObject self, int start, int count) {
        return start + Math.min(Math.max(0, count), self.contents().length() - start);
    }
}
