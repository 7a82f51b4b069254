package tadpole.vm.compiler.diagnostic;

/**
 * What a diagnostic is about, where a build or an editor must know. A warning has one of t3make's numbers only if t3make gives that
 * warning in the same situation: projects silence warnings by number, and {@code -we} must not fail one that t3make builds.
 */
public enum DiagnosticKind {
    /** An ordinary error or note, or a warning that t3make lacks. */
    OTHER(0),
    /** An error that is worth showing once, however many modules have it. */
    MISSING_HEADER(0),
    /** An error that the library's header would have prevented, had the module included it. */
    NEEDS_HEADER(0),
    /** The error that stands for all of those. */
    HEADER_FORGOTTEN(0),
    STRAY_APOSTROPHE(0),
    /** An error that a semicolon before its place would mend. */
    SEMICOLON_BEFORE(0),
    /** An error that a semicolon at the end of the file would mend. */
    SEMICOLON_AFTER(0),
    MACRO_REDEFINED(10013),
    UNKNOWN_PRAGMA(10014),
    MALFORMED_PRAGMA(10015),
    FEW_MACRO_ARGUMENTS(10031),
    TEXT_AFTER_INCLUDE(10060),
    COMMENT_IN_COMMENT(10061),
    INTEGER_TOO_LARGE(10065),
    UNKNOWN_ESCAPE(10066),
    OBJECT_NOT_DEFINED(11032),
    PROPERTY_ASSUMED(11033),
    UNREACHABLE(11054),
    MIXED_RETURNS(11055),
    ENDS_WITHOUT_VALUE(11056),
    FOR_NEVER_RUNS(11070),
    WHILE_NEVER_RUNS(11073),
    ASSIGNMENT_AS_CONDITION(11112),
    LATE_BADNESS(11150),
    RULE_ENDS_WITH_BAR(11203),
    RULE_EMPTY(11204),
    NOT_AN_OBJECT(11520),
    IF_ALWAYS_TRUE(11521),
    IF_ALWAYS_FALSE(11522),
    LABEL_UNUSED(11532),
    LOCAL_UNUSED(11533),
    LOCAL_NEVER_SET(11534),
    LOCAL_NEVER_READ(11535),
    PARAMETER_UNUSED(11541);

    private final int number;

    DiagnosticKind(int number) {
        this.number = number;
    }

    /** t3make's number for the warning, or 0. */
    public int number() {
        return number;
    }

    /** Whether only {@code -w2} asks for it. */
    public boolean isPedantic() {
        return this == UNKNOWN_ESCAPE || this == PARAMETER_UNUSED;
    }
}
