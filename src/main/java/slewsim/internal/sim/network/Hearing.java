package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import slewsim.internal.delivery.Interferer;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.Source;

/**
 * Sorts the other stations' transmitters, for one pointing of an array, into those that are followed one by one and far
 * clusters that count as noise.
 *
 * <p>It opens the cluster with the largest error until the standard error of all that are left is within a share of the
 * usual noise and interference. Among many stations, that takes about the same work for each however many there are.
 */
final class Hearing {
    /** Up to this many transmitters on a band are all followed exactly. */
    private static final int FEW = 32;

    /** A near transmitter's share of the frame, and its power at one antenna meanwhile, over the noise. */
    private record Load(double duty, double level) {}

    private final Uplink uplink;
    private final LinkBudget budget;
    private final Orientation[] turned;
    private final boolean sweeps;
    private final List<Neighbour> near = new ArrayList<>();
    private final List<Interferer> interferers = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final PriorityQueue<FarCluster> far =
            new PriorityQueue<>(Comparator.comparingDouble(FarCluster::error).reversed());

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    Hearing(Uplink uplink, Medium medium, NetworkSpec spec, Orientation[] turned, boolean sweeps) {
        this.uplink = uplink;
        this.budget = uplink.budget();
        this.turned = turned;
        this.sweeps = sweeps;
        if (spec.farErrorDb() == 0 || medium.size() <= FEW) {
            medium.transmitters().stream().filter(this::isForeign).forEach(this::followExactly);
            return;
        }
        medium.clusters().forEach(this::consider);
        double share = Decibels.toLinear(spec.farErrorDb()) - 1;
        int nulls = spec.combining() == Combining.MMSE ? budget.array().size() : 1;
        for (double usual = usualLevel(1, nulls); error() > share * usual; usual = usualLevel(usual, nulls)) {
            open(far.remove().cluster());
        }
    }

    List<Interferer> interferers() {
        return interferers;
    }

    /** Each antenna's noise with the far clusters, over the noise alone. */
    double[] noise() {
        double[] noise = new double[budget.array().size()];
        Arrays.fill(noise, 1);
        for (FarCluster cluster : far) {
            for (int k = 0; k < noise.length; k++) {
                noise[k] += cluster.levels()[budget.mounted().mountOf(k)];
            }
        }
        return noise;
    }

    /** Where the interference came from, in a frame that has ended. */
    List<Source> sources(double frameS) {
        List<Source> sources = new ArrayList<>();
        near.forEach(neighbour -> sources.add(neighbour.source(frameS)));
        far.forEach(cluster -> sources.addAll(cluster.sources()));
        return sources;
    }

    private void consider(Cluster cluster) {
        Optional<FarCluster> whole =
                cluster.hasUserOf(uplink.number()) ? Optional.empty() : FarCluster.of(cluster, budget, turned, sweeps);
        whole.ifPresentOrElse(far::add, () -> open(cluster));
    }

    private void open(Cluster cluster) {
        cluster.halves().forEach(this::consider);
        if (cluster.halves().isEmpty()) {
            for (Transmitter member : cluster.members()) {
                if (isForeign(member)) {
                    follow(member);
                }
            }
        }
    }

    private boolean isForeign(Transmitter transmitter) {
        return transmitter.station() != uplink.number();
    }

    private void followExactly(Transmitter transmitter) {
        Neighbour neighbour = uplink.neighbour(transmitter);
        near.add(neighbour);
        interferers.add(new Interferer(neighbour.sent(), transmitter.bursts(), null));
    }

    private void follow(Transmitter transmitter) {
        Neighbour neighbour = uplink.neighbour(transmitter);
        ChannelVector channel = neighbour.signal().vector(turned, true);
        near.add(neighbour);
        interferers.add(Interferer.held(
                budget, neighbour.sent(), transmitter.bursts(), channel, uplink.startS(), uplink.endS()));
        loads.add(new Load(transmitter.duty(), transmitter.powerW() * channel.power() / channel.antennas()));
    }

    private double error() {
        double variance = 0;
        double bias = 0;
        for (FarCluster cluster : far) {
            variance += cluster.variance();
            bias += cluster.bias();
        }
        return Math.sqrt(variance) + bias;
    }

    /**
     * One step from below towards Tse and Hanly's effective interference, L = 1 + Σ duty · p L / (L + nulls · p). It
     * discounts an interferer that is strong but seldom on the air, or that the receiver nulls.
     */
    private double usualLevel(double before, int nulls) {
        double level = 1;
        for (Load load : loads) {
            level += load.duty() * load.level() * before / (before + nulls * load.level());
        }
        for (FarCluster cluster : far) {
            level += cluster.faintest();
        }
        return level;
    }
}
