package tadpole.debugger.fork;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import tadpole.debugger.InputKind;
import tadpole.vm.runtime.host.HtmlConsole;

/** Lets a game believe in banners and dialogs, and passes on only the plain text of its main window. */
public record PlainHtmlConsole(Consumer<String> screen, Function<InputKind, String> player) implements HtmlConsole {
    @Override
    public void write(int window, List<Piece> pieces, String plainText) {
        screen.accept(plainText);
    }

    @Override
    public String askButton(String prompt, List<String> labels, int defaultButton, int cancelButton) {
        return player.apply(InputKind.BUTTON);
    }

    @Override
    public String askFile(String prompt, boolean saving, Path folder) {
        return player.apply(InputKind.FILE);
    }

    @Override
    public void createBanner(int banner, Placement placement, boolean grid, int style) {}

    @Override
    public void deleteBanner(int banner) {}

    @Override
    public void clearBanner(int banner) {}

    @Override
    public void sizeBanner(int banner, int size, boolean percent) {}

    @Override
    public void sizeBannerToContents(int banner) {}

    @Override
    public void writeGrid(int banner, int row, int column, String text, int color, int background) {}

    @Override
    public void colorGrid(int banner, int background) {}
}
