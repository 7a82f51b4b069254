package tadpole.ui.variables;

import javafx.scene.control.Hyperlink;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** An offer to look inside an expression's value, which a click replaces with its tree. */
public final class ValueDetail extends BorderPane {
    public ValueDetail(String expression, ValueContext context) {
        var offer = new Hyperlink("Look inside", new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
        offer.setId("look-inside");
        offer.setFocusTraversable(false);
        offer.setOnAction(event -> {
            ValueTree tree = ValueTree.of("hover-values", expression, context);
            tree.getStyleClass().add("value-detail");
            setLeft(null);
            setCenter(tree);
        });
        setLeft(offer);
    }
}
