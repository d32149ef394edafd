package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.Source;
import slewsim.internal.radio.propagation.Prospect;
import slewsim.model.Device;

/**
 * A cluster as one array hears it from afar: by its mean over lines of sight, shadows, fading and the frame. Powers are
 * over the noise.
 *
 * @param sources its power with and without a line of sight
 * @param levels what an antenna on each mount receives of that
 * @param variance of what the most exposed antenna truly receives
 * @param bias about how far its mean is off, because its users are not all at its centre
 */
record FarCluster(Cluster cluster, List<Source> sources, double[] levels, double variance, double bias) {
    /** The mean square of a Rayleigh fade. */
    private static final double FADING = 2;

    /** A cluster may be spread over at most this share of its distance, and of the pattern's finest feature. */
    private static final double WIDEST = 0.25;

    private static final double WIDEST_IN_FEATURES = 0.5;

    /**
     * Empty if the cluster is too wide to be taken as one point.
     *
     * @param sweeps whether antennas receive while they turn, and so may face the cluster on their way
     */
    static Optional<FarCluster> of(Cluster cluster, LinkBudget budget, Orientation[] turned, boolean sweeps) {
        Pose pose = budget.array().pose();
        Vector3D positionM = pose.toArray(cluster.centreM());
        double spreadRad = cluster.spreadM() / positionM.getNorm();
        double features = spreadRad / budget.pattern().featureRad();
        if (!(spreadRad <= WIDEST && features <= WIDEST_IN_FEATURES)) {
            return Optional.empty();
        }
        Device device = cluster.members().get(0).user().device();
        List<Source> sources = new ArrayList<>(2);
        double[] levels = new double[turned.length];
        double variance = 0;
        double mean = 0;
        for (Prospect prospect : budget.propagation().prospects(pose, cluster.centreM(), device)) {
            Source median = budget.signal(positionM, 0, device, prospect.state(), Fading.NONE)
                    .source(prospect.state().ricianK());
            double shadow = prospect.meanGain();
            double weight = prospect.probability() * shadow * cluster.meanW();
            double most = sweeps ? median.peak() : 0;
            double received = 0;
            for (int k = 0; k < turned.length; k++) {
                received = k > 0 && turned[k].equals(turned[k - 1]) ? received : median.received(budget, turned[k]);
                levels[k] += weight * received;
                most = Math.max(most, received);
            }
            sources.add(median.times(weight));
            double rootMeanSquare = most * shadow * shadow;
            variance += FADING * prospect.probability() * cluster.meanSquareW2() * rootMeanSquare * rootMeanSquare;
            mean += weight * most;
        }
        // The second-order terms of a gain that falls with the fourth power of distance, and of a Gaussian beam.
        double bias = mean * (4 * spreadRad * spreadRad + features * features / 4);
        return Optional.of(new FarCluster(cluster, sources, levels, variance, bias));
    }

    /** What the least exposed antenna receives. */
    double faintest() {
        return StatUtils.min(levels);
    }

    /** The most that it adds to the error by itself. */
    double error() {
        return Math.sqrt(variance) + bias;
    }
}
