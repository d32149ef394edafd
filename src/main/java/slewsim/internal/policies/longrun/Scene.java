package slewsim.internal.policies.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.solver.pointing.LinkSet;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * The users as they are expected at one time, with what each antenna is planned to give them. It values one antenna's
 * boresights while the others keep their plans. A worth is a share of the objective.
 */
final class Scene {
    private final List<User> users;
    private final LinkSet links;
    private final double[][] fading;
    private final RateModel model;
    private final double[][] byAntenna;
    private final double[] totals;

    /** The objective if each user had an equal part of the antennas, aimed at it. */
    private final double scale;

    /**
     * A scene in which no antenna gives anything yet.
     *
     * @param users with their mean fading
     * @param fading by user and antenna, what a mean gain is multiplied by
     * @param fairGains each user's γ with an equal part of the antennas
     */
    Scene(Observation seen, List<User> users, double[][] fading, double[] fairGains, RateModel model) {
        this.users = users;
        this.links = links(seen, users);
        this.fading = fading;
        this.model = model;
        this.byAntenna = new double[seen.antennas().size()][users.size()];
        this.totals = new double[users.size()];
        this.scale = Math.abs(model.value(fairGains)) + Double.MIN_NORMAL;
    }

    static LinkSet links(Observation station, List<User> users) {
        return new LinkSet(
                ((StationHardware) station.hardware()).actuator().mount(),
                users.stream().map(user -> ((ObservedUser) user).link()).toList());
    }

    List<User> users() {
        return users;
    }

    /** What an antenna along a boresight adds to each user's mean γ. */
    double[] gains(int antenna, Vector3D boresight) {
        return links.gains(antenna, boresight);
    }

    /** An antenna gives these mean gains for a share of the time. */
    void add(int antenna, double[] gains, double share) {
        for (int m = 0; m < gains.length; m++) {
            double gain = share * gains[m] * fading[m][antenna];
            byAntenna[antenna][m] += gain;
            totals[m] += gain;
        }
    }

    /** No antenna gives anything any more. */
    void clear() {
        Arrays.fill(totals, 0);
        for (double[] gains : byAntenna) {
            Arrays.fill(gains, 0);
        }
    }

    /** Takes out all that an antenna gives, and tells what it would add with other mean gains, until the scene changes. */
    ToDoubleFunction<double[]> takeOut(int antenna) {
        for (int m = 0; m < totals.length; m++) {
            totals[m] = Math.max(0, totals[m] - byAntenna[antenna][m]);
            byAntenna[antenna][m] = 0;
        }
        ToDoubleFunction<double[]> value = model.adding(totals);
        double[] faded = new double[totals.length];
        double without = value.applyAsDouble(faded);
        return gains -> {
            for (int m = 0; m < faded.length; m++) {
                faded[m] = gains[m] * fading[m][antenna];
            }
            return (value.applyAsDouble(faded) - without) / scale;
        };
    }

    /** The objective as planned. */
    double value() {
        return model.value(totals) / scale;
    }

    /** The objective with these mean gains, by antenna, whatever is planned. An antenna that gives nothing has none. */
    double valueWith(double[][] gains) {
        double[] sums = new double[totals.length];
        for (int k = 0; k < gains.length; k++) {
            for (int m = 0; m < gains[k].length; m++) {
                sums[m] += gains[k][m] * fading[m][k];
            }
        }
        return model.value(sums) / scale;
    }
}
