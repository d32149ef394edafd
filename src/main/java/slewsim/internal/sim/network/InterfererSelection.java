package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Interferer;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.link.Source;
import slewsim.internal.sim.network.FarInterferenceEstimator.FarInterference;
import slewsim.internal.sim.network.Medium.Transmitter;

/**
 * Sorts the other stations' transmitters, for one pointing of an array, into interferers that are followed one by one
 * and {@link FarInterference}s that count as noise.
 *
 * <p>It opens the lump with the largest error until the standard error of all that are left is small beside the usual
 * noise and interference. A cluster opens into its halves, a small one into its users, and a user becomes an
 * interferer. So users beyond some distance cost next to nothing. That distance is long where far links may have a line of sight or a deep shadow.
 */
final class InterfererSelection {
    /** Up to this many transmitters on a band are all followed exactly. */
    private static final int FEW = 32;

    /** Lumps with this share of the largest error are opened with it, so that the sums over all are taken seldom. */
    private static final double TOGETHER = 0.7;

    /** An interferer's share of the frame, and its power at one antenna meanwhile, over the noise. */
    private record Load(double duty, double level) {}

    private final StationReceiver receiver;
    private final ReceiveArray receiveArray;
    private final Orientation[] turned;
    private final FarInterferenceEstimator estimator;
    private final List<StationReceiver.Neighbour> near = new ArrayList<>();
    private final List<Interferer> interferers = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final PriorityQueue<FarInterference> far =
            new PriorityQueue<>((one, other) -> Double.compare(other.error(), one.error()));

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    InterfererSelection(
            StationReceiver receiver, Medium medium, NetworkSpec spec, Orientation[] turned, boolean sweeps) {
        this.receiver = receiver;
        this.receiveArray = receiver.receiveArray();
        this.turned = turned;
        this.estimator = new FarInterferenceEstimator(receiveArray, turned, sweeps);

        if (spec.farErrorDb() == 0 || medium.size() <= FEW) {
            medium.transmitters().stream().filter(this::isForeign).forEach(this::followExactly);
            return;
        }
        medium.clusters().forEach(this::consider);
        double share = Decibels.toLinear(spec.farErrorDb()) - 1;
        int nulls = receiveArray.radio().combining().whitens()
                ? receiveArray.array().size()
                : 1;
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
        double[] noise = new double[receiveArray.array().size()];
        Arrays.fill(noise, 1);
        for (FarInterference lump : far) {
            for (int k = 0; k < noise.length; k++) {
                noise[k] += lump.levels()[receiveArray.mounted().mountOf(k)];
            }
        }
        return noise;
    }

    /** Where the interference came from, in a frame that has ended. */
    List<InterferenceMeter.Heard> arrivals(double frameS) {
        List<InterferenceMeter.Heard> heard = new ArrayList<>();
        for (StationReceiver.Neighbour one : near) {
            double energyJ = one.transmitter().bursts().stream()
                    .mapToDouble(Burst::energyJ)
                    .sum();
            for (Source source : one.perWatt()) {
                heard.add(new InterferenceMeter.Heard(one.transmitter().user(), source.times(energyJ / frameS)));
            }
        }
        far.forEach(lump -> lump.sources().forEach(source -> heard.add(new InterferenceMeter.Heard(null, source))));
        return heard;
    }

    private void consider(TransmitterTree cluster) {
        Runnable open = () -> open(cluster);
        Optional<FarInterference> whole =
                cluster.hasUserOf(receiver.number()) ? Optional.empty() : estimator.of(cluster, open);

        whole.ifPresentOrElse(far::add, open);
    }

    private void open(TransmitterTree cluster) {
        cluster.halves().forEach(this::consider);
        if (cluster.halves().isEmpty()) {
            for (Transmitter member : cluster.members()) {
                if (isForeign(member)) {

                    far.add(estimator.of(
                            member, receiver.sources(member, member.duty() * member.powerW()), () -> follow(member)));
                }
            }
        }
    }

    private boolean isForeign(Transmitter transmitter) {
        return transmitter.station() != receiver.number();
    }

    private void followExactly(Transmitter transmitter) {
        StationReceiver.Neighbour neighbour = receiver.neighbour(transmitter);
        near.add(neighbour);
        interferers.add(Interferer.exact(neighbour.sent(), transmitter.bursts()));
    }

    private void follow(Transmitter transmitter) {

        StationReceiver.Neighbour neighbour = receiver.neighbour(transmitter);
        ChannelVector channel = neighbour.link().vector(turned);
        near.add(neighbour);
        interferers.add(
                Interferer.held(neighbour.sent(), transmitter.bursts(), channel, receiver.startS(), receiver.endS()));
        loads.add(new Load(transmitter.duty(), transmitter.powerW() * channel.power() / channel.antennas()));
    }

    private double error() {
        double variance = 0;
        double bias = 0;
        for (FarInterference lump : far) {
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
        for (FarInterference lump : far) {
            level += lump.faintest() * before / (before + nulls * lump.error());
        }
        return level;
    }
}
