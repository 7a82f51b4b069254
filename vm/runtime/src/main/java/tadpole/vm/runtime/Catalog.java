package tadpole.vm.runtime;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Intrinsics;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.AnonymousFunction;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.IndexedIterator;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.bytes.ByteArray;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSet;
import tadpole.vm.runtime.intrinsics.collection.CollectionMethods;
import tadpole.vm.runtime.intrinsics.collection.IteratorMethods;
import tadpole.vm.runtime.intrinsics.collection.ListMethods;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.collection.LookupTableIterator;
import tadpole.vm.runtime.intrinsics.collection.VectorMethods;
import tadpole.vm.runtime.intrinsics.collection.WeakLookupTable;
import tadpole.vm.runtime.intrinsics.console.IoFunctions;
import tadpole.vm.runtime.intrinsics.console.Scripts;
import tadpole.vm.runtime.intrinsics.file.FileName;
import tadpole.vm.runtime.intrinsics.file.FileObject;
import tadpole.vm.runtime.intrinsics.file.TemporaryFile;
import tadpole.vm.runtime.intrinsics.general.GeneralFunctions;
import tadpole.vm.runtime.intrinsics.grammar.Dictionary;
import tadpole.vm.runtime.intrinsics.grammar.GrammarProduction;
import tadpole.vm.runtime.intrinsics.grammar.StringComparator;
import tadpole.vm.runtime.intrinsics.number.BigNumberMethods;
import tadpole.vm.runtime.intrinsics.object.ObjectMethods;
import tadpole.vm.runtime.intrinsics.object.TadsObjectMethods;
import tadpole.vm.runtime.intrinsics.reflection.DynamicFunction;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.intrinsics.reflection.FrameReference;
import tadpole.vm.runtime.intrinsics.reflection.MachineFunctions;
import tadpole.vm.runtime.intrinsics.regex.RexPattern;
import tadpole.vm.runtime.intrinsics.text.StringBufferObject;
import tadpole.vm.runtime.intrinsics.text.StringMethods;
import tadpole.vm.runtime.intrinsics.time.DateObject;
import tadpole.vm.runtime.intrinsics.time.TimeZoneObject;

/** Where the code for each intrinsic class and function set is. */
final class Catalog implements Intrinsics {
    @Override
    public ClassDefinition definitionOf(IntrinsicClass type) {
        return switch (type) {
            case OBJECT -> ObjectMethods.DEFINITION;
            case TADS_OBJECT -> new ClassDefinition(() -> TadsObject.blank(type), null, () -> TadsObjectMethods.TABLE);
            case CLASS_MODIFIER -> new ClassDefinition(() -> TadsObject.blank(type), null, () -> MethodTable.EMPTY);
            case DICTIONARY -> Dictionary.DEFINITION;
            case STRING_COMPARATOR -> StringComparator.DEFINITION;
            case GRAMMAR_PRODUCTION -> GrammarProduction.DEFINITION;
            case INTRINSIC_CLASS -> ClassObject.DEFINITION;
            case STACK_FRAME_DESC -> FrameDescriptor.DEFINITION;
            case STACK_FRAME_REF -> FrameReference.DEFINITION;
            case DYNAMIC_FUNCTION -> DynamicFunction.DEFINITION;

            case BYTE_ARRAY -> ByteArray.DEFINITION;
            case CHARACTER_SET -> CharacterSet.DEFINITION;
            case FILE -> FileObject.DEFINITION;
            case FILE_NAME -> FileName.DEFINITION;
            case TEMPORARY_FILE -> TemporaryFile.DEFINITION;

            case STRING -> new ClassDefinition(() -> new StringObject(""), null, () -> StringMethods.TABLE);
            case STRING_BUFFER -> StringBufferObject.DEFINITION;
            case REX_PATTERN -> RexPattern.DEFINITION;

            case LIST ->
                new ClassDefinition(
                        () -> new ListObject(Elements.NONE),
                        (vm, args) -> vm.newList(args.from(0)),
                        () -> ListMethods.TABLE);
            case VECTOR ->
                new ClassDefinition(
                        () -> new VectorObject(Elements.NONE), VectorObject::construct, () -> VectorMethods.TABLE);
            case ANONYMOUS_FUNCTION ->
                new ClassDefinition(
                        () -> new AnonymousFunction(Elements.NONE),
                        AnonymousFunction::construct,
                        () -> MethodTable.EMPTY);
            case COLLECTION -> CollectionMethods.DEFINITION;
            case LOOKUP_TABLE -> LookupTable.DEFINITION;
            case WEAK_LOOKUP_TABLE -> WeakLookupTable.DEFINITION;
            case ITERATOR -> new ClassDefinition(null, null, () -> IteratorMethods.TABLE);
            case INDEXED_ITERATOR ->
                new ClassDefinition(
                        () -> new IndexedIterator(new ListObject(Elements.NONE)), null, () -> MethodTable.EMPTY);
            case LOOKUP_TABLE_ITERATOR -> LookupTableIterator.DEFINITION;

            case BIG_NUMBER ->
                new ClassDefinition(
                        () -> new BigNumber(BigDecimal.ZERO, 1),
                        BigNumberMethods::construct,
                        () -> BigNumberMethods.TABLE);
            case DATE -> DateObject.DEFINITION;
            case TIME_ZONE -> TimeZoneObject.DEFINITION;

            default -> ClassDefinition.ABSTRACT;
        };
    }

    @Override
    public @Nullable FunctionTable functionSet(String name) {
        return switch (name) {
            case "t3vm" -> MachineFunctions.TABLE;

            case "tads-gen" -> GeneralFunctions.TABLE;

            case "tads-io" -> IoFunctions.table();
            case "tads-io-ext" -> IoFunctions.extensionTable();

            default -> null;
        };
    }

    @Override
    public void startUp(Vm vm) {
        Scripts.startFromOptions(vm);
    }
}
