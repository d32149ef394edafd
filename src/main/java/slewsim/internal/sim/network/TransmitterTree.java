package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.sim.network.Medium.Transmitter;
import slewsim.model.Device;

/**
 * Transmitters who are close together: a node of a k-d tree. Powers are means over the frame.
 *
 * @param stations the numbers of those that serve them
 * @param centreM of their power, and {@code spreadM} their root-mean-square distance from it
 * @param meanW the sum of their powers, and {@code meanSquareW2} that of their squares
 * @param halves empty for a leaf
 */
record TransmitterTree(
        List<Transmitter> members,
        BitSet stations,
        Vector3D centreM,
        double spreadM,
        double meanW,
        double meanSquareW2,
        List<TransmitterTree> halves) {
    private static final int LEAF = 12;

    /** Users whose links follow the same law of distance: they have one exponent, and nearly one height. */
    private record Kind(double pathLossExponent, double ricianK, long heightClass, boolean plain) {
        static Kind of(Transmitter one) {
            Device device = one.user().device();
            double heightM = Math.max(1, one.positionM().getZ());
            return new Kind(
                    device.pathLossExponent(),
                    device.ricianK(),
                    Math.round(3 * FastMath.log(heightM)),
                    one.user().spec().terminal().isPlain());
        }
    }

    /** The roots of their trees, one for each kind of user. */
    static List<TransmitterTree> roots(List<Transmitter> transmitters) {
        return transmitters.stream()
                .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(TransmitterTree::of)
                .toList();
    }

    private static TransmitterTree of(List<Transmitter> members) {
        BitSet stations = new BitSet();
        double meanW = 0;
        double squares = 0;
        Vector3D moment = Vector3D.ZERO;
        Vector3D firstM = members.get(0).positionM();
        for (Transmitter one : members) {
            stations.set(one.station());
            meanW += one.meanW();
            squares += one.meanW() * one.powerW();
            moment = Directions.mix(1, moment, one.meanW(), one.positionM().subtract(firstM));
        }
        Vector3D centreM = Directions.mix(1, firstM, 1 / meanW, moment);
        double eastM2 = 0;
        double northM2 = 0;
        for (Transmitter one : members) {
            Vector3D awayM = one.positionM().subtract(centreM);
            eastM2 += awayM.getX() * awayM.getX() / members.size();
            northM2 += awayM.getY() * awayM.getY() / members.size();
        }
        List<TransmitterTree> halves =
                members.size() <= LEAF ? List.of() : halve(members, eastM2 > northM2 ? Vector3D::getX : Vector3D::getY);
        return new TransmitterTree(members, stations, centreM, Math.sqrt(eastM2 + northM2), meanW, squares, halves);
    }

    private static List<TransmitterTree> halve(List<Transmitter> members, ToDoubleFunction<Vector3D> axis) {
        List<Transmitter> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(one -> axis.applyAsDouble(one.positionM())));
        int middle = sorted.size() / 2;
        return List.of(of(sorted.subList(0, middle)), of(sorted.subList(middle, sorted.size())));
    }
}
