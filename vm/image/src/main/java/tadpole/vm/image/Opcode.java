package tadpole.vm.image;

import org.jspecify.annotations.Nullable;

/**
 * The T3 instruction set, under the specification's mnemonics. The specification omits four that t3make emits: ITERNEXT
 * (push the next value of the iterator in a local, or else jump), GETSETLCL1 and GETSETLCL1R0 (set a local and leave
 * the value on the stack) and DUPR0 (push R0 twice).
 */
public enum Opcode {
    PUSH_0(0x01, ""),
    PUSH_1(0x02, ""),
    PUSHINT8(0x03, "b"),
    PUSHINT(0x04, "D"),
    PUSHSTR(0x05, "D"),
    PUSHLST(0x06, "D"),
    PUSHOBJ(0x07, "D"),
    PUSHNIL(0x08, ""),
    PUSHTRUE(0x09, ""),
    PUSHPROPID(0x0A, "W"),
    PUSHFNPTR(0x0B, "D"),
    PUSHSTRI(0x0C, "S"),
    PUSHPARLST(0x0D, "B"),
    MAKELSTPAR(0x0E, ""),
    PUSHENUM(0x0F, "D"),
    PUSHBIFPTR(0x10, "WW"),
    NEG(0x20, ""),
    BNOT(0x21, ""),
    ADD(0x22, ""),
    SUB(0x23, ""),
    MUL(0x24, ""),
    BAND(0x25, ""),
    BOR(0x26, ""),
    SHL(0x27, ""),
    ASHR(0x28, ""),
    XOR(0x29, ""),
    DIV(0x2A, ""),
    MOD(0x2B, ""),
    NOT(0x2C, ""),
    BOOLIZE(0x2D, ""),
    INC(0x2E, ""),
    DEC(0x2F, ""),
    LSHR(0x30, ""),
    EQ(0x40, ""),
    NE(0x41, ""),
    LT(0x42, ""),
    LE(0x43, ""),
    GT(0x44, ""),
    GE(0x45, ""),
    RETVAL(0x50, ""),
    RETNIL(0x51, ""),
    RETTRUE(0x52, ""),
    RET(0x54, ""),
    NAMEDARGPTR(0x56, "BJ"),
    NAMEDARGTAB(0x57, "N"),
    CALL(0x58, "BD"),
    PTRCALL(0x59, "B"),
    GETPROP(0x60, "W"),
    CALLPROP(0x61, "BW"),
    PTRCALLPROP(0x62, "B"),
    GETPROPSELF(0x63, "W"),
    CALLPROPSELF(0x64, "BW"),
    PTRCALLPROPSELF(0x65, "B"),
    OBJGETPROP(0x66, "DW"),
    OBJCALLPROP(0x67, "BDW"),
    GETPROPDATA(0x68, "W"),
    PTRGETPROPDATA(0x69, ""),
    GETPROPLCL1(0x6A, "BW"),
    CALLPROPLCL1(0x6B, "BBW"),
    GETPROPR0(0x6C, "W"),
    CALLPROPR0(0x6D, "BW"),
    INHERIT(0x72, "BW"),
    PTRINHERIT(0x73, "B"),
    EXPINHERIT(0x74, "BWD"),
    PTREXPINHERIT(0x75, "BD"),
    VARARGC(0x76, ""),
    DELEGATE(0x77, "BW"),
    PTRDELEGATE(0x78, "B"),
    SWAP2(0x7A, ""),
    SWAPN(0x7B, "BB"),
    GETARGN0(0x7C, ""),
    GETARGN1(0x7D, ""),
    GETARGN2(0x7E, ""),
    GETARGN3(0x7F, ""),
    GETLCL1(0x80, "B"),
    GETLCL2(0x81, "W"),
    GETARG1(0x82, "B"),
    GETARG2(0x83, "W"),
    PUSHSELF(0x84, ""),
    GETDBLCL(0x85, "WW"),
    GETDBARG(0x86, "WW"),
    GETARGC(0x87, ""),
    DUP(0x88, ""),
    DISC(0x89, ""),
    DISC1(0x8A, "B"),
    GETR0(0x8B, ""),
    GETDBARGC(0x8C, "W"),
    SWAP(0x8D, ""),
    PUSHCTXELE(0x8E, "B"),
    DUP2(0x8F, ""),
    SWITCH(0x90, "CJ"),
    JMP(0x91, "J"),
    JT(0x92, "J"),
    JF(0x93, "J"),
    JE(0x94, "J"),
    JNE(0x95, "J"),
    JGT(0x96, "J"),
    JGE(0x97, "J"),
    JLT(0x98, "J"),
    JLE(0x99, "J"),
    JST(0x9A, "J"),
    JSF(0x9B, "J"),
    LJSR(0x9C, "J"),
    LRET(0x9D, "W"),
    JNIL(0x9E, "J"),
    JNOTNIL(0x9F, "J"),
    JR0T(0xA0, "J"),
    JR0F(0xA1, "J"),
    ITERNEXT(0xA2, "WJ"),
    GETSETLCL1R0(0xA3, "B"),
    GETSETLCL1(0xA4, "B"),
    DUPR0(0xA5, ""),
    GETSPN(0xA6, "B"),
    GETLCLN0(0xAA, ""),
    GETLCLN1(0xAB, ""),
    GETLCLN2(0xAC, ""),
    GETLCLN3(0xAD, ""),
    GETLCLN4(0xAE, ""),
    GETLCLN5(0xAF, ""),
    SAY(0xB0, "D"),
    BUILTIN_A(0xB1, "BB"),
    BUILTIN_B(0xB2, "BB"),
    BUILTIN_C(0xB3, "BB"),
    BUILTIN_D(0xB4, "BB"),
    BUILTIN1(0xB5, "BBB"),
    BUILTIN2(0xB6, "BWB"),
    CALLEXT(0xB7, ""),
    THROW(0xB8, ""),
    SAYVAL(0xB9, ""),
    INDEX(0xBA, ""),
    IDXLCL1INT8(0xBB, "BB"),
    IDXINT8(0xBC, "B"),
    NEW1(0xC0, "BB"),
    NEW2(0xC1, "WW"),
    TRNEW1(0xC2, "BB"),
    TRNEW2(0xC3, "WW"),
    INCLCL(0xD0, "W"),
    DECLCL(0xD1, "W"),
    ADDILCL1(0xD2, "Bb"),
    ADDILCL4(0xD3, "WD"),
    ADDTOLCL(0xD4, "W"),
    SUBFROMLCL(0xD5, "W"),
    ZEROLCL1(0xD6, "B"),
    ZEROLCL2(0xD7, "W"),
    NILLCL1(0xD8, "B"),
    NILLCL2(0xD9, "W"),
    ONELCL1(0xDA, "B"),
    ONELCL2(0xDB, "W"),
    SETLCL1(0xE0, "B"),
    SETLCL2(0xE1, "W"),
    SETARG1(0xE2, "B"),
    SETARG2(0xE3, "W"),
    SETIND(0xE4, ""),
    SETPROP(0xE5, "W"),
    PTRSETPROP(0xE6, ""),
    SETPROPSELF(0xE7, "W"),
    OBJSETPROP(0xE8, "DW"),
    SETDBLCL(0xE9, "WW"),
    SETDBARG(0xEA, "WW"),
    SETSELF(0xEB, ""),
    LOADCTX(0xEC, ""),
    STORECTX(0xED, ""),
    SETLCL1R0(0xEE, "B"),
    SETINDLCL1I8(0xEF, "BB"),
    BP(0xF1, ""),
    NOP(0xF2, "");

    private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            BY_CODE[opcode.code] = opcode;
        }
    }

    private final int code;
    private final String layout;

    Opcode(int code, String layout) {
        this.code = code;
        this.layout = layout;
    }

    static Opcode of(int code) {
        Opcode opcode = BY_CODE[code];
        if (opcode == null) {
            throw new FormatException("0x" + Integer.toHexString(code) + " is not an instruction");
        }
        return opcode;
    }

    public int code() {
        return code;
    }

    /**
     * A letter for each operand: B unsigned byte, b signed byte, W 16 bits, D 32 bits, J a 16-bit offset from the operand
     * itself, S a string, C a case table, N a table of names.
     */
    public String layout() {
        return layout;
    }

    /** Whether the next instruction can run after this one. */
    public boolean fallsThrough() {
        return switch (this) {
            case RETVAL, RETNIL, RETTRUE, RET, JMP, SWITCH, THROW, LRET -> false;
            default -> true;
        };
    }
}
