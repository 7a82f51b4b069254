package tadpole.vm.runtime.value;

import java.util.Locale;

/** The run-time errors. Games test the numbers and print the messages, so both are the standard ones. */
public enum ErrorCode {
    READ_FILE(101, "error reading file"),
    WRITE_FILE(102, "error writing file"),
    FILE_NOT_FOUND(103, "file not found"),
    CREATE_FILE(104, "error creating file"),
    CLOSE_FILE(105, "error closing file"),
    DELETE_FILE(106, "error deleting file"),
    PACK_PARSE(107, "data packer format string parsing error at character index %d"),
    PACK_ARG_MISMATCH(108, "data packer argument type mismatch at format string index %d"),
    PACK_ARGC_MISMATCH(109, "wrong number of data packer arguments at format string index %d"),
    RENAME_FILE(111, "error renaming file"),
    OUT_OF_MEMORY(202, "out of memory"),
    OUT_OF_PROPIDS(205, "no more property ID's are available"),
    INVALID_SETPROP(1001, "property cannot be set for object"),
    NOT_SAVED_STATE(1201, "file is not a valid saved state file"),
    WRONG_SAVED_STATE(1202, "saved state is for a different program or a different version of this program"),
    SAVED_OBJ_ID_INVALID(1206, "invalid object ID in saved state file"),
    BAD_SAVED_STATE(1207, "saved state file is corrupted (incorrect checksum)"),
    BAD_SAVED_META_DATA(1208, "invalid intrinsic class data in saved state file"),
    DESC_TAB_OVERFLOW(1210, "saved file metadata table exceeds 64k bytes"),
    NO_STR_CONV(2001, "cannot convert value to string"),
    BAD_TYPE_ADD(2003, "invalid datatypes for addition operator"),
    NUM_VAL_REQD(2004, "numeric value required"),
    INT_VAL_REQD(2005, "integer value required"),
    NO_LOG_CONV(2006, "cannot convert value to logical (true/nil)"),
    BAD_TYPE_SUB(2007, "invalid datatypes for subtraction operator"),
    DIVIDE_BY_ZERO(2008, "division by zero"),
    INVALID_COMPARISON(2009, "invalid comparison"),
    OBJ_VAL_REQD(2010, "object value required"),
    PROPPTR_VAL_REQD(2011, "property pointer required"),
    LOG_VAL_REQD(2012, "logical value required"),
    FUNCPTR_VAL_REQD(2013, "function pointer required"),
    CANNOT_INDEX_TYPE(2014, "invalid index operation - this type of value cannot be indexed"),
    INDEX_OUT_OF_RANGE(2015, "index out of range"),
    BAD_METACLASS_INDEX(2016, "invalid intrinsic class index"),
    BAD_DYNAMIC_NEW(2017, "invalid dynamic object creation (intrinsic class does not support NEW)"),
    OBJ_VAL_REQD_SC(2018, "object value required for base class"),
    STRING_VAL_REQD(2019, "string value required"),
    LIST_VAL_REQD(2020, "list value required"),
    INVAL_OBJ_TYPE(2022, "invalid object type - cannot convert to required object type"),
    NUM_OVERFLOW(2023, "numeric overflow"),
    BAD_TYPE_MUL(2024, "invalid datatypes for multiplication operator"),
    BAD_TYPE_DIV(2025, "invalid datatypes for division operator"),
    BAD_TYPE_NEG(2026, "invalid datatype for arithmetic negation operator"),
    OUT_OF_RANGE(2027, "value is out of range"),
    STR_TOO_LONG(2028, "string is too long"),
    LIST_TOO_LONG(2029, "list too long"),
    TREE_TOO_DEEP_EQ(2030, "maximum equality test/hash recursion depth exceeded"),
    NO_INT_CONV(2031, "cannot convert value to integer"),
    BAD_TYPE_MOD(2032, "invalid datatype for modulo operator"),
    BAD_TYPE_BIT_AND(2033, "invalid datatype for bitwise AND operator"),
    BAD_TYPE_BIT_OR(2034, "invalid datatype for bitwise OR operator"),
    BAD_TYPE_XOR(2035, "invalid datatype for XOR operator"),
    BAD_TYPE_SHL(2036, "invalid datatype for left-shift operator '<<'"),
    BAD_TYPE_ASHR(2037, "invalid datatype for arithmetic right-shift operator '>>'"),
    BAD_TYPE_BIT_NOT(2038, "invalid datatype for bitwise NOT operator"),
    CODEPTR_VAL_REQD(2039, "code pointer value required"),
    EXCEPTION_OBJ_REQD(2040, "exception object required, but 'new' did not yield an object"),
    NO_DOUBLE_CONV(2041, "cannot convert value to native floating point"),
    NO_NUM_CONV(2042, "cannot convert value to a numeric type"),
    BAD_TYPE_LSHR(2043, "invalid datatype for logical right-shift operator '>>>'"),
    WRONG_NUM_OF_ARGS(2201, "wrong number of arguments"),
    WRONG_NUM_OF_ARGS_CALLING(2202, "argument mismatch calling %s - function definition is incorrect"),
    NIL_DEREF(2203, "nil object reference"),
    MISSING_NAMED_ARG(2204, "missing named argument '%s'"),
    BAD_TYPE_CALL(2205, "invalid type for call"),
    NIL_SELF(2206, "nil 'self' value is not allowed"),
    CANNOT_CREATE_INST(2270, "cannot create instance of object - object is not a class"),
    ILLEGAL_NEW(2271, "cannot create instance - class does not allow dynamic construction"),
    STACK_OVERFLOW(2303, "stack overflow"),
    BAD_TYPE_BIF(2304, "invalid type for intrinsic function argument"),
    SAY_IS_NOT_DEFINED(2305, "default output function is not defined"),
    BAD_VAL_BIF(2306, "invalid value for intrinsic function argument"),
    BREAKPOINT(2307, "breakpoint encountered"),
    CALLEXT_NOT_IMPL(2308, "external function calls are not implemented in this version"),
    NO_CHARMAP_FILE(2310, "No mapping file available for local character set \"%.32s\""),
    INTCLS_GENERAL_ERROR(2315, "intrinsic class exception: %s"),
    BAD_FRAME(2500, "invalid frame in debugger local/parameter evaluation"),
    BAD_SPEC_EVAL(2501, "invalid speculative expression"),
    NO_BIGNUM_CONV(2601, "cannot convert value to BigNumber");

    private final int number;
    private final String template;

    ErrorCode(int number, String template) {
        this.number = number;
        this.template = template;
    }

    public int number() {
        return number;
    }

    String message(Object... parameters) {
        return parameters.length == 0 ? template : String.format(Locale.ROOT, template, parameters);
    }
}
