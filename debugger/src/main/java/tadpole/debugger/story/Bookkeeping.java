package tadpole.debugger.story;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Tells the writes that a library makes for its own purposes from those that change the story. */
public final class Bookkeeping {
    /** Scratch values that the libraries keep on the author's objects. */
    private static final Pattern ADV3_SCRATCH = Pattern.compile(
            "tmp[A-Z].*|.*_|nextRunTime|holdingIndex|antecedentTable|possAnaphorTable|mostRecentAction|lastInterlocutor|lastConvTime");

    private static final Pattern ADV3LITE_SCRATCH = Pattern.compile(
            ".*_|mentioned|noted|listed|againRepeatsParse|vocabLikelihood|allRegions|lastSeenAt|eventListLen");

    private final Vm vm;
    private final @Nullable Library library;

    /** The method with which adv3 moves a thing, asks a question, and moves the thing back. */
    private final long whatIf;

    public Bookkeeping(Vm vm) {
        this.vm = vm;
        Names names = vm.program().names();
        library = Library.of(names);
        whatIf = library == Library.ADV3 ? names.valueOf("whatIf") : Value.EMPTY;
    }

    public boolean isScratch(int property) {
        return library != null
                && (library == Library.ADV3 ? ADV3_SCRATCH : ADV3LITE_SCRATCH)
                        .matcher(vm.program().names().ofProperty(property))
                        .matches();
    }

    /** For an object whose source is not known: nearly every room and thing is the author's, and few other objects are. */
    public boolean isLikelyAuthors(TadsObject object) {
        return library == null
                || object.inheritsFrom(vm.heap(), vm.program().names().valueOf("Thing"));
    }

    /** Whether a trial is under way, so that what the game now holds may be only a supposition. */
    public boolean isWithinTrial() {
        return whatIf != Value.EMPTY
                && vm.interpreter().stack().frames().stream()
                        .anyMatch(frame -> frame.context().targetProperty() == whatIf);
    }

    /** Whether the game is making a trial move, or taking it back. What the trial's question writes is not undone. */
    public boolean isMakingTrialMove() {
        if (whatIf == Value.EMPTY) {
            return false;
        }
        CallStack stack = vm.interpreter().stack();
        long callee = Value.EMPTY;
        for (Frame frame = stack.innermost(); frame != null; frame = stack.callerOf(frame)) {
            Frame.Context context = frame.context();
            if (context.targetProperty() == whatIf) {
                long[] arguments = frame.arguments();
                return arguments.length == 0 || arguments[0] != callee;
            }
            callee = context.invokee();
        }
        return false;
    }
}
