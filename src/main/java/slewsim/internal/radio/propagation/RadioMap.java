package slewsim.internal.radio.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.radio.PropagationPath;

/** Paths that were traced from one station to a grid of receivers. A user takes those of the nearest receiver that has any. */
public final class RadioMap {
    /** Heights that differ by no more than this count as equal, since traces put their users anywhere from the ground to a hand. */
    private static final double SAME_HEIGHT_M = 2;

    private static final int SPACINGS_SAMPLED = 1000;

    /** A point of the grid. */
    public record Receiver(Vector3D positionM, List<PropagationPath> paths) {
        private Envelope box() {
            return new Envelope(Building.foot(positionM));
        }
    }

    private final List<Receiver> receivers;
    private final STRtree index = new STRtree();

    /** Receivers without paths count only for the grid's spacing. */
    public RadioMap(List<Receiver> receivers) {
        this.receivers = receivers;
        receivers.forEach(receiver -> index.insert(receiver.box(), receiver));
        index.build();
    }

    /** The links of its station. A user has no signal beyond {@code reachM} from every receiver. */
    public Propagation.Surroundings within(double reachM, double wavelengthM) {
        return (userM, user) -> LinkState.of(
                PathSet.held(pathsAt(userM, reachM)), false, Penetration.of(user, userM, Buildings.NONE, wavelengthM));
    }

    /** The median level distance from a receiver to the next. Infinite if all stand at one spot. */
    public double spacingM() {
        ItemDistance apart = (one, other) -> {
            double distanceM = ((Envelope) one.getBounds()).distance((Envelope) other.getBounds());
            return distanceM > 0 ? distanceM : Double.MAX_VALUE;
        };
        int stride = 1 + receivers.size() / SPACINGS_SAMPLED;
        double[] spacingsM = IntStream.iterate(0, i -> i < receivers.size(), i -> i + stride)
                .mapToObj(receivers::get)
                .mapToDouble(one -> index.nearestNeighbour(one.box(), one, apart) instanceof Receiver next
                        ? one.box().distance(next.box())
                        : 0)
                .filter(spacingM -> spacingM > 0)
                .sorted()
                .toArray();
        return spacingsM.length == 0 ? Double.POSITIVE_INFINITY : spacingsM[spacingsM.length / 2];
    }

    private List<PropagationPath> pathsAt(Vector3D userM, double reachM) {
        Envelope foot = new Receiver(userM, List.of()).box();
        Envelope box = foot.copy();
        box.expandBy(reachM);
        List<Receiver> near = new ArrayList<>();
        index.query(box, item -> near.add((Receiver) item));
        return near.stream()
                .filter(receiver -> !receiver.paths.isEmpty())
                .filter(receiver -> reachM
                        >= FastMath.hypot(
                                foot.distance(receiver.box()),
                                Math.max(0, Math.abs(receiver.positionM.getZ() - userM.getZ()) - SAME_HEIGHT_M)))
                .min(Comparator.comparingDouble(receiver -> receiver.positionM.distanceSq(userM)))
                .map(Receiver::paths)
                .orElse(List.of());
    }
}
