package tadpole.vm.image;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** ISO 8859-10, the one standard character set of TADS that the JDK lacks. */
final class NordicCharset extends Charset {
    static final int PART = 10;

    /** A byte below this is its own character code. */
    private static final int TABLE_START = 0xA0;

    private static final String TABLE = "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋ"
            + "ĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞß"
            + "āáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";

    NordicCharset() {
        super("ISO-8859-" + PART, new String[0]);
    }

    @Override
    public boolean contains(Charset other) {
        return other.equals(this) || other.equals(StandardCharsets.US_ASCII);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    int code = in.get() & 0xFF;
                    out.put(code < TABLE_START ? (char) code : TABLE.charAt(code - TABLE_START));
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(this, 1, 1) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    char character = in.get(in.position());
                    int index = TABLE.indexOf(character);
                    if (character >= TABLE_START && index < 0) {
                        return CoderResult.unmappableForLength(1);
                    }
                    out.put((byte) (index < 0 ? character : TABLE_START + index));
                    in.position(in.position() + 1);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
