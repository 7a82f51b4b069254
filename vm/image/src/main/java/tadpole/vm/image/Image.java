package tadpole.vm.image;

import java.util.List;
import java.util.Map;

/**
 * The contents of a {@code .t3} file. Immutable, so one image can serve many runs.
 *
 * @param timestamp 24 characters, by which a saved game names its image
 * @param functionSets identifiers such as {@code tads-gen/030008}, in the order that byte code numbers them
 * @param exports the symbols that the VM may look up, by external name
 */
public record Image(
        String timestamp,
        int entryPoint,
        RecordSizes sizes,
        Pool code,
        Pool constants,
        List<ClassDependency> classes,
        List<String> functionSets,
        List<StaticObject> objects,
        Map<String, DataHolder> exports,
        List<StaticInitializer> initializers,
        List<Resource> resources,
        DebugInfo debug) {

    /** An intrinsic class that the program uses, with the property that calls each of its methods in turn. */
    public record ClassDependency(String identifier, List<Integer> properties) {}

    /** An object of the root set. Its class decides what the data means. */
    public record StaticObject(int id, int classIndex, boolean isTransient, ByteReader data) {
        @Override
        public ByteReader data() {
            return data.fork();
        }
    }

    /** A property to evaluate once before the program starts. */
    public record StaticInitializer(int object, int property) {}

    /** The header, handlers and debug records of the method at a code pool address. */
    public MethodBody methodAt(int address) {
        return new MethodBody(code.at(address), sizes, constants);
    }
}
