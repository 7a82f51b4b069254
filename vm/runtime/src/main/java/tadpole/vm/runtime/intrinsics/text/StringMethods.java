package tadpole.vm.runtime.intrinsics.text;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.intrinsics.bytes.StringBytes;
import tadpole.vm.runtime.intrinsics.regex.StringSearchMethods;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.Value;

/** The methods of String. */
public final class StringMethods {
    public static final MethodTable TABLE = table();

    public StringMethods() {}

    private static MethodTable table() {
        MethodTable.Builder<StringObject> methods = MethodTable.builder(StringObject.class);
        methods.add(
                0,
                "length",
                Arity.NONE,
                (vm, self, args) -> Value.ofInt(self.text().length()));
        methods.add(1, "substr", Arity.between(1, 2), StringMethods::substr);
        methods.add(2, "toUpper", Arity.NONE, (vm, self, args) -> self.rewrittenAs(vm, Cases.upper(self.text())));
        methods.add(3, "toLower", Arity.NONE, (vm, self, args) -> self.rewrittenAs(vm, Cases.lower(self.text())));
        methods.add(5, "toUnicode", Arity.between(0, 1), StringMethods::toUnicode);
        methods.add(6, "htmlify", Arity.between(0, 1), StringMethods::htmlify);
        methods.add(7, "startsWith", Arity.exactly(1), StringMethods::startsWith);
        methods.add(8, "endsWith", Arity.exactly(1), StringMethods::endsWith);
        methods.add(11, "splice", Arity.between(2, 3), StringMethods::splice);
        methods.add(13, "specialsToHtml", Arity.between(0, 1), Specials::toHtml);
        methods.add(14, "specialsToText", Arity.between(0, 1), Specials::toText);
        methods.add(15, "urlEncode", Arity.NONE, (vm, self, args) -> vm.newString(Encodings.urlEncode(self.text())));
        methods.add(16, "urlDecode", Arity.NONE, (vm, self, args) -> vm.newString(Encodings.urlDecode(self.text())));
        methods.add(17, "sha256", Arity.NONE, (vm, self, args) -> digest(vm, self, "SHA-256"));
        methods.add(18, "digestMD5", Arity.NONE, (vm, self, args) -> digest(vm, self, "MD5"));
        methods.add(21, "toTitleCase", Arity.NONE, (vm, self, args) -> self.rewrittenAs(vm, Cases.title(self.text())));
        methods.add(22, "toFoldedCase", Arity.NONE, (vm, self, args) -> self.rewrittenAs(vm, Cases.fold(self.text())));
        methods.add(23, "compareTo", Arity.exactly(1), StringMethods::compareTo);
        methods.add(24, "compareIgnoreCase", Arity.exactly(1), StringMethods::compareIgnoreCase);
        StringBytes.addTo(methods);
        StringSearchMethods.addTo(methods);
        return methods.build();
    }

    /** The offset of a position that counts from 1, or back from the end if it is negative, kept within the text. */
    static int offsetOf(int position, int length) {
        return position < 0 ? Math.max(0, length + position) : Math.min(Math.max(0, position - 1), length);
    }

    private static long substr(Vm vm, StringObject self, Args args) {
        String text = self.text();
        int start = offsetOf(args.integer(0), text.length());
        int rest = text.length() - start;
        int count = args.count() > 1 ? args.integer(1) : rest;
        int end = start + (count < 0 ? Math.max(0, rest + count) : Math.min(count, rest));
        return self.changedTo(vm, vm.text().slice(text, start, end));
    }

    private static long splice(Vm vm, StringObject self, Args args) {
        String text = self.text();
        int start = offsetOf(args.integer(0), text.length());
        int end = start + Math.min(Math.max(0, args.integer(1)), text.length() - start);
        String inserted = args.has(2) ? Conversions.toExplicitText(vm, args.get(2)) : "";
        StringBuilder spliced = new StringBuilder(text.length() + inserted.length());
        vm.text().append(spliced, text, 0, start);
        vm.text().append(spliced, inserted);
        vm.text().append(spliced, text, end, text.length());
        return vm.newString(vm.text().finish(spliced));
    }

    private static long toUnicode(Vm vm, StringObject self, Args args) {
        String text = self.text();
        if (args.count() > 0) {
            int position = args.integer(0);
            int offset = position < 0 ? text.length() + position : position - 1;
            return offset >= 0 && offset < text.length() ? Value.ofInt(text.charAt(offset)) : Value.NIL;
        }
        long[] codes = new long[text.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = Value.ofInt(text.charAt(i));
        }
        return vm.newList(codes);
    }

    private static long htmlify(Vm vm, StringObject self, Args args) {
        return self.rewrittenAs(vm, Encodings.htmlify(self.text(), args.count() > 0 ? args.integer(0) : 0));
    }

    private static long startsWith(Vm vm, StringObject self, Args args) {
        return Value.ofBoolean(self.text().startsWith(args.string(0)));
    }

    private static long endsWith(Vm vm, StringObject self, Args args) {
        return Value.ofBoolean(self.text().endsWith(args.string(0)));
    }

    private static long digest(Vm vm, StringObject self, String algorithm) {
        return vm.newString(Encodings.digest(algorithm, self.text()));
    }

    private static long compareTo(Vm vm, StringObject self, Args args) {
        return Value.ofInt(self.text().compareTo(args.string(0)));
    }

    private static long compareIgnoreCase(Vm vm, StringObject self, Args args) {
        String left = Cases.fold(self.text());
        String right = Cases.fold(args.string(0));
        int order = left.compareTo(right);
        return Value.ofInt(left.startsWith(right) || right.startsWith(left) ? Integer.signum(order) : order);
    }
}
