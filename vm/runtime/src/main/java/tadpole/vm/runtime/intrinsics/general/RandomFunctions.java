package tadpole.vm.runtime.intrinsics.general;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import tadpole.vm.image.ByteReader;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.TurnSeeds;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.intrinsics.bytes.ByteArray;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code rand} and {@code randomize}, with the generators that they share. Undo and restore leave these alone. */
final class RandomFunctions implements VmPart {
    private static final int ISAAC = 1;
    private static final int LINEAR_CONGRUENTIAL = 2;

    /** In the order of their IDs, which count from 1. */
    private final Generator[] generators = {new Isaac(), new LinearCongruential(), new MersenneTwister()};

    private int selected = ISAAC;

    /** Under a steady seed, the generators that the game has left to chance, each with the turn's seed that it last had. */
    private final Map<Integer, OptionalLong> steadied = new HashMap<>();

    private RandomFunctions() {}

    private static RandomFunctions of(Vm vm) {
        return vm.part(RandomFunctions.class, RandomFunctions::create);
    }

    /** A build has to be repeatable, so preinitialization is never seeded. */
    private static RandomFunctions create(Vm vm) {
        RandomFunctions random = new RandomFunctions();
        if ((!vm.options().unseeded || vm.options().steadySeed != null) && !vm.options().preinit) {
            random.seed(vm, ISAAC, Value.NIL);
        }
        return random;
    }

    static long rand(Vm vm, Args args) {
        RandomFunctions random = of(vm);
        Generator generator = random.current(vm);
        long first = args.get(0);
        if (args.count() == 0) {
            return Value.ofInt(generator.next());
        } else if (args.count() == 1 && Value.isInt(first)) {
            return Value.ofInt(generator.below(Value.payload(first)));
        } else if (args.count() == 1 && Value.isString(first)) {
            return vm.newString(RandomTemplate.expand(vm.string(first), generator));
        }
        long[] elements = args.count() == 1 ? vm.elements(first) : null;
        if (elements == null) {
            return args.get(generator.below(args.count()));
        }
        int choice = generator.below(elements.length);
        return elements.length == 0 ? Value.NIL : elements[choice];
    }

    static long randomize(Vm vm, Args args) {
        RandomFunctions random = of(vm);
        long first = args.get(0);
        long[] saved = args.count() == 1 ? vm.elements(first) : null;
        if (args.count() == 0) {
            random.seed(vm, ISAAC, Value.NIL);
        } else if (args.count() == 1 && first == Value.NIL) {
            return random.save(vm);
        } else if (saved != null) {
            random.restore(vm, saved);
        } else if (!BigNumber.isNumber(vm, first)) {
            throw new Fault(ErrorCode.ARGUMENT_COUNT).explained("randomize takes a generator's ID first");
        } else if (args.count() == 1) {
            random.select(BigNumber.rounded(vm, first));
        } else {
            random.seed(vm, BigNumber.rounded(vm, first), args.get(1));
        }
        return Value.NIL;
    }

    private Generator current(Vm vm) {
        Generator generator = generator(selected);
        Long steadySeed = vm.options().steadySeed;
        if (steadySeed != null && steadied.containsKey(selected)) {
            OptionalLong seed = OptionalLong.of(TurnSeeds.current(vm, steadySeed));
            if (!seed.equals(steadied.put(selected, seed))) {
                generator.seed(bytesOf(seed.getAsLong()));
            }
        }
        return generator;
    }

    private static byte[] bytesOf(long seed) {
        return ByteBuffer.allocate(Long.BYTES).putLong(seed).array();
    }

    private Generator generator(int id) {
        return generators[checked(id) - 1];
    }

    private void select(int id) {
        selected = checked(id);
    }

    private int checked(int id) {
        if (id < 1 || id > generators.length) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("there is no random number generator " + id);
        }
        return id;
    }

    /** Nil asks the host for a seed. */
    private void seed(Vm vm, int id, long seed) {
        Generator generator = generator(id);
        if (seed == Value.NIL && vm.options().steadySeed != null) {
            steadied.putIfAbsent(id, OptionalLong.empty());
            select(id);
            return;
        } else if (seed == Value.NIL) {
            generator.seed(bytesOf(vm.host().randomSeed()));
        } else if (Value.isString(seed)) {
            generator.seed(vm.string(seed).getBytes(StandardCharsets.UTF_8));
        } else if (BigNumber.isNumber(vm, seed)) {
            generator.seed(BigNumber.rounded(vm, seed));
        } else {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a seed is a number, a string or nil");
        }
        steadied.remove(id);
        select(id);
    }

    private long save(Vm vm) {
        byte[] state = current(vm).state();
        long value = selected == LINEAR_CONGRUENTIAL
                ? Value.ofInt(new ByteReader(state).int32())
                : ByteArray.create(vm, state);
        return vm.newList(Value.ofInt(selected), value);
    }

    private void restore(Vm vm, long[] saved) {
        if (saved.length < 2) {
            throw Fault.indexOutOfRange(2, saved.length);
        }
        int id = BigNumber.rounded(vm, saved[0]);
        Generator generator = generator(id);
        if (id == LINEAR_CONGRUENTIAL) {
            generator.seed(BigNumber.rounded(vm, saved[1]));
        } else {
            ByteArray state = vm.objectAs(saved[1], ByteArray.class);
            if (state == null || state.bytes().length != generator.state().length) {
                throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                        .explained("this is not a state that randomize(nil) gave");
            }
            generator.restore(new ByteReader(state.bytes()));
        }
        steadied.remove(id);
        select(id);
    }

    @Override
    public VmPart copy() {
        RandomFunctions copy = new RandomFunctions();
        copy.selected = selected;
        copy.steadied.putAll(steadied);
        for (int i = 0; i < generators.length; i++) {
            copy.generators[i].restore(new ByteReader(generators[i].state()));
        }
        return copy;
    }
}
