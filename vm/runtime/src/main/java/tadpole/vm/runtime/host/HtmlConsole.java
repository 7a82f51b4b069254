package tadpole.vm.runtime.host;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A screen that shows HTML TADS, banner windows and dialogs. Windows go by their handles, and the numbers that stand
 * for types, alignments, styles and colours are those of {@code tadsio.h}.
 */
public interface HtmlConsole {
    int MAIN_WINDOW = 0;

    /** A click on a link is read as a key whose name is this, then the link's target, then a closing bracket. */
    String LINK_KEY = "[link ";

    /** Some of a window's output. */
    sealed interface Piece {}

    /** Text with its entities decoded. Spaces and the control characters for layout are as the game wrote them. */
    record Words(String text) implements Piece {}

    /** Its name and those of its attributes are in lower case. */
    record Element(String name, boolean closing, Map<String, String> attributes) implements Piece {}

    /** An {@code img} whose resource was found. */
    record Illustration(Map<String, String> attributes, ByteBuffer data) implements Piece {}

    /** Where a new banner goes: {@code where} and {@code other} give its place among the children of its parent. */
    record Placement(int parent, int where, int other, int alignment) {}

    /** Takes the place of {@link HostConsole#print}, which for the main window would have been given the plain text. */
    void write(int window, List<Piece> pieces, String plainText);

    void createBanner(int banner, Placement placement, boolean grid, int style);

    void deleteBanner(int banner);

    void clearBanner(int banner);

    /** The size is in rows or columns unless it is a percentage. */
    void sizeBanner(int banner, int size, boolean percent);

    void sizeBannerToContents(int banner);

    /** Overwrites part of a row of a text grid. Rows and columns count from 0. */
    void writeGrid(int banner, int row, int column, String text, int color, int background);

    void colorGrid(int banner, int background);

    /** Returns a button's number, from 1, or else what was typed. An ampersand in a label marks its shortcut. */
    String askButton(String prompt, List<String> labels, int defaultButton, int cancelButton);

    /** Returns a file's name, which may be relative to the folder, or nothing if the player cancels. */
    String askFile(String prompt, boolean saving, Path folder);
}
