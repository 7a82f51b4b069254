package tadpole.vm.runtime.program;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.bytes.ByteArray;
import tadpole.vm.runtime.bytes.CharacterSet;
import tadpole.vm.runtime.collection.AnonymousFunction;
import tadpole.vm.runtime.collection.CollectionMethods;
import tadpole.vm.runtime.collection.IndexedIterator;
import tadpole.vm.runtime.collection.IteratorObject;
import tadpole.vm.runtime.collection.ListObject;
import tadpole.vm.runtime.collection.LookupTable;
import tadpole.vm.runtime.collection.LookupTableIterator;
import tadpole.vm.runtime.collection.VectorObject;
import tadpole.vm.runtime.collection.WeakLookupTable;
import tadpole.vm.runtime.console.IoFunctions;
import tadpole.vm.runtime.file.FileName;
import tadpole.vm.runtime.file.FileObject;
import tadpole.vm.runtime.file.TemporaryFile;
import tadpole.vm.runtime.general.GeneralFunctions;
import tadpole.vm.runtime.grammar.Dictionary;
import tadpole.vm.runtime.grammar.GrammarProduction;
import tadpole.vm.runtime.grammar.StringComparator;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.FunctionTable;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.number.BigNumber;
import tadpole.vm.runtime.object.ClassObject;
import tadpole.vm.runtime.object.ObjectMethods;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.reflection.DynamicFunction;
import tadpole.vm.runtime.reflection.FrameDescriptor;
import tadpole.vm.runtime.reflection.FrameReference;
import tadpole.vm.runtime.reflection.MachineFunctions;
import tadpole.vm.runtime.regex.RexPattern;
import tadpole.vm.runtime.text.StringBufferObject;
import tadpole.vm.runtime.text.StringObject;
import tadpole.vm.runtime.time.DateObject;
import tadpole.vm.runtime.time.TimeZoneObject;

/** Where the code for each intrinsic class and function set is. */
final class Catalog {
    private Catalog() {}

    static ClassDefinition definitionOf(IntrinsicClass type) {
        return switch (type) {
            case OBJECT -> ObjectMethods.DEFINITION;
            case TADS_OBJECT -> TadsObject.DEFINITION;
            case CLASS_MODIFIER -> TadsObject.MODIFIER_DEFINITION;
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

            case STRING -> StringObject.DEFINITION;
            case STRING_BUFFER -> StringBufferObject.DEFINITION;
            case REX_PATTERN -> RexPattern.DEFINITION;

            case LIST -> ListObject.DEFINITION;
            case VECTOR -> VectorObject.DEFINITION;
            case ANONYMOUS_FUNCTION -> AnonymousFunction.DEFINITION;
            case COLLECTION -> CollectionMethods.DEFINITION;
            case LOOKUP_TABLE -> LookupTable.DEFINITION;
            case WEAK_LOOKUP_TABLE -> WeakLookupTable.DEFINITION;
            case ITERATOR -> IteratorObject.DEFINITION;
            case INDEXED_ITERATOR -> IndexedIterator.DEFINITION;
            case LOOKUP_TABLE_ITERATOR -> LookupTableIterator.DEFINITION;

            case BIG_NUMBER -> BigNumber.DEFINITION;
            case DATE -> DateObject.DEFINITION;
            case TIME_ZONE -> TimeZoneObject.DEFINITION;

            default -> ClassDefinition.ABSTRACT;
        };
    }

    /** {@code name} is a function set's identifier without its version. */
    static @Nullable FunctionTable functionSet(String name) {
        return switch (name) {
            case "t3vm" -> MachineFunctions.TABLE;

            case "tads-gen" -> GeneralFunctions.TABLE;

            case "tads-io" -> IoFunctions.table();
            case "tads-io-ext" -> IoFunctions.extensionTable();

            default -> null;
        };
    }
}
