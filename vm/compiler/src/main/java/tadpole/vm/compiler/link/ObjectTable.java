package tadpole.vm.compiler.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tadpole.vm.compiler.module.Dependencies;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.Image;

/** The stored objects of the image, and the intrinsic classes of which they are instances. */
final class ObjectTable {
    private final Dependencies declared;
    private final List<String> undeclared = new ArrayList<>();
    private final List<Image.StaticObject> objects = new ArrayList<>();

    ObjectTable(Dependencies declared) {
        this.declared = declared;
    }

    /** Takes the name of an intrinsic class without a version. No header need have declared it. */
    void add(int id, String intrinsicClass, boolean isTransient, ByteWriter data) {
        int index = declared.indexOf(intrinsicClass);
        if (index < 0) {
            if (!undeclared.contains(intrinsicClass)) {
                undeclared.add(intrinsicClass);
            }
            index = declared.entries().size() + undeclared.indexOf(intrinsicClass);
        }
        objects.add(new Image.StaticObject(id, index, isTransient, new ByteReader(data.toByteArray())));
    }

    List<Image.StaticObject> objects() {
        objects.sort(Comparator.comparingInt(Image.StaticObject::id));
        return List.copyOf(objects);
    }

    List<Image.ClassDependency> classes(Numbering ids) {
        List<Image.ClassDependency> classes = new ArrayList<>();
        for (Dependencies.Entry entry : declared.entries()) {
            classes.add(new Image.ClassDependency(
                    entry.identifier(),
                    entry.methods().stream().map(ids::property).toList()));
        }
        for (String name : undeclared) {
            classes.add(new Image.ClassDependency(name + "/030000", List.of()));
        }
        return classes;
    }
}
