package tadpole.vm.runtime.intrinsics.console;

import java.util.HashMap;
import java.util.Map;

/** The character entities of HTML TADS: most of HTML 4's, those of Latin-2, and the typographical spaces. */
public final class Entities {
    static final int UNKNOWN = -1;

    private static final String NAMES_AND_CODES = """
            quot=22 amp=26 lt=3C gt=3E nbsp=A0 iexcl=A1 cent=A2 pound=A3 curren=A4 yen=A5 brvbar=A6 sect=A7 uml=A8
            copy=A9 ordf=AA laquo=AB not=AC shy=AD reg=AE macr=AF deg=B0 plusmn=B1 sup2=B2 sup3=B3 acute=B4 micro=B5
            para=B6 middot=B7 cedil=B8 sup1=B9 ordm=BA raquo=BB frac14=BC frac12=BD frac34=BE iquest=BF Agrave=C0
            Aacute=C1 Acirc=C2 Atilde=C3 Auml=C4 Aring=C5 AElig=C6 Ccedil=C7 Egrave=C8 Eacute=C9 Ecirc=CA Euml=CB
            Igrave=CC Iacute=CD Icirc=CE Iuml=CF ETH=D0 Ntilde=D1 Ograve=D2 Oacute=D3 Ocirc=D4 Otilde=D5 Ouml=D6
            times=D7 Oslash=D8 Ugrave=D9 Uacute=DA Ucirc=DB Uuml=DC Yacute=DD THORN=DE szlig=DF agrave=E0 aacute=E1
            acirc=E2 atilde=E3 auml=E4 aring=E5 aelig=E6 ccedil=E7 egrave=E8 eacute=E9 ecirc=EA euml=EB igrave=EC
            iacute=ED icirc=EE iuml=EF eth=F0 ntilde=F1 ograve=F2 oacute=F3 ocirc=F4 otilde=F5 ouml=F6 divide=F7
            oslash=F8 ugrave=F9 uacute=FA ucirc=FB uuml=FC yacute=FD thorn=FE yuml=FF Abreve=102 abreve=103
            Aogon=104 aogon=105 Cacute=106 cacute=107 Ccaron=10C ccaron=10D Dcaron=10E dcaron=10F Dstrok=110
            dstrok=111 Eogon=118 eogon=119 Ecaron=11A ecaron=11B Lacute=139 lacute=13A Lcaron=13D lcaron=13E
            Lstrok=141 lstrok=142 Nacute=143 nacute=144 Ncaron=147 ncaron=148 Odblac=150 odblac=151 OElig=152
            oelig=153 Racute=154 racute=155 Rcaron=158 rcaron=159 Sacute=15A sacute=15B Scedil=15E scedil=15F
            Scaron=160 scaron=161 Tcedil=162 tcedil=163 Tcaron=164 tcaron=165 Uring=16E uring=16F Udblac=170
            udblac=171 Yuml=178 Zacute=179 zacute=17A Zdot=17B zdot=17C Zcaron=17D zcaron=17E fnof=192 circ=2C6
            caron=2C7 breve=2D8 dot=2D9 ogon=2DB tilde=2DC dblac=2DD Alpha=391 Beta=392 Gamma=393 Delta=394
            Epsilon=395 Zeta=396 Eta=397 Theta=398 Iota=399 Kappa=39A Lambda=39B Mu=39C Nu=39D Xi=39E Omicron=39F
            Pi=3A0 Rho=3A1 Sigma=3A3 Tau=3A4 Upsilon=3A5 Phi=3A6 Chi=3A7 Psi=3A8 Omega=3A9 alpha=3B1 beta=3B2
            gamma=3B3 delta=3B4 epsilon=3B5 zeta=3B6 eta=3B7 theta=3B8 iota=3B9 kappa=3BA lambda=3BB mu=3BC nu=3BD
            xi=3BE omicron=3BF pi=3C0 rho=3C1 sigmaf=3C2 sigma=3C3 tau=3C4 upsilon=3C5 phi=3C6 chi=3C7 psi=3C8
            omega=3C9 thetasym=3D1 upsih=3D2 piv=3D6 ensp=2002 emsp=2003 tpmsp=2004 fpmsp=2005 spmsp=2006 figsp=2007
            puncsp=2008 thinsp=2009 hairsp=200A zwsp=200B endash=2013 ndash=2013 emdash=2014 mdash=2014 lsquo=2018
            rsquo=2019 sbquo=201A ldquo=201C rdquo=201D bdquo=201E dagger=2020 Dagger=2021 bull=2022 hellip=2026
            permil=2030 prime=2032 Prime=2033 lsaquo=2039 rsaquo=203A oline=203E frasl=2044 image=2111 weierp=2118
            real=211C trade=2122 alefsym=2135 larr=2190 uarr=2191 rarr=2192 darr=2193 harr=2194 crarr=21B5 lArr=21D0
            uArr=21D1 rArr=21D2 dArr=21D3 hArr=21D4 forall=2200 part=2202 exist=2203 empty=2205 nabla=2207 isin=2208
            notin=2209 ni=220B prod=220F sum=2211 minus=2212 lowast=2217 radic=221A prop=221D infin=221E ang=2220
            and=2227 or=2228 cap=2229 cup=222A int=222B there4=2234 sim=223C cong=2245 asymp=2248 ne=2260 equiv=2261
            le=2264 ge=2265 sub=2282 sup=2283 nsub=2284 sube=2286 supe=2287 oplus=2295 otimes=2297 perp=22A5
            sdot=22C5 lceil=2308 rceil=2309 lfloor=230A rfloor=230B lang=2329 rang=232A loz=25CA spades=2660
            clubs=2663 hearts=2665 diams=2666 zwnbsp=FEFF
            """;

    private static final Map<String, Integer> CODES = parseTable();

    private Entities() {}

    private static Map<String, Integer> parseTable() {
        Map<String, Integer> codes = new HashMap<>();
        for (String entry : NAMES_AND_CODES.strip().replace('\n', ' ').split(" ", -1)) {
            int equals = entry.indexOf('=');
            codes.put(entry.substring(0, equals), Integer.parseInt(entry, equals + 1, entry.length(), 16));
        }
        return codes;
    }

    /** Replaces the entities in some text, such as an attribute's value. */
    public static String decode(String text) {
        StringBuilder decoded = new StringBuilder();
        int copied = 0;
        for (int end = text.indexOf(';'); end >= 0; end = text.indexOf(';', end + 1)) {
            int start = text.lastIndexOf('&', end);
            int code = start < copied ? UNKNOWN : codePoint(text.substring(start + 1, end));
            if (code != UNKNOWN) {
                decoded.append(text, copied, start).appendCodePoint(code);
                copied = end + 1;
            }
        }
        return decoded.append(text, copied, text.length()).toString();
    }

    /** The code point for what stands between the ampersand and the semicolon, such as {@code lt} or {@code #x3C}. */
    static int codePoint(String name) {
        if (!name.startsWith("#")) {
            return CODES.getOrDefault(name, UNKNOWN);
        }
        boolean hex = name.startsWith("#x") || name.startsWith("#X");
        try {
            int code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
            return code > 0 && Character.isValidCodePoint(code) ? code : UNKNOWN;
        } catch (NumberFormatException e) {
            return UNKNOWN;
        }
    }
}
