package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.link.Source;
import slewsim.internal.radio.propagation.Propagation.ChannelCondition;
import slewsim.internal.radio.propagation.UserTerminal;
import slewsim.internal.sim.network.Medium.Transmitter;
import slewsim.model.Device;

/** Makes {@link FarInterference}s for one pointing of an array. */
final class FarInterferenceEstimator {
    /** A crowd may be spread over at most this share of its distance, and of the pattern's finest feature. */
    private static final double WIDEST = 0.25;

    private static final double WIDEST_IN_FEATURES = 0.5;

    /**
     * A user's variance counts this many times, since a slot may meet less than the usual interference. A crowd's needs
     * no margin: most of it comes from lines of sight and shadows that are rare.
     */
    private static final double MARGIN = 8;

    private final ReceiveArray receiveArray;
    private final Orientation[] turned;

    /** Whether each mount stands as the one before it does. */
    private final boolean[] likeLast;

    private final boolean sweeps;

    /**
     * The mean square of an interferer's share after combining, whose mean is about 1. A Rayleigh fade makes it 2, and
     * an array of K antennas multiplies that by up to K, since it either meets or misses the interferer's direction.
     */
    private final double meanSquareShare;

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    FarInterferenceEstimator(ReceiveArray receiveArray, Orientation[] turned, boolean sweeps) {
        this.receiveArray = receiveArray;
        this.turned = turned;
        this.likeLast = new boolean[turned.length];
        for (int k = 1; k < turned.length; k++) {
            likeLast[k] = turned[k].equals(turned[k - 1]);
        }
        this.sweeps = sweeps;
        this.meanSquareShare = 2.0 * receiveArray.array().size();
    }

    /** A crowd, by its mean over lines of sight and shadows too. Empty if no one point can stand for it. */
    Optional<FarInterference> of(TransmitterTree crowd, Runnable open) {
        Pose pose = receiveArray.array().pose();
        Vector3D positionM = pose.toArray(crowd.centreM());
        double spreadRad = crowd.spreadM() / positionM.getNorm();
        double features = spreadRad / receiveArray.pattern().featureRad();
        if (!(spreadRad <= WIDEST && features <= WIDEST_IN_FEATURES)) {
            return Optional.empty();
        }
        UserTerminal first = crowd.members().get(0).user().spec().terminal();
        Device device = first.device();
        List<ChannelCondition> conditions = receiveArray.propagation().conditions(pose, crowd.centreM(), device);
        if (conditions.isEmpty() || !first.isPlain()) {
            return Optional.empty();
        }
        List<Source> sources = new ArrayList<>(2);
        double[] levels = new double[turned.length];
        double variance = 0;
        double mean = 0;
        for (ChannelCondition condition : conditions) {

            double shadow = condition.meanGain();
            double weight = condition.probability() * crowd.meanW();
            List<Source> paths =
                    receiveArray.sources(receiveArray.paths(positionM, device, condition.state()), weight * shadow);
            double most = receive(paths, levels);
            double rootMeanSquare = most / weight * shadow;
            sources.addAll(paths);
            variance +=
                    meanSquareShare * condition.probability() * crowd.meanSquareW2() * rootMeanSquare * rootMeanSquare;
            mean += most;
        }
        // The second-order terms of a gain that falls with the fourth power of distance, and of a Gaussian beam.
        double bias = mean * (4 * spreadRad * spreadRad + features * features / 4);
        return Optional.of(new FarInterference(sources, levels, variance, bias, open));
    }

    /** One user, with its true line of sight and shadow. */
    FarInterference of(Transmitter one, List<Source> sources, Runnable open) {
        double[] levels = new double[turned.length];
        double most = receive(sources, levels);
        return new FarInterference(sources, levels, MARGIN * meanSquareShare * most * most / one.duty(), 0, open);
    }

    /** Adds what each mount receives of some sources to its level, and returns the most that any may. */
    private double receive(List<Source> sources, double[] levels) {
        double sum = 0;
        for (Source source : sources) {
            double most = sweeps ? source.peak() : 0;
            double received = 0;
            for (int k = 0; k < turned.length; k++) {
                received = likeLast[k] ? received : source.received(receiveArray, turned[k]);
                levels[k] += received;
                most = Math.max(most, received);
            }
            sum += most;
        }
        return sum;
    }

    /**
     * Far interference that counts as noise, by its mean over the frame: a crowd of users, or one weak user. Powers are
     * over the noise.
     *
     * @param levels what an antenna on each mount receives of it
     * @param variance of what the most exposed antenna truly meets at an instant
     * @param bias about how far its mean is off, because its users are not all at its centre
     * @param open puts what it stands for in its place
     * @param error what it adds to the error by itself
     * @param faintest what the least exposed antenna receives
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record FarInterference(
            List<Source> sources,
            double[] levels,
            double variance,
            double bias,
            Runnable open,
            double error,
            double faintest) {
        FarInterference(List<Source> sources, double[] levels, double variance, double bias, Runnable open) {
            this(sources, levels, variance, bias, open, Math.sqrt(variance) + bias, StatUtils.min(levels));
        }
    }
}
