package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import slewsim.internal.delivery.Interferer;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.LinkBudget;

/**
 * Sorts the other stations' transmitters, for one pointing of an array, into interferers that are followed one by one
 * and {@link Lump}s that count as noise.
 *
 * <p>It opens the lump with the largest error until the standard error of all that are left is small beside the usual
 * noise and interference. A cluster opens into its halves, a small one into its users, and a user becomes an
 * interferer. So users beyond some distance cost next to nothing. That distance is long where far links may have a line of sight or a deep shadow.
 */
final class Hearing {
    /** Up to this many transmitters on a band are all followed exactly. */
    private static final int FEW = 32;

    /** Lumps with this share of the largest error are opened with it, so that the sums over all are taken seldom. */
    private static final double TOGETHER = 0.7;

    /** An interferer's share of the frame, and its power at one antenna meanwhile, over the noise. */
    private record Load(double duty, double level) {}

    private final Uplink uplink;
    private final LinkBudget budget;
    private final Orientation[] turned;
    private final Lumping lumping;
    private final List<Neighbour> near = new ArrayList<>();
    private final List<Interferer> interferers = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final PriorityQueue<Lump> far =
            new PriorityQueue<>((one, other) -> Double.compare(other.error(), one.error()));

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    Hearing(Uplink uplink, Medium medium, NetworkSpec spec, Orientation[] turned, boolean sweeps) {
        this.uplink = uplink;
        this.budget = uplink.budget();
        this.turned = turned;
        this.lumping = new Lumping(budget, turned, sweeps);

        if (spec.farErrorDb() == 0 || medium.size() <= FEW) {
            medium.transmitters().stream().filter(this::isForeign).forEach(this::followExactly);
            return;
        }
        medium.clusters().forEach(this::consider);
        double share = Decibels.toLinear(spec.farErrorDb()) - 1;
        int nulls = spec.combining() == Combining.MMSE ? budget.array().size() : 1;
        double usual = 1;
        while (!far.isEmpty()) {
            usual = usualLevel(usual, nulls);
            double error = error();
            if (error <= share * usual) {
                break;
            }
            double enough = TOGETHER * far.element().error();
            do {
                far.remove().open().run();
            } while (!far.isEmpty() && far.element().error() > enough);
        }
    }

    List<Interferer> interferers() {
        return interferers;
    }

    /** Each antenna's noise with the lumps, over the noise alone. */
    double[] noise() {
        double[] noise = new double[budget.array().size()];
        Arrays.fill(noise, 1);
        for (Lump lump : far) {
            for (int k = 0; k < noise.length; k++) {
                noise[k] += lump.levels()[budget.mounted().mountOf(k)];
            }
        }
        return noise;
    }

    /** Where the interference came from, in a frame that has ended. */
    List<InterferenceMeter.Heard> arrivals(double frameS) {
        List<InterferenceMeter.Heard> heard = new ArrayList<>();
        near.forEach(
                one -> heard.add(new InterferenceMeter.Heard(one.transmitter().user(), one.source(frameS))));
        far.forEach(lump -> lump.sources().forEach(source -> heard.add(new InterferenceMeter.Heard(null, source))));
        return heard;
    }

    private void consider(Cluster cluster) {
        Runnable open = () -> open(cluster);
        Optional<Lump> whole = cluster.hasUserOf(uplink.number()) ? Optional.empty() : lumping.of(cluster, open);

        whole.ifPresentOrElse(far::add, open);
    }

    private void open(Cluster cluster) {
        cluster.halves().forEach(this::consider);
        if (cluster.halves().isEmpty()) {
            for (Transmitter member : cluster.members()) {
                if (isForeign(member)) {

                    far.add(lumping.of(member, uplink.pathFrom(member), () -> follow(member)));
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
        for (Lump lump : far) {
            variance += lump.variance();
            bias += lump.bias();
        }
        return Math.sqrt(variance) + bias;
    }

    /**
     * One step towards Tse and Hanly's effective interference, L = 1 + Σ duty · p L / (L + nulls · p). It discounts an
     * interferer that is strong but seldom on the air, or that the receiver nulls. A lump counts as no more than L does,
     * since it may turn out to be one such.
     */
    private double usualLevel(double before, int nulls) {
        double level = 1;
        for (Load load : loads) {
            level += load.duty() * load.level() * before / (before + nulls * load.level());
        }
        for (Lump lump : far) {
            level += lump.faintest() * before / (before + nulls * lump.error());
        }
        return level;
    }
}
