package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.ChannelCurve.Sample;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combiner;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.ReceiveArray;

/**
 * Turns a transmission into bits, behind a combiner and among everyone else on the air: the station's other users, and its
 * neighbours'. TDMA at a lone station is its case of one. One thread may use it.
 *
 * <p>Time is cut wherever the SINR may jump or kink: at the corners of a route, where a mount becomes ready, and
 * where anybody starts or stops. A {@link RateQuadrature} then passes over each piece once.
 */
public final class Receiver {
    /** Edges this close, as a share of the interval, are one. Slots that follow each other differ by a nanosecond. */
    private static final double EDGES_TOGETHER = 1e-6;

    /**
     * A slot to decode.
     *
     * @param rateBps its rate as a function of the SINR per watt
     * @param undisturbedBps the same had no neighbour been expected, when a planned rate would have been higher
     * @param compared whether to find what better pointing would have carried, which doubles the cost
     */
    public record Stream(
            Burst burst, DoubleUnaryOperator rateBps, DoubleUnaryOperator undisturbedBps, boolean compared) {}

    /** Part of a burst. {@code own} says whether it is one of a group that the station serves. */
    record Span(double fromS, double toS, double powerW, ChannelCurve channel, boolean own) {}

    private final ReceiveArray receiveArray;
    private final Combiner amongOwn;
    private Combiner amongAll;

    /** What {@link #amongAll} was made for. */
    private Interference heard = Interference.NONE;

    /** The channels of a group whose members are being settled up to one time, each of whom needs those of all. */
    private final Map<SmoothSegment, ChannelCurve> shared = new HashMap<>();

    private double sharedUntilS;
    private @Nullable Steering sharedSteering;

    public Receiver(ReceiveArray receiveArray) {
        this.receiveArray = receiveArray;
        this.amongOwn = combiner(heard);
        this.amongAll = amongOwn;
    }

    /** What arrives between two times, during which no motor gets a command. Bits are good to a relative 10⁻⁴. */
    @SuppressWarnings("ReferenceEquality") // an equal one only costs the work again
    public Reception receive(Stream stream, Steering steering, Interference others, double fromS, double toS) {
        if (others != heard) {
            heard = others;
            amongAll = combiner(others);
        }
        Burst burst = stream.burst();
        boolean shares = !burst.others(fromS, toS).isEmpty();
        if (shares && (toS != sharedUntilS || !steering.isSame(sharedSteering))) {
            shared.clear();
            sharedUntilS = toS;
            sharedSteering = steering;
        }
        Orientation[] unturned = stream.compared() ? steering.withoutTurning(shares ? null : burst.sent, fromS) : null;
        RateQuadrature quadrature = new RateQuadrature(stream);
        double cutBeforeS = fromS;
        for (double cutS : steering.cuts(fromS, toS)) {
            Steering listening = steering.listeningFrom(cutBeforeS);
            Function<SmoothSegment, ChannelCurve> inGroup =
                    part -> inGroup(part, part.channel(listening, true, stream.compared(), unturned));
            for (SmoothSegment part : burst.sent.segments(cutBeforeS, cutS)) {
                List<Span> spans = others.spans(listening, part.fromS(), part.toS());
                boolean disturbed = !spans.isEmpty() || others.raisesNoise();
                // Those who stay longest come first, so that the combiner can keep its work on them.
                spans.sort(Comparator.comparingDouble(span -> -span.toS()));
                ChannelCurve curve;
                if (shares) {
                    addGroup(burst, part, inGroup, spans);
                    curve = shared.computeIfAbsent(part, inGroup);
                } else {
                    curve = part.channel(listening, disturbed, stream.compared(), unturned);
                    curve = disturbed
                            ? curve.interpolated(part.fromS(), part.toS())
                            : listening.swept(part, curve, unturned);
                }
                addOverlaps(quadrature, new Span(part.fromS(), part.toS(), 0, curve, shares), spans, disturbed);
            }
            cutBeforeS = cutS;
        }
        return quadrature.finish();
    }

    private Combiner combiner(Interference others) {
        return new Combiner(
                receiveArray.radio().combining(), receiveArray.array().size(), others.noise());
    }

    /** Lines pay if one is enough, or if neighbours cut the time into many pieces. */
    private ChannelCurve inGroup(SmoothSegment part, ChannelCurve exact) {
        boolean straight =
                !heard.interferers().isEmpty() || exact.change(part.fromS(), part.toS()) <= ChannelCurve.STRAIGHT;
        return new ChannelCurve.Remembered(
                straight ? exact.interpolated(part.fromS(), part.toS()) : exact, new HashMap<>());
    }

    /** Adds the station's other slots as one's decoder hears them during a part of it: without power, once they are cancelled. */
    private void addGroup(
            Burst burst, SmoothSegment during, Function<SmoothSegment, ChannelCurve> channel, List<Span> spans) {
        for (Burst other : burst.others(during.fromS(), during.toS())) {
            boolean cancelled = receiveArray.radio().combining() == Combining.SIC && other.rank < burst.rank;
            for (SmoothSegment part : other.sent.segments(other, during.fromS(), during.toS())) {
                spans.add(new Span(
                        part.fromS(),
                        part.toS(),
                        cancelled ? 0 : other.powerW,
                        shared.computeIfAbsent(part, channel),
                        true));
            }
        }
    }

    /** Adds a piece for each set of spans that are on the air together. */
    private void addOverlaps(RateQuadrature quadrature, Span served, List<Span> spans, boolean disturbed) {
        double toS = served.toS();
        double[] edgesS = new double[2 * spans.size() + 1];
        for (int j = 0; j < spans.size(); j++) {
            edgesS[2 * j] = spans.get(j).fromS();
            edgesS[2 * j + 1] = spans.get(j).toS();
        }
        edgesS[edgesS.length - 1] = toS;
        Arrays.sort(edgesS);
        double closeS = EDGES_TOGETHER * (toS - served.fromS());
        double startS = served.fromS();
        for (double edgeS : edgesS) {
            double endS = toS - edgeS <= closeS ? toS : edgeS;
            if (endS - startS > closeS) {
                quadrature.add(new Overlap(served, spans, (startS + endS) / 2, disturbed), startS, endS);
                startS = endS;
            }
        }
    }

    /** A time in which the served user and the same others are on the air. */
    private final class Overlap implements RateQuadrature.Curve {
        private final Span served;
        private final List<Span> onAir = new ArrayList<>();
        private final List<Span> own = new ArrayList<>();
        private final boolean disturbed;

        /** {@code disturbed} says whether other stations' users may be heard. */
        Overlap(Span served, List<Span> spans, double middleS, boolean disturbed) {
            this.served = served;
            this.disturbed = disturbed;
            for (Span span : spans) {
                if (span.fromS() <= middleS && middleS < span.toS()) {
                    onAir.add(span);
                    if (span.own()) {
                        own.add(span);
                    }
                }
            }
        }

        @Override
        public void gainsAt(double timeS, double[] into) {
            Sample sample = served.channel().at(timeS);
            double undisturbed = own.isEmpty() ? sample.snr() : sinr(amongOwn, sample, own, timeS, Sample::vector);
            into[Reception.SNR] = sample.snr();
            into[Reception.UNDISTURBED] = undisturbed;
            into[Reception.SINR] = disturbed && undisturbed > 0
                    ? Math.min(undisturbed, sinr(amongAll, sample, onAir, timeS, Sample::vector))
                    : undisturbed;
            into[Reception.UNTURNED] = sample.unturned();
            into[Reception.AIMED] = sample.aimed();
            if (served.own()) {
                double unturned =
                        sample.hasArrived() ? undisturbed : sinr(amongOwn, sample, own, timeS, Sample::unturnedVector);
                // With its share of the antennas on it, the user is taken to lose as much to its group as it does now.
                double share = sample.aimed() / (1 + own.size());
                into[Reception.UNTURNED] = unturned;
                into[Reception.AIMED] =
                        sample.unturned() > 0 ? unturned * Math.max(1, share / sample.unturned()) : share;
            }
        }

        private double sinr(
                Combiner combiner,
                Sample sample,
                List<Span> others,
                double timeS,
                Function<Sample, ChannelVector> vector) {
            for (Span other : others) {
                combiner.hear(vector.apply(other.channel().at(timeS)), other.powerW(), other.own());
            }
            return combiner.decode(vector.apply(sample));
        }

        @Override
        public double change(double fromS, double toS) {
            double most = served.channel().change(fromS, toS);
            for (Span other : onAir) {
                most = Math.max(most, other.channel().change(fromS, toS));
            }
            return most;
        }

        @Override
        public boolean isSmooth() {
            boolean smooth = served.channel() instanceof ChannelCurve.Lines;
            for (int i = 0; smooth && i < onAir.size(); i++) {
                smooth = onAir.get(i).channel() instanceof ChannelCurve.Lines;
            }
            return smooth;
        }
    }
}
