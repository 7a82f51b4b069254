package tadpole.vm.runtime.intrinsics.console;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.host.HtmlConsole;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The open banner windows, and the functions that use them. Without an HTML host, none can be made. */
final class Banners implements VmPart {
    private static final int MOST_BANNERS = 64;
    private static final int TEXT = 1;
    private static final int TEXT_GRID = 2;
    private static final int PERCENT = 1;
    private static final int LAST_ALIGNMENT = 3;

    private final Map<Integer, Banner> open = new TreeMap<>();
    private int lastHandle;

    private static Banners of(Vm vm) {
        return vm.part(Banners.class, unused -> new Banners());
    }

    private static Banner banner(Vm vm, Args args) {
        Banner banner = of(vm).open.get(args.integer(0));
        if (banner == null) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("no banner has the handle " + args.integer(0));
        }
        return banner;
    }

    /** Only for use once a banner has been found. */
    private static HtmlConsole host(Vm vm) {
        return Objects.requireNonNull(vm.host().console().html());
    }

    /** The oldest games pass no parent, and so seven arguments. */
    static long create(Vm vm, Args args) {
        HtmlConsole host = vm.host().console().html();
        if (host == null) {
            return Value.NIL;
        }
        Banners banners = of(vm);
        int first = args.count() - 7;
        int parent = first == 0 ? HtmlConsole.MAIN_WINDOW : args.integer(0, HtmlConsole.MAIN_WINDOW);
        int type = args.integer(first + 2);
        var placement = new HtmlConsole.Placement(
                parent, args.integer(first), args.integer(first + 1, 0), args.integer(first + 3));
        int size = args.integer(first + 4, 0);
        boolean percent = args.integer(first + 5, 0) == PERCENT;
        int style = args.integer(first + 6, 0);
        if (banners.open.size() == MOST_BANNERS
                || (type != TEXT && type != TEXT_GRID)
                || placement.alignment() < 0
                || placement.alignment() > LAST_ALIGNMENT) {
            return Value.NIL;
        }
        int handle = ++banners.lastHandle;
        var banner = new Banner(handle, placement.alignment(), style, type == TEXT ? new HtmlStream() : null);
        banners.open.put(handle, banner);
        host.createBanner(handle, placement, banner.isGrid(), style);
        banner.resize(host, size, percent);
        return Value.ofInt(handle);
    }

    static long delete(Vm vm, Args args) {
        if (!Value.isInt(args.get(0))) {
            throw new Fault(ErrorCode.NOT_AN_INTEGER);
        }
        if (of(vm).open.remove(args.integer(0)) != null) {
            host(vm).deleteBanner(args.integer(0));
        }
        return Value.NIL;
    }

    static long clear(Vm vm, Args args) {
        banner(vm, args).goTo(0, 0);
        host(vm).clearBanner(args.integer(0));
        return Value.NIL;
    }

    static long say(Vm vm, Args args) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < args.count(); i++) {
            vm.text().append(text, IoFunctions.displayText(vm, args.get(i)));
        }
        banner(vm, args).say(vm, host(vm), vm.text().finish(text));
        return Value.NIL;
    }

    /** Nothing is held back from the host, so there is only the handle to check. */
    static long flush(Vm vm, Args args) {
        banner(vm, args);
        return Value.NIL;
    }

    static long sizeToContents(Vm vm, Args args) {
        banner(vm, args);
        host(vm).sizeBannerToContents(args.integer(0));
        return Value.NIL;
    }

    static long goTo(Vm vm, Args args) {
        banner(vm, args).goTo(Math.max(1, args.integer(1)) - 1, Math.max(1, args.integer(2)) - 1);
        return Value.NIL;
    }

    static long setTextColor(Vm vm, Args args) {
        banner(vm, args).setColors(args.integer(1), args.integer(2));
        return Value.NIL;
    }

    static long setScreenColor(Vm vm, Args args) {
        if (banner(vm, args).isGrid()) {
            host(vm).colorGrid(args.integer(0), args.integer(1));
        }
        return Value.NIL;
    }

    static long getInfo(Vm vm, Args args) {
        return banner(vm, args).info(vm);
    }

    static long setSize(Vm vm, Args args) {
        Banner banner = banner(vm, args);
        boolean percent = args.integer(2) == PERCENT;
        boolean advisory = args.has(3) && args.get(3) != Value.ofInt(0);
        if (!advisory) {
            banner.resize(host(vm), args.integer(1), percent);
        } else if (!percent) {
            banner.expectSize(args.integer(1));
        }
        return Value.NIL;
    }

    @Override
    public VmPart copy() {
        Banners copy = new Banners();
        open.forEach((handle, banner) -> copy.open.put(handle, banner.copy()));
        copy.lastHandle = lastHandle;
        return copy;
    }
}
