package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.Source;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Prospect;
import slewsim.internal.sim.channel.Site;
import slewsim.model.Device;

/** Makes {@link Lump}s for one pointing of an array. */
final class Lumping {
    /** A cluster may be spread over at most this share of its distance, and of the pattern's finest feature. */
    private static final double WIDEST = 0.25;

    private static final double WIDEST_IN_FEATURES = 0.5;

    /**
     * A user's variance counts this many times, since a slot may meet less than the usual interference. A cluster's needs
     * no margin: most of it comes from lines of sight and shadows that are rare.
     */
    private static final double MARGIN = 4;

    private final LinkBudget budget;
    private final Orientation[] turned;
    private final boolean sweeps;

    /**
     * The mean square of an interferer's share after combining, whose mean is 1. It is 2 for a Rayleigh fade, and more
     * for a direct path, which a large array either meets or misses.
     */
    private final double meanSquareShare;

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    Lumping(LinkBudget budget, Orientation[] turned, boolean sweeps) {
        this.budget = budget;
        this.turned = turned;
        this.sweeps = sweeps;
        this.meanSquareShare = Math.max(2, budget.array().size() / 2.0);
    }

    /** A cluster, by its mean over lines of sight and shadows too. Empty if it is too wide to be taken as one point. */
    Optional<Lump> of(Cluster cluster, Runnable open) {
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
            LinkState state = prospect.state();
            double gain = budget.propagation()
                    .pathLoss(pose, positionM, device, state.lineOfSight())
                    .gain(positionM.getNorm());
            double shadow = prospect.meanGain();
            double weight = prospect.probability() * cluster.meanW();
            Source source = budget.source(positionM, weight * shadow * gain, state);
            double most = receive(source, levels);
            double rootMeanSquare = most / weight * shadow;
            sources.add(source);
            variance +=
                    meanSquareShare * prospect.probability() * cluster.meanSquareW2() * rootMeanSquare * rootMeanSquare;
            mean += most;
        }
        // The second-order terms of a gain that falls with the fourth power of distance, and of a Gaussian beam.
        double bias = mean * (4 * spreadRad * spreadRad + features * features / 4);
        return Optional.of(new Lump(sources, levels, variance, bias, open));
    }

    /** One user, with its true line of sight and shadow. */
    Lump of(Transmitter one, Site.Path path, Runnable open) {
        Source source = budget.source(
                budget.array().pose().toArray(one.positionM()), one.duty() * one.powerW() * path.gain(), path.state());
        double[] levels = new double[turned.length];
        double most = receive(source, levels);
        return new Lump(List.of(source), levels, MARGIN * meanSquareShare * most * most / one.duty(), 0, open);
    }

    /** Adds what each mount receives of a source to its level, and returns the most that any may. */
    private double receive(Source source, double[] levels) {
        double most = sweeps ? source.peak() : 0;
        double received = 0;
        for (int k = 0; k < turned.length; k++) {
            received = k > 0 && turned[k].equals(turned[k - 1]) ? received : source.received(budget, turned[k]);
            levels[k] += received;
            most = Math.max(most, received);
        }
        return most;
    }
}
