package tadpole.vm.runtime.value;

import java.util.Locale;

/**
 * The run-time errors that this VM raises. A game tests the number in {@code errno_} and prints the message, so both are
 * those of other TADS 3 interpreters, and must not be reworded.
 */
public enum ErrorCode {
    FILE_UNREADABLE(101, "error reading file"),
    FILE_UNWRITABLE(102, "error writing file"),
    NO_SUCH_FILE(103, "file not found"),
    FILE_NOT_CREATED(104, "error creating file"),
    FILE_NOT_CLOSED(105, "error closing file"),
    FILE_NOT_DELETED(106, "error deleting file"),
    MALFORMED_PACK_FORMAT(107, "data packer format string parsing error at character index %d"),
    TOO_MANY_VALUES_TO_PACK(109, "wrong number of data packer arguments at format string index %d"),
    FILE_NOT_RENAMED(111, "error renaming file"),
    HEAP_FULL(202, "out of memory"),
    PROPERTY_TABLE_FULL(205, "no more property ID's are available"),
    READ_ONLY_OBJECT(1001, "property cannot be set for object"),
    NOT_A_SAVED_GAME(1201, "file is not a valid saved state file"),
    SAVED_BY_ANOTHER_GAME(1202, "saved state is for a different program or a different version of this program"),
    SAVED_GAME_NAMES_UNKNOWN_OBJECT(1206, "invalid object ID in saved state file"),
    SAVED_GAME_DAMAGED(1207, "saved state file is corrupted (incorrect checksum)"),
    SAVE_DESCRIPTION_TOO_LARGE(1210, "saved file metadata table exceeds 64k bytes"),
    HAS_NO_TEXT_FORM(2001, "cannot convert value to string"),
    CANNOT_ADD(2003, "invalid datatypes for addition operator"),
    NOT_A_NUMBER(2004, "numeric value required"),
    NOT_AN_INTEGER(2005, "integer value required"),
    HAS_NO_TRUTH_VALUE(2006, "cannot convert value to logical (true/nil)"),
    CANNOT_SUBTRACT(2007, "invalid datatypes for subtraction operator"),
    ZERO_DIVISOR(2008, "division by zero"),
    CANNOT_COMPARE(2009, "invalid comparison"),
    NOT_AN_OBJECT(2010, "object value required"),
    NOT_A_PROPERTY(2011, "property pointer required"),
    NOT_A_FUNCTION(2013, "function pointer required"),
    NOT_INDEXABLE(2014, "invalid index operation - this type of value cannot be indexed"),
    NO_SUCH_ELEMENT(2015, "index out of range"),
    UNKNOWN_INTRINSIC_CLASS(2016, "invalid intrinsic class index"),
    CLASS_HAS_NO_CONSTRUCTOR(2017, "invalid dynamic object creation (intrinsic class does not support NEW)"),
    SUPERCLASS_NOT_AN_OBJECT(2018, "object value required for base class"),
    NOT_A_STRING(2019, "string value required"),
    NOT_A_LIST(2020, "list value required"),
    OBJECT_OF_WRONG_CLASS(2022, "invalid object type - cannot convert to required object type"),
    NUMBER_TOO_LARGE(2023, "numeric overflow"),
    CANNOT_MULTIPLY(2024, "invalid datatypes for multiplication operator"),
    CANNOT_DIVIDE(2025, "invalid datatypes for division operator"),
    CANNOT_NEGATE(2026, "invalid datatype for arithmetic negation operator"),
    VALUE_BEYOND_LIMITS(2027, "value is out of range"),
    OVERSIZED_STRING(2028, "string is too long"),
    OVERSIZED_LIST(2029, "list too long"),
    NESTED_TOO_DEEPLY_TO_COMPARE(2030, "maximum equality test/hash recursion depth exceeded"),
    HAS_NO_INTEGER_FORM(2031, "cannot convert value to integer"),
    CANNOT_TAKE_REMAINDER(2032, "invalid datatype for modulo operator"),
    CANNOT_AND_BITS(2033, "invalid datatype for bitwise AND operator"),
    CANNOT_OR_BITS(2034, "invalid datatype for bitwise OR operator"),
    CANNOT_XOR(2035, "invalid datatype for XOR operator"),
    CANNOT_SHIFT_LEFT(2036, "invalid datatype for left-shift operator '<<'"),
    CANNOT_SHIFT_RIGHT(2037, "invalid datatype for arithmetic right-shift operator '>>'"),
    CANNOT_INVERT_BITS(2038, "invalid datatype for bitwise NOT operator"),
    EXCEPTION_NOT_AN_OBJECT(2040, "exception object required, but 'new' did not yield an object"),
    HAS_NO_NUMBER_FORM(2042, "cannot convert value to a numeric type"),
    CANNOT_SHIFT_RIGHT_UNSIGNED(2043, "invalid datatype for logical right-shift operator '>>>'"),
    ARGUMENT_COUNT(2201, "wrong number of arguments"),
    ARGUMENT_COUNT_OF_CALLBACK(2202, "argument mismatch calling %s - function definition is incorrect"),
    NIL_USED_AS_OBJECT(2203, "nil object reference"),
    NAMED_ARGUMENT_NOT_PASSED(2204, "missing named argument '%s'"),
    CALLS_NESTED_TOO_DEEPLY(2303, "stack overflow"),
    ARGUMENT_OF_WRONG_TYPE(2304, "invalid type for intrinsic function argument"),
    NO_DISPLAY_FUNCTION(2305, "default output function is not defined"),
    ARGUMENT_NOT_ALLOWED(2306, "invalid value for intrinsic function argument"),
    STRAY_BREAKPOINT_INSTRUCTION(2307, "breakpoint encountered"),
    EXTERNAL_CALL_UNSUPPORTED(2308, "external function calls are not implemented in this version"),
    INTRINSIC_CLASS_FAILED(2315, "intrinsic class exception: %s"),
    NO_SUCH_FRAME(2500, "invalid frame in debugger local/parameter evaluation"),
    SIDE_EFFECT_FORBIDDEN(2501, "invalid speculative expression");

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
