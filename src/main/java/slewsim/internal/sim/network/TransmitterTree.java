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

/** Transmitters who are close together, and their two halves: a node of a k-d tree. */
final class TransmitterTree {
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

    private final List<Transmitter> members;
    private final BitSet stations = new BitSet();
    private final Vector3D centreM;
    private final double spreadM;
    private final double meanW;
    private final double meanSquareW2;
    private final List<TransmitterTree> halves;

    private TransmitterTree(List<Transmitter> members) {
        this.members = members;
        double sumW = 0;
        double squares = 0;
        Vector3D moment = Vector3D.ZERO;
        Vector3D firstM = members.get(0).positionM();
        for (Transmitter one : members) {
            stations.set(one.station());
            sumW += one.duty() * one.powerW();
            squares += one.duty() * one.powerW() * one.powerW();
            moment = Directions.mix(
                    1, moment, one.duty() * one.powerW(), one.positionM().subtract(firstM));
        }
        meanW = sumW;
        meanSquareW2 = squares;
        centreM = Directions.mix(1, firstM, 1 / sumW, moment);
        double eastM2 = 0;
        double northM2 = 0;
        for (Transmitter one : members) {
            Vector3D awayM = one.positionM().subtract(centreM);
            eastM2 += awayM.getX() * awayM.getX() / members.size();
            northM2 += awayM.getY() * awayM.getY() / members.size();
        }
        spreadM = Math.sqrt(eastM2 + northM2);
        halves = members.size() <= LEAF ? List.of() : halve(eastM2 > northM2 ? Vector3D::getX : Vector3D::getY);
    }

    /** The roots of their trees, one for each kind of user. */
    static List<TransmitterTree> of(List<Transmitter> transmitters) {
        return transmitters.stream()
                .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(TransmitterTree::new)
                .toList();
    }

    List<Transmitter> members() {
        return members;
    }

    /** Empty for a leaf. */
    List<TransmitterTree> halves() {
        return halves;
    }

    boolean hasUserOf(int station) {
        return stations.get(station);
    }

    /** The centre of their power. */
    Vector3D centreM() {
        return centreM;
    }

    /** Their root-mean-square distance from the centre. */
    double spreadM() {
        return spreadM;
    }

    /** Their powers summed, as a mean over the frame. */
    double meanW() {
        return meanW;
    }

    /** The squares of their powers summed, as a mean over the frame. */
    double meanSquareW2() {
        return meanSquareW2;
    }

    private List<TransmitterTree> halve(ToDoubleFunction<Vector3D> axis) {
        List<Transmitter> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(one -> axis.applyAsDouble(one.positionM())));
        int middle = sorted.size() / 2;
        return List.of(
                new TransmitterTree(sorted.subList(0, middle)),
                new TransmitterTree(sorted.subList(middle, sorted.size())));
    }
}
