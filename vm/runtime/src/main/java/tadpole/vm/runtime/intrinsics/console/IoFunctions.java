package tadpole.vm.runtime.intrinsics.console;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.intrinsics.file.Resources;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The tads-io and tads-io-ext function sets. */
public final class IoFunctions {
    private static final int STATUS_MODE = 1;
    private static final int POPUP_MENU_FAILED = 0;

    private IoFunctions() {}

    public static FunctionTable table() {
        return FunctionTable.builder()
                .add(0, "tadsSay", Arity.atLeast(1), IoFunctions::say)
                .add(1, "setLogFile", Arity.between(1, 2), InputFunctions::setLogFile)
                .add(2, "clearScreen", Arity.NONE, (vm, args) -> clearScreen(vm))
                .add(3, "morePrompt", Arity.NONE, (vm, args) -> morePrompt(vm))
                .addPrompt(4, "inputLine", Arity.NONE, (vm, args) -> InputFunctions.inputLine(vm))
                .addPrompt(5, "inputKey", Arity.NONE, (vm, args) -> InputFunctions.inputKey(vm))
                .addPrompt(6, "inputEvent", Arity.between(0, 1), InputFunctions::inputEvent)
                .add(7, "inputDialog", Arity.exactly(5), ButtonDialog::inputDialog)
                .add(8, "inputFile", Arity.exactly(4), FileDialog::inputFile)
                .add(9, "timeDelay", Arity.exactly(1), IoFunctions::timeDelay)
                .add(10, "systemInfo", Arity.atLeast(1), SystemInfo::systemInfo)
                .add(11, "statusMode", Arity.exactly(1), IoFunctions::statusMode)
                .add(12, "statusRight", Arity.exactly(1), IoFunctions::statusRight)
                .add(13, "resExists", Arity.exactly(1), IoFunctions::resExists)
                .add(14, "setScriptFile", Arity.between(1, 2), InputFunctions::setScriptFile)
                .add(15, "getLocalCharSet", Arity.exactly(1), SystemInfo::getLocalCharSet)
                .add(16, "flushOutput", Arity.NONE, (vm, args) -> flushOutput(vm))
                .addPrompt(17, "inputLineTimeout", Arity.between(0, 1), InputFunctions::inputLineTimeout)
                .add(18, "inputLineCancel", Arity.exactly(1), (vm, args) -> inputLineCancel(vm))
                .add(19, "bannerCreate", Arity.between(7, 8), Banners::create)
                .add(20, "bannerDelete", Arity.exactly(1), Banners::delete)
                .add(21, "bannerClear", Arity.exactly(1), Banners::clear)
                .add(22, "bannerSay", Arity.atLeast(1), Banners::say)
                .add(23, "bannerFlush", Arity.exactly(1), Banners::flush)
                .add(24, "bannerSizeToContents", Arity.exactly(1), Banners::sizeToContents)
                .add(25, "bannerGoTo", Arity.exactly(3), Banners::goTo)
                .add(26, "bannerSetTextColor", Arity.exactly(3), Banners::setTextColor)
                .add(27, "bannerSetScreenColor", Arity.exactly(2), Banners::setScreenColor)
                .add(28, "bannerGetInfo", Arity.exactly(1), Banners::getInfo)
                .add(29, "bannerSetSize", Arity.exactly(4), Banners::setSize)
                .add(30, "logConsoleCreate", Arity.exactly(3), LogConsoles::create)
                .add(31, "logConsoleClose", Arity.exactly(1), LogConsoles::close)
                .add(32, "logConsoleSay", Arity.atLeast(1), LogConsoles::say)
                .add(33, "logInputEvent", Arity.exactly(1), InputFunctions::logInputEvent)
                .build();
    }

    /** A character-mode interpreter has no menus, so a pop-up menu fails and there is no command to enable. */
    public static FunctionTable extensionTable() {
        return FunctionTable.builder()
                .add(0, "showPopupMenu", Arity.exactly(3), (vm, args) -> vm.newList(Value.ofInt(POPUP_MENU_FAILED)))
                .add(1, "enableSystemMenuCommand", Arity.exactly(2), (vm, args) -> Value.NIL)
                .build();
    }

    private static long say(Vm vm, Args args) {
        for (int i = 0; i < args.count(); i++) {
            String text = displayText(vm, args.get(i));
            Console.of(vm).say(text);
        }
        return Value.NIL;
    }

    static String displayText(Vm vm, long value) {
        if (value == Value.NIL) {
            return "";
        } else if (Value.isInt(value) || Value.isReference(value)) {
            return Conversions.toText(vm, value);
        }
        throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                .explained("only strings, numbers, lists and objects can be displayed");
    }

    private static long clearScreen(Vm vm) {
        Console.of(vm).clearScreen();
        return Value.NIL;
    }

    private static long morePrompt(Vm vm) {
        if (!Scripts.of(vm).isPlaying(Script.NONSTOP | Script.QUIET)) {
            Console.of(vm).flush();
            vm.host().console().morePrompt();
        }
        return Value.NIL;
    }

    private static long flushOutput(Vm vm) {
        Console.of(vm).flush();
        return Value.NIL;
    }

    private static long inputLineCancel(Vm vm) {
        Keyboard.of(vm).cancelLine();
        return Value.NIL;
    }

    private static long timeDelay(Vm vm, Args args) {
        int millis = args.integer(0);
        Console.of(vm).flush();
        vm.host().console().delay(Math.max(0, millis));
        return Value.NIL;
    }

    private static long statusMode(Vm vm, Args args) {
        Console.of(vm).setStatusMode(args.integer(0) == STATUS_MODE);
        return Value.NIL;
    }

    private static long statusRight(Vm vm, Args args) {
        vm.host().console().showStatusRight(args.string(0));
        return Value.NIL;
    }

    private static long resExists(Vm vm, Args args) {
        return Value.ofBoolean(Resources.exists(vm, args.string(0)));
    }
}
