package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Interference;
import slewsim.internal.delivery.Interferer;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.link.Source;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.network.FarInterferenceEstimator.FarInterference;
import slewsim.internal.sim.network.Medium.Transmitter;

/**
 * Sorts the other stations' transmitters, for one pointing of an array, into interferers that are followed one by one
 * and {@link FarInterference}s that count as noise.
 *
 * <p>It opens the far interference with the largest error until the standard error of all that is left is small beside the
 * usual noise and interference. A crowd opens into its halves, a small one into its users, and a user becomes an interferer.
 * So users beyond some distance cost next to nothing. That distance is long where far links may have a line of sight or a deep shadow.
 */
final class InterfererSelection {
    /** Up to this many transmitters on a band are all followed exactly. */
    private static final int FEW = 32;

    /** Those with this share of the largest error are opened with it, so that the sums over all are taken seldom. */
    private static final double TOGETHER = 0.7;

    /** An interferer's share of the frame, and its power at one antenna meanwhile, over the noise. */
    private record Load(double duty, double level) {}

    /** An interferer, with what comes along each path if it transmits as planned. */
    private record Near(Transmitter transmitter, List<Source> sources) {}

    private final Links links;
    private final int station;
    private final ReceiveArray receiveArray;
    private final Orientation[] turned;
    private final FarInterferenceEstimator estimator;
    private final List<Near> near = new ArrayList<>();
    private final List<Interferer> interferers = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final PriorityQueue<FarInterference> far =
            new PriorityQueue<>((one, other) -> Double.compare(other.error(), one.error()));

    private final Interference interference;

    /** {@code turned} is where each mount comes to rest, and {@code sweeps} whether one receives on its way there. */
    InterfererSelection(
            Links links, int station, Medium medium, NetworkSpec spec, Orientation[] turned, boolean sweeps) {
        this.links = links;
        this.station = station;
        this.receiveArray = links.receiveArray();
        this.turned = turned;
        this.estimator = new FarInterferenceEstimator(receiveArray, turned, sweeps);

        if (spec.farErrorDb() == 0 || medium.size() <= FEW) {
            medium.transmitters().stream().filter(this::isForeign).forEach(this::followExactly);
        } else {
            medium.trees().forEach(this::consider);
            openUntil(Decibels.toLinear(spec.farErrorDb()) - 1);
        }
        this.interference = new Interference(interferers, noise());
    }

    Interference interference() {
        return interference;
    }

    /** Until the error is within a share of the usual level. */
    private void openUntil(double share) {
        int nulls = receiveArray.radio().combining().whitens()
                ? receiveArray.array().size()
                : 1;
        double usual = 1;
        while (!far.isEmpty()) {
            usual = usualLevel(usual, nulls);
            if (error() <= share * usual) {
                break;
            }
            double enough = TOGETHER * far.element().error();
            do {
                far.remove().open().run();
            } while (!far.isEmpty() && far.element().error() > enough);
        }
    }

    /** Each antenna's noise with the far interference, over the noise alone. */
    private double[] noise() {
        double[] noise = new double[receiveArray.array().size()];
        Arrays.fill(noise, 1);
        for (FarInterference summed : far) {
            for (int k = 0; k < noise.length; k++) {
                noise[k] += summed.levels()[receiveArray.mounted().mountOf(k)];
            }
        }
        return noise;
    }

    /** Where the interference came from, in a frame that has ended. */
    List<InterferenceMeter.Heard> arrivals(double frameS) {
        List<InterferenceMeter.Heard> heard = new ArrayList<>();
        for (Near one : near) {
            double energyJ = one.transmitter().bursts().stream()
                    .mapToDouble(Burst::energyJ)
                    .sum();
            double share = energyJ / frameS / one.transmitter().meanW();
            for (Source source : one.sources()) {
                heard.add(new InterferenceMeter.Heard(one.transmitter().user(), source.times(share)));
            }
        }
        far.forEach(summed -> summed.sources().forEach(source -> heard.add(new InterferenceMeter.Heard(null, source))));
        return heard;
    }

    private void consider(TransmitterTree crowd) {
        Runnable open = () -> open(crowd);
        Optional<FarInterference> whole = crowd.stations().get(station) ? Optional.empty() : estimator.of(crowd, open);

        whole.ifPresentOrElse(far::add, open);
    }

    private void open(TransmitterTree crowd) {
        crowd.halves().forEach(this::consider);
        if (crowd.halves().isEmpty()) {
            for (Transmitter member : crowd.members()) {
                if (isForeign(member)) {

                    Near one = new Near(member, sources(member));
                    far.add(estimator.of(member, one.sources(), () -> follow(one)));
                }
            }
        }
    }

    private boolean isForeign(Transmitter transmitter) {
        return transmitter.station() != station;
    }

    private List<Source> sources(Transmitter one) {
        return links.sources(one.user(), one.positionM(), one.meanW());
    }

    private void followExactly(Transmitter transmitter) {
        near.add(new Near(transmitter, sources(transmitter)));
        interferers.add(Interferer.exact(links.overheard(transmitter.user()), transmitter.bursts()));
    }

    private void follow(Near one) {
        Transmitter transmitter = one.transmitter();

        Transmission sent = links.overheard(transmitter.user());
        ChannelVector channel = sent.first().vector(turned);
        near.add(one);
        interferers.add(Interferer.held(
                sent, transmitter.bursts(), channel, links.site().startS(), links.endS()));
        loads.add(new Load(transmitter.duty(), transmitter.powerW() * channel.power() / channel.antennas()));
    }

    private double error() {
        double variance = 0;
        double bias = 0;
        for (FarInterference summed : far) {
            variance += summed.variance();
            bias += summed.bias();
        }
        return Math.sqrt(variance) + bias;
    }

    /**
     * One step towards Tse and Hanly's effective interference, L = 1 + Σ duty · p L / (L + nulls · p). It discounts an
     * interferer that is strong but seldom on the air, or that the receiver nulls. Far interference counts as no more than L does,
     * since it may turn out to be one such.
     */
    private double usualLevel(double before, int nulls) {
        double level = 1;
        for (Load load : loads) {
            level += load.duty() * load.level() * before / (before + nulls * load.level());
        }
        for (FarInterference summed : far) {
            level += summed.faintest() * before / (before + nulls * summed.error());
        }
        return level;
    }
}
