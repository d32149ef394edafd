package slewsim.internal.radio.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.radio.PropagationPath;

/**
 * What a channel model gives for a link: its paths, and its diffuse part. Positions are in array axes.
 *
 * @param rays never empty. A link that follows its user keeps their order
 * @param strongest the index of the ray with the greatest gain
 * @param diffuseShare how much of that ray's power arrives scattered about it: 1 / (κ + 1)
 */
public record Multipath(List<Ray> rays, int strongest, double diffuseShare, AngularSpread spread) {
    /** A path's power gain between isotropic antennas, without shadowing. */
    @FunctionalInterface
    public interface Gain {
        /** To the antenna that is {@code distanceM} from the path's source. */
        double at(double distanceM);
    }

    /**
     * One path.
     *
     * @param sourceM where it seems to start
     * @param phaseRad its phase at the array's centre, without that of its length
     */
    public record Ray(Vector3D sourceM, double lengthM, double phaseRad, Gain gain) {
        /** To the array's centre. */
        public double centreGain() {
            return gain.at(sourceM.getNorm());
        }
    }

    /** The state's paths, once they have followed the user; or else the straight line with a gain, and the state's scatter about it. */
    public static Multipath of(Pose station, Vector3D userM, LinkState state, Supplier<Gain> straight) {
        if (state.paths() != null) {
            return of(station, userM, state.paths().following().apply(station.toWorld(userM)));
        }
        return new Multipath(
                List.of(new Ray(userM, userM.getNorm(), 0, straight.get())),
                0,
                1 / (state.ricianK() + 1),
                state.spread());
    }

    /** A link of these paths and nothing else. Without any it has no signal, and its aim is the straight line. */
    public static Multipath of(Pose station, Vector3D userM, List<PropagationPath> paths) {
        List<Ray> rays = new ArrayList<>(paths.size());
        int strongest = 0;
        for (PropagationPath path : paths) {
            strongest = path.gain() > paths.get(strongest).gain() ? rays.size() : strongest;
            Vector3D sourceM = station.toArray(Directions.mix(1, station.centreM(), path.sourceM(), path.direction()));
            rays.add(new Ray(sourceM, path.lengthM(), path.phaseRad(), distanceM -> path.gain()));
        }
        if (rays.isEmpty()) {
            rays.add(new Ray(userM, userM.getNorm(), 0, distanceM -> 0));
        }
        return new Multipath(rays, strongest, 0, new AngularSpread.Direct());
    }

    /** The mean power gain to an isotropic antenna at the array's centre. */
    public double gain() {
        double sum = 0;
        for (Ray ray : rays) {
            sum += ray.centreGain();
        }
        return sum;
    }
}
