package tadpole.ui.layout;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Two buttons that show which layout the window has, and switch it. */
public final class LayoutButtons extends HBox {
    /** In widths of the font. A narrower window needs the room for its toolbar, and gets only the icons. */
    private static final double WIDTH_FOR_CAPTIONS = 90;

    private final Layouts layouts;
    private final String key;

    /** The {@code key} that switches is named in the tooltips. */
    public LayoutButtons(Layouts layouts, String key) {
        this.layouts = layouts;
        this.key = key;
        getStyleClass().add("layout-buttons");
        setMinWidth(USE_PREF_SIZE);
        add("writing", layouts.undebugged(), MaterialDesignP.PENCIL_OUTLINE, Styles.LEFT_PILL);
        add("debugging", new SimpleObjectProperty<>(Layout.DEBUGGING), MaterialDesignB.BUG_OUTLINE, Styles.RIGHT_PILL);
    }

    private void add(String id, ObservableValue<Layout> layout, Ikon icon, String shape) {
        var button = new ToggleButton(null, new FontIcon(icon)) {
            // A click only asks; whether the button is down follows from the layout.
            @Override
            public void fire() {
                layouts.choose(layout.getValue() == Layout.DEBUGGING);
            }
        };
        button.setId("choose-" + id);
        button.getStyleClass().add(shape);
        // A click leaves the keyboard where it was.
        button.setFocusTraversable(false);
        layout.subscribe(now -> {
            button.setText(now.title());
            button.setTooltip(new Tooltip("The " + now.title() + " layout (" + key + " switches)"));
        });
        layouts.current()
                .subscribe(now ->
                        button.setSelected((now == Layout.DEBUGGING) == (layout.getValue() == Layout.DEBUGGING)));
        button.contentDisplayProperty()
                .bind(sceneProperty()
                        .flatMap(scene -> scene.widthProperty())
                        .flatMap(width -> button.fontProperty()
                                .map(font -> width.doubleValue() < WIDTH_FOR_CAPTIONS * font.getSize()
                                        ? ContentDisplay.GRAPHIC_ONLY
                                        : ContentDisplay.LEFT))
                        .orElse(ContentDisplay.LEFT));
        getChildren().add(button);
    }
}
