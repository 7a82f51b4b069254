package tadpole.vm.runtime.core;

import org.jspecify.annotations.Nullable;

/** The intrinsic classes, each with the newest version that we implement. */
public enum IntrinsicClass {
    OBJECT("root-object/030004", "Object", null),
    TADS_OBJECT("tads-object/030005", "TadsObject", OBJECT),
    INTRINSIC_CLASS("intrinsic-class/030001", "IntrinsicClass", OBJECT),
    CLASS_MODIFIER("int-class-mod/030000", "IntrinsicClassModifier", OBJECT),
    STRING("string/030008", "String", OBJECT),
    STRING_BUFFER("stringbuffer/030000", "StringBuffer", OBJECT),
    COLLECTION("collection/030000", "Collection", OBJECT),
    LIST("list/030008", "List", COLLECTION),
    VECTOR("vector/030005", "Vector", COLLECTION),
    ANONYMOUS_FUNCTION("anon-func-ptr/000000", "AnonFuncPtr", VECTOR),
    LOOKUP_TABLE("lookuptable/030003", "LookupTable", COLLECTION),
    WEAK_LOOKUP_TABLE("weakreflookuptable/030001", "WeakRefLookupTable", LOOKUP_TABLE),
    ITERATOR("iterator/030001", "Iterator", OBJECT),
    INDEXED_ITERATOR("indexed-iterator/030000", "IndexedIterator", ITERATOR),
    LOOKUP_TABLE_ITERATOR("lookuptable-iterator/030000", "LookupTableIterator", ITERATOR),
    BIG_NUMBER("bignumber/030001", "BigNumber", OBJECT),
    DATE("date/030000", "Date", OBJECT),
    TIME_ZONE("timezone/030000", "TimeZone", OBJECT),
    BYTE_ARRAY("bytearray/030002", "ByteArray", OBJECT),
    CHARACTER_SET("character-set/030001", "CharacterSet", OBJECT),
    FILE("file/030003", "File", OBJECT),
    FILE_NAME("filename/030000", "FileName", OBJECT),
    TEMPORARY_FILE("tempfile/030000", "TemporaryFile", OBJECT),
    DICTIONARY("dictionary2/030001", "Dictionary", OBJECT),
    STRING_COMPARATOR("string-comparator/030000", "StringComparator", OBJECT),
    GRAMMAR_PRODUCTION("grammar-production/030002", "GrammarProd", OBJECT),
    REX_PATTERN("regex-pattern/030000", "RexPattern", OBJECT),
    STACK_FRAME_DESC("stack-frame-desc/030000", "StackFrameDesc", OBJECT),
    STACK_FRAME_REF("stack-frame-ref/030000", "StackFrameRef", OBJECT),
    DYNAMIC_FUNCTION("dynamic-func/030000", "DynamicFunc", OBJECT);

    private final String identifier;
    private final String symbol;
    private final @Nullable IntrinsicClass parent;

    IntrinsicClass(String identifier, String symbol, @Nullable IntrinsicClass parent) {
        this.identifier = identifier;
        this.symbol = symbol;
        this.parent = parent;
    }

    /** Ignores the version: a later one only adds methods, and a method that we lack fails when it is called. */
    public static @Nullable IntrinsicClass identifiedBy(String identifier) {
        String name = withoutVersion(identifier) + "/";
        for (IntrinsicClass candidate : values()) {
            if (candidate.identifier.startsWith(name)) {
                return candidate;
            }
        }
        return null;
    }

    public static String withoutVersion(String identifier) {
        int slash = identifier.indexOf('/');
        return slash < 0 ? identifier : identifier.substring(0, slash);
    }

    public String identifier() {
        return identifier;
    }

    /** The name that the standard headers give it. */
    public String symbol() {
        return symbol;
    }

    public @Nullable IntrinsicClass parent() {
        return parent;
    }
}
