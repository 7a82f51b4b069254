package tadpole.vm.image;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void everySixteenBitUnitSurvives() {
        var all = new StringBuilder();
        for (int unit = 0; unit <= 0xFFFF; unit++) {
            all.append((char) unit);
        }
        byte[] bytes = Utf8.encode(all.toString());

        assertThat(bytes).hasSize(0x80 + 2 * 0x780 + 3 * 0xF800);
        assertThat(Utf8.decode(bytes, 0, bytes.length)).isEqualTo(all.toString());
    }
}
