package tadpole.vm.runtime.intrinsics.bytes;

import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What TADS interpreters write for a character that a character set lacks. Games can see the choice. */
final class LookAlikes {
    /** These just lose their accents. */
    private static final String ACCENTED =
            "ÀÁÂÃÄÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäçèéêëìíîïñòóôõöùúûüýÿĂăĄąĆćČčĎďĘęĚěĹĺĽľŃńŇňŐőŔŕŘřŚśŞşŠšŢţŤťŮůŰűŸŹźŻżŽž";

    /** Each entry is a character followed by its spelling, in which an open box is a space. */
    private static final Map<Character, String> IN_ASCII = parse("""
            ¡! ¢c £L ¤CUR ¥Y ¦| §S: ¨" ©(c) ª-a «<< ¬~ ®(R) ¯- °o ±+- ²^2 ³^3 ´' µu ¶P: ·. ¸, ¹^1 º-o »>> ¼␣1/4
            ½␣1/2 ¾␣3/4 ÅAA ÆAE ÐDH ×x ØO ÞTH ßss åaa æae ðdh ÷: øo þth ĐD đd ŁL łl ŒOE œoe ƒf ˆ^ ˇ^ ˘~ ˙. ˛, ˜~
            ˝" ΑA ΒB ΓG ΔD ΕE ΖZ ΗEH ΘTH ΙI ΚK ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥU ΦPH ΧCH ΨPS ΩOH αa βb γg δd εe ζz
            ηeh θth ιi κk λl μm νn ξx οo πp ρr ςs σs τt υu φph χch ψps ωoh ϑtheta ϒupsi ϖpi ЁE АA БB ВV ГG ДD ЕE
            ЖZH ЗZ ИI ЙJ КK ЛL МM НN ОO ПP РR СS ТT УU ФF ХKH ЦTS ЧCH ШSH ЩSHCH Ъ" ЫY Ь' ЭE ЮYU ЯYA аa бb вv гg
            дd еe жzh зz иi йj кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ" ыy ь' эe юyu яya ёe –-
            —-- ‘` ’' ‚, “" ”" „" †+ ‡++ •* …... ‰%% ′' ″'' ‹< ›> ‾- ⁄/ ℑIm ℘p ℜRe ™(TM) ℵalef ←<- ↑^ →-> ↓v
            ↔<-> ↵RET ⇐<= ⇑^ ⇒=> ⇓v ⇔<=> ∀FA␣ ∂d ∃TE␣ ∅0 ∇Nabla ∈(- ∉!(- ∋-) ∏PROD␣ ∑SUM␣ −- ∗* √SQRT␣ ∞oo ∠-V
            ∧& ∨| ∩* ∪+ ∫INT␣ ∴.: ∼~ ≅~= ≈~= ≠!= ≡== ≤<= ≥>= ⊂( ⊃) ⊄!( ⊆(= ⊇)= ⊕(+) ⊗(x) ⊥_|_ ⋅. ◊<> ♠[SPADE]
            ♣[CLUB] ♥[HEART] ♦[DIAMOND]
            """);

    /** Closer likenesses, for the character sets that have them. */
    private static final Map<Character, String> IN_LATIN_1 = parse("ĐÐ ЁË ЭÈ ЮÛ ЯÂ эè юû яâ ёë •· ∅Ø ⋅·");

    private LookAlikes() {}

    static @Nullable String of(char character, CharsetEncoder encoder) {
        String closer = IN_LATIN_1.get(character);
        if (closer != null && encoder.canEncode(closer)) {
            return closer;
        } else if (ACCENTED.indexOf(character) >= 0) {
            return Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                    .substring(0, 1);
        }
        return IN_ASCII.get(character);
    }

    private static Map<Character, String> parse(String table) {
        Map<Character, String> spellings = new HashMap<>();
        for (String entry : table.strip().split("\\s+", -1)) {
            spellings.put(entry.charAt(0), entry.substring(1).replace('␣', ' '));
        }
        return Map.copyOf(spellings);
    }
}
