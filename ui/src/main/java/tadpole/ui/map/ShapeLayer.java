package tadpole.ui.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import tadpole.debugger.chart.Area;
import tadpole.debugger.chart.Shape;

/** Shows the shapes of a drawing. From one turn to the next few of them change, and the others keep their nodes. */
final class ShapeLayer extends Group {
    private Map<Shape, Node> nodes = Map.of();

    void show(List<Shape> shapes) {
        Map<Shape, Node> fresh = new HashMap<>();
        List<Node> children = new ArrayList<>();
        for (Shape shape : shapes) {
            if (!fresh.containsKey(shape)) {
                Node node = nodes.containsKey(shape) ? nodes.get(shape) : nodeOf(shape);
                fresh.put(shape, node);
                children.add(node);
            }
        }
        nodes = fresh;
        if (!children.equals(getChildren())) {
            getChildren().setAll(children);
        }
    }

    static Rectangle rectangle(Area area, double radius) {
        var rectangle = new Rectangle(area.left(), area.top(), area.width(), area.height());
        rectangle.setArcWidth(2 * radius);
        rectangle.setArcHeight(2 * radius);
        return rectangle;
    }

    private static Node nodeOf(Shape shape) {
        Node node;
        if (shape instanceof Shape.Box box) {
            node = rectangle(box.bounds(), box.radius());
        } else if (shape instanceof Shape.Line line) {
            double[] points = line.points().stream()
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .toArray();
            node = line.isClosed() ? new Polygon(points) : new Polyline(points);
        } else {
            node = text((Shape.Text) shape);
        }
        node.getStyleClass().add(shape.ink().styleClass());
        return node;
    }

    private static Node text(Shape.Text shape) {
        var text = new Text(shape.at().x(), shape.at().y(), shape.text());
        text.setStyle("-fx-font-size: " + shape.ink().fontSize() + "px;");
        text.setTextOrigin(VPos.CENTER);
        double share =
                switch (shape.anchor()) {
                    case START -> 0;
                    case MIDDLE -> 0.5;
                    case END -> 1;
                };
        text.translateXProperty().bind(text.layoutBoundsProperty().map(bounds -> -bounds.getWidth() * share));
        return text;
    }
}
