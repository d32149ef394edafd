package slewsim.internal.scenario.motion;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.numeric.Decimal;

/**
 * A place and an aim for a station.
 *
 * @param reason in words, for the user
 */
record Placement(Vector3D positionM, double azimuthDeg, double elevationDeg, String reason) {
    /** The value for {@code station.position_m}, to a decimetre. */
    Node positionNode() {
        return Node.of(rounded(positionM, 1).toArray());
    }

    /** The value for {@code station.facing}. */
    Node facingNode() {
        Node.Mapping angles = Node.Mapping.EMPTY
                .with("azimuth_deg", Node.of(azimuthDeg))
                .with("elevation_deg", Node.of(elevationDeg));
        return Math.abs(elevationDeg) == 90 ? Node.word(elevationDeg > 0 ? "up" : "down") : angles;
    }

    /** Says where the station is and, if its aim is used, which way it faces. */
    String note(boolean withAim) {
        String angles = "azimuth " + Decimal.exact(azimuthDeg) + "°, elevation " + Decimal.exact(elevationDeg) + "°";
        String facing = ", facing " + (facingNode() instanceof Node.Scalar word ? word.text() : angles);
        return "Placed the station " + reason + ": at " + text(positionM, 1) + " m" + (withAim ? facing : "") + ".";
    }

    /** A position as a scenario would have it. */
    static String text(Vector3D positionM, int decimals) {
        return rounded(positionM, decimals).mapToObj(Decimal::exact).toList().toString();
    }

    private static DoubleStream rounded(Vector3D positionM, int decimals) {
        return Arrays.stream(positionM.toArray()).map(metres -> Decimal.toPlaces(metres, decimals));
    }
}
