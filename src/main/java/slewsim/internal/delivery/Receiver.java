package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Interference.Span;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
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
     * @param timed whether the {@link Reception} must answer for parts of its time, which takes memory
     */
    public record Stream(
            OwnSlot slot,
            DoubleUnaryOperator rateBps,
            DoubleUnaryOperator undisturbedBps,
            boolean compared,
            boolean timed) {}

    private final ReceiveArray receiveArray;
    private final Combiner amongOwn;
    private Combiner amongAll;

    /** What {@link #amongAll} was made for. */
    private Interference heard = Interference.NONE;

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
        Transmission sent = stream.slot().sent();
        Reception reception = new Reception(stream.timed());
        RateQuadrature quadrature = new RateQuadrature(stream, toS - fromS, reception);
        boolean shares = !stream.slot().others(fromS, toS).isEmpty();
        Orientation[] unturned = stream.compared() && !shares ? steering.withoutTurning(sent, fromS) : null;
        Steering arrived = stream.compared() && shares
                ? steering.arrived(receiveArray.mounted().mount(), fromS)
                : null;
        double startS = fromS;
        // The stretch of the latest piece, if nobody else was on the air then and every mount listened.
        Track.Stretch alone = null;
        for (double cutS : steering.cuts(fromS, toS)) {
            Steering listening = steering.listeningFrom(startS);
            while (startS < cutS) {
                Track.Stretch stretch = sent.track().at(startS);
                double endS = Math.min(cutS, stretch.untilS());
                List<Span> spans = others.spans(listening, startS, endS);
                boolean disturbed = !spans.isEmpty() || others.raisesNoise();
                boolean continuous =
                        spans.isEmpty() && alone != null && alone.leg().equals(stretch.leg());
                alone = spans.isEmpty() && !shares && !steering.mutes() ? stretch : null;
                // Those who stay longest come first, so that the combiner can keep its work on them.
                spans.sort(Comparator.comparingDouble(span -> -span.toS()));
                if (shares) {
                    Span served = own(stream, stream.slot(), listening, arrived, startS, endS)
                            .get(0);
                    for (OwnSlot other : stream.slot().others(startS, endS)) {
                        spans.addAll(own(stream, other, listening, arrived, startS, endS));
                    }
                    addOverlaps(quadrature, served, spans, disturbed, false);
                } else {
                    ChannelCurve curve =
                            new SmoothSegment(sent, stretch, listening, disturbed, stream.compared(), unturned);
                    Span served = new Span(startS, endS, 0, disturbed ? curve.interpolated(startS, endS) : curve, null);
                    addOverlaps(quadrature, served, spans, disturbed, continuous);
                }
                startS = endS;
            }
        }
        return reception;
    }

    private Combiner combiner(Interference others) {
        return new Combiner(
                receiveArray.radio().combining(), receiveArray.array().size(), others.noise());
    }

    /** One of the station's slots between two times, as a stream's decoder hears it: without power, once it is cancelled. */
    private List<Span> own(
            Stream stream, OwnSlot slot, Steering steering, @Nullable Steering arrived, double fromS, double toS) {
        boolean cancelled = receiveArray.radio().combining() == Combining.SIC
                && slot.rank() < stream.slot().rank();
        boolean chopped = !heard.interferers().isEmpty();
        boolean whole = slot.equals(stream.slot());
        double untilS = whole ? toS : Math.min(toS, slot.burst().toS());
        List<Span> spans = new ArrayList<>(1);
        for (double startS = whole ? fromS : Math.max(fromS, slot.burst().fromS()); startS < untilS; ) {
            Track.Stretch stretch = slot.sent().track().at(startS);
            double endS = Math.min(untilS, stretch.untilS());
            ChannelCurve curve = slot.sent().inGroup(stretch, steering, stream.compared(), chopped, startS, endS);
            spans.add(new Span(
                    startS,
                    endS,
                    cancelled ? 0 : slot.burst().powerW(),
                    curve,
                    arrived == null ? curve : slot.sent().inGroup(stretch, arrived, false, chopped, startS, endS)));
            startS = endS;
        }
        return spans;
    }

    /** Adds a piece for each set of spans that are on the air together. */
    private void addOverlaps(
            RateQuadrature quadrature, Span served, List<Span> spans, boolean disturbed, boolean continuous) {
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
                quadrature.add(new Overlap(served, spans, (startS + endS) / 2, disturbed), startS, endS, continuous);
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
                    if (span.arrived() != null) {
                        own.add(span);
                    }
                }
            }
        }

        @Override
        public void gainsAt(double timeS, double[] into) {
            ChannelCurve.Sample sample = served.channel().at(timeS);
            double undisturbed = own.isEmpty() ? sample.snr() : sinr(amongOwn, own, timeS, false);
            into[Reception.SNR] = sample.snr();
            into[Reception.UNDISTURBED] = undisturbed;
            into[Reception.SINR] = disturbed && undisturbed > 0
                    ? Math.min(undisturbed, sinr(amongAll, onAir, timeS, false))
                    : undisturbed;
            into[Reception.UNTURNED] = sample.unturned();
            into[Reception.AIMED] = sample.aimed();
            ChannelCurve arrived = served.arrived();
            if (arrived != null) {
                @SuppressWarnings("ReferenceEquality") // it is the very curve unless a mount is turning
                double unturned = arrived == served.channel() ? undisturbed : sinr(amongOwn, own, timeS, true);
                // With its share of the antennas on it, the user is taken to lose as much to its group as it does now.
                double snr = arrived.at(timeS).snr();
                double shared = sample.aimed() / (1 + own.size());
                into[Reception.UNTURNED] = unturned;
                into[Reception.AIMED] = snr > 0 ? unturned * Math.max(1, shared / snr) : shared;
            }
        }

        private double sinr(Combiner combiner, List<Span> others, double timeS, boolean arrived) {
            for (Span other : others) {
                combiner.hear(other.at(timeS, arrived), other.powerW(), other.arrived() != null);
            }
            return combiner.decode(served.at(timeS, arrived));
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
