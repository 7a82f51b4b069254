package tadpole.vm.runtime.intrinsics.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code rexReplace} and String's {@code findReplace}, which differ only in what a string to search for means. */
final class ReplaceTask extends NativeTask {
    private static final int ALL = 0x01;
    private static final int IGNORE_CASE = 0x02;
    private static final int FOLLOW_CASE = 0x04;
    private static final int SERIAL = 0x08;
    private static final int ONCE = 0x10;

    /** A callback can take the match, its index and the subject. */
    private static final int MOST_CALLBACK_ARGUMENTS = 3;

    private final String name;
    private final Target[] targets;
    /** For each target: a string, a function or nil. */
    private final long[] replacements;

    private final int flags;
    private final int start;
    private int remaining;

    /** The targets of this pass over the subject: all of them, or just one if they are replaced serially. */
    private int firstTarget;

    private int endTarget;
    /** Each target's next match, which stays good until a replacement passes its start. */
    private Groups[] upcoming;

    private long subjectValue;
    private String subject;
    private int position;
    /** The subject up to {@link #copied}, with its replacements. Null until there is one. */
    private @Nullable StringBuilder out;

    private int copied;

    /** {@code options} is the number of the argument that holds the flags; the index and the limit follow it. */
    private ReplaceTask(Vm vm, String name, Target[] targets, long subjectValue, Args args, int options) {
        this.name = name;
        this.targets = targets;
        this.subjectValue = subjectValue;
        subject = vm.string(subjectValue);
        replacements = replacementsFor(vm, args.get(options - 1), targets.length);
        flags = args.integer(options, ALL);
        start = Offsets.start(args.integer(options + 1, 0), subject);
        remaining = limit(args, options + 2, flags);
        upcoming = new Groups[targets.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = (flags & IGNORE_CASE) != 0 ? targets[i].ignoringCase() : targets[i];
            upcoming[i] = new Groups();
        }
    }

    static long rexReplace(Vm vm, Args args) {
        long[] patterns = asList(vm, args.get(0));
        Searches searches = Searches.of(vm);
        Target[] targets = new Target[patterns.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = Target.of(
                    Value.isString(patterns[i])
                            ? searches.compile(vm.string(patterns[i]))
                            : Target.patternOf(vm, patterns[i]));
        }
        return new ReplaceTask(vm, "rexReplace", targets, args.get(1), args, 3).begin(vm);
    }

    static long findReplace(Vm vm, StringObject self, Args args) {
        long[] sought = asList(vm, args.get(0));
        Target[] targets = new Target[sought.length];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = Target.of(vm, sought[i]);
        }
        return new ReplaceTask(vm, "String.findReplace", targets, self.value(), args, 2).begin(vm);
    }

    /** The manual lets ReplaceAll override ReplaceOnce, but games were tested on the reference, which does not. */
    private static int limit(Args args, int argument, int flags) {
        if (argument >= args.count()) {
            return flags == 0 || (flags & ONCE) != 0 ? 1 : Integer.MAX_VALUE;
        }
        int limit = args.integer(argument, Integer.MAX_VALUE);
        if (limit < 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the limit on replacements is " + limit);
        }
        return limit;
    }

    private static long[] asList(Vm vm, long value) {
        long[] elements = elementsOf(vm, value);
        return elements != null ? elements : new long[] {value};
    }

    /** An anonymous function is a Vector underneath, but is not meant as a list here. */
    private static long @Nullable [] elementsOf(Vm vm, long value) {
        boolean isSingle =
                Value.isString(value) || vm.isFunction(value) || vm.objectAs(value, RexPattern.class) != null;
        return isSingle ? null : vm.elements(value);
    }

    private static long[] replacementsFor(Vm vm, long given, int count) {
        long[] list = elementsOf(vm, given);
        long[] replacements = list != null ? Arrays.copyOf(list, count) : new long[count];
        if (list == null) {
            Arrays.fill(replacements, given);
        }
        for (long replacement : replacements) {
            if (replacement != Value.NIL && !Value.isString(replacement) && !vm.isFunction(replacement)) {
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                        .explained("a replacement has to be a string or a function");
            }
        }
        return replacements;
    }

    private long begin(Vm vm) {
        for (long replacement : replacements) {
            if (vm.isFunction(replacement)) {
                return vm.runTask(this);
            }
        }
        return step(vm, Value.EMPTY);
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY && result != Value.NIL) {
            vm.text().append(output(), vm.string(result));
        }
        Searches searches = Searches.of(vm);
        while (true) {
            int target = remaining > 0 && position < subject.length() ? leftmostTarget(searches) : -1;
            if (target >= 0) {
                Groups match = upcoming[target];
                long replacement = replacements[target];
                take(vm, target, searches);
                if (Value.isString(replacement)) {
                    boolean followsCase = (flags & FOLLOW_CASE) != 0;
                    ReplacementText.append(
                            vm.text(),
                            output(),
                            vm.string(replacement),
                            match,
                            targets[target].isPattern(),
                            followsCase);
                } else if (replacement != Value.NIL) {
                    return vm.callback(replacement, argumentsFor(vm, replacement, match));
                }
            } else {
                endPass(vm);
                if (endTarget == targets.length || remaining <= 0) {
                    return subjectValue;
                }
                beginPass(searches);
            }
        }
    }

    private void beginPass(Searches searches) {
        firstTarget = endTarget;
        endTarget = (flags & SERIAL) != 0 ? firstTarget + 1 : targets.length;
        position = Math.min(start, subject.length());
        for (int i = firstTarget; i < endTarget; i++) {
            search(i, searches);
        }
    }

    private void endPass(Vm vm) {
        if (out != null) {
            vm.text().append(out, subject, copied, subject.length());
            subject = vm.text().finish(out);
            subjectValue = vm.newString(subject);
            out = null;
            copied = 0;
        }
    }

    /** The target whose match comes next, or -1. */
    private int leftmostTarget(Searches searches) {
        int leftmost = -1;
        for (int i = firstTarget; i < endTarget; i++) {
            Groups match = upcoming[i];
            if (match.has(0) && match.start(0) < position) {
                search(i, searches);
            }
            if (match.has(0) && (leftmost < 0 || match.start(0) < upcoming[leftmost].start(0))) {
                leftmost = i;
            }
        }
        return leftmost;
    }

    private void search(int target, Searches searches) {
        targets[target].find(searches.searcher, subject, position, upcoming[target]);
        if (targets[target].isPattern()) {
            searches.lastMatch.set(upcoming[target]);
        }
    }

    /** Copies the text before a target's match, and moves past the match. */
    private void take(Vm vm, int target, Searches searches) {
        Groups match = upcoming[target];
        if (targets[target].isPattern()) {
            searches.lastMatch.set(match);
        }
        vm.text().append(output(), subject, copied, match.start(0));
        copied = match.end(0);
        position = Math.max(copied, match.start(0) + 1);
        remaining--;
    }

    private long[] argumentsFor(Vm vm, long function, Groups match) {
        Arity arity = vm.methodOf(function).arity();
        if (arity.required() > MOST_CALLBACK_ARGUMENTS) {
            throw new Fault(ErrorCode.ARGUMENT_COUNT_OF_CALLBACK, name)
                    .explained("the function gets only the match, its index and the subject");
        }
        int wanted = arity.varargs() ? MOST_CALLBACK_ARGUMENTS : arity.required() + arity.optional();
        long[] arguments = {vm.newString(match.text(vm.text(), 0)), Value.ofInt(match.start(0) + 1), subjectValue};
        return Arrays.copyOf(arguments, Math.min(wanted, MOST_CALLBACK_ARGUMENTS));
    }

    private StringBuilder output() {
        if (out == null) {
            out = new StringBuilder(subject.length() + 16);
        }
        return out;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(subjectValue);
        marker.mark(replacements);
    }

    @Override
    public NativeTask copy() {
        ReplaceTask copy = (ReplaceTask) super.copy();
        copy.out = out == null ? null : new StringBuilder(out);
        copy.upcoming = new Groups[upcoming.length];
        for (int i = 0; i < upcoming.length; i++) {
            copy.upcoming[i] = upcoming[i].copy();
        }
        return copy;
    }
}
