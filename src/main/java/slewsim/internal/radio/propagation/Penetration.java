package slewsim.internal.radio.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;

/**
 * What stands between a user and the open air.
 *
 * @param depthM how far the user is from the outer wall
 * @param inBuilding false in the open, and in a car
 * @param ignored the buildings of the map that hold the user, and so do not block its paths
 */
public record Penetration(double lossDb, double depthM, boolean inBuilding, List<Building> ignored) {
    public static final Penetration NONE = new Penetration(0, 0, false, List.of());

    /** The mean loss for its true depth, if a building of the map holds the user. Otherwise what the user drew, if anything. */
    public static Penetration of(
            UserTerminal user, Vector3D userM, Buildings buildings, double wavelengthM, double deepestM) {
        List<Building> around = buildings.around(userM);
        Indoor indoor = user.indoor();
        if (!around.isEmpty()) {
            double depthM = around.stream()
                    .mapToDouble(building ->
                            Building.nearestOn(building.footprint(), userM).distance(userM))
                    .max()
                    .orElseThrow();
            Indoor.Kind kind = indoor == null ? Indoor.Kind.LOW : indoor.kind();
            return new Penetration(kind.meanLossDb(wavelengthM, depthM), depthM, kind != Indoor.Kind.CAR, around);
        }
        if (indoor == null) {
            return NONE;
        }
        boolean inBuilding = indoor.kind() != Indoor.Kind.CAR;
        double depthM = inBuilding ? indoor.depthShare() * deepestM : 0;
        return new Penetration(
                indoor.kind().meanLossDb(wavelengthM, depthM) + indoor.randomDb(), depthM, inBuilding, List.of());
    }

    /** For a model that has no depth of its own. */
    public static Penetration of(UserTerminal user, Vector3D userM, Buildings buildings, double wavelengthM) {
        return of(user, userM, buildings, wavelengthM, Indoor.DEEPEST_M);
    }
}
