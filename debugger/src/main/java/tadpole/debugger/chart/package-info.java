/**
 * Lays a world's map out and draws it, as shapes that the workbench and the SVG both show. It uses only the debugger's
 * values, and the same map always gives the same drawing.
 */
@NullMarked
package tadpole.debugger.chart;

import org.jspecify.annotations.NullMarked;
