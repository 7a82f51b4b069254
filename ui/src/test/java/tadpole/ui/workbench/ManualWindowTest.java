package tadpole.ui.workbench;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ManualWindowTest extends WindowFixture {
    @BeforeAll
    static void runFromTheCheckout() {
        System.setProperty("tadpole.home", "..");
    }

    @AfterAll
    static void forgetTheCheckout() {
        System.clearProperty("tadpole.home");
    }

    @Test
    void theContentsLeadToAPageWithItsTablesAndBack() {
        press(KeyCode.F1);
        enter("contents of the manual");
        click("#manual .hyperlink", "Tutorial");
        find("#manual-title", "Tutorial");
        press(KeyCode.BACK_SPACE);
        click("#manual .manual-table .hyperlink", "The workbench");
        find("#manual-title", "The workbench");
        find("#manual ImageView", "");
    }
}
