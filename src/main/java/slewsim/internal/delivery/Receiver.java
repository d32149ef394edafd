package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;

/**
 * Turns a transmission into bits, behind a combiner and among everyone else on the air. TDMA at a lone station is its case
 * of one.
 *
 * <p>Time is cut wherever the SINR may jump or kink: at the corners of a route, where a mount becomes ready or stops, and
 * where anybody starts or stops. A {@link RateQuadrature} then passes over each piece once.
 */
public record Receiver(Combining combining) {
    /** Edges this close, as a share of the interval, are one. Slots that follow each other differ by a nanosecond. */
    private static final double EDGES_TOGETHER = 1e-6;

    /**
     * A transmission to decode.
     *
     * @param rateBps its rate as a function of the SINR per watt
     * @param undisturbedBps the same had no neighbour been expected, when a planned rate would have been higher
     * @param compared whether to find what better pointing would have carried, which doubles the cost
     * @param timed whether the {@link Reception} must answer for parts of its time, which takes memory
     */
    public record Stream(
            Transmission sent,
            DoubleUnaryOperator rateBps,
            DoubleUnaryOperator undisturbedBps,
            boolean compared,
            boolean timed) {
        /** One of which only the bits are wanted. */
        public static Stream plain(Transmission sent, DoubleUnaryOperator rateBps) {
            return new Stream(sent, rateBps, rateBps, false, false);
        }
    }

    /** What arrives between two times, during which no motor gets a command. Bits are good to a relative 10⁻⁴. */
    public Reception receive(Stream stream, Steering steering, Interference others, double fromS, double toS) {
        Transmission sent = stream.sent();
        Reception reception = new Reception(stream.timed());
        RateQuadrature quadrature = new RateQuadrature(stream, toS - fromS, reception);
        Orientation[] unturned = stream.compared() ? steering.withoutTurning(sent, fromS) : null;
        double startS = fromS;
        for (double cutS : steering.cuts(fromS, toS)) {
            Steering listening = steering.listeningFrom(startS);
            while (startS < cutS) {
                Track.Stretch stretch = sent.track().at(startS);
                double endS = Math.min(cutS, stretch.untilS());
                List<Interference.Span> spans = others.spans(listening, startS, endS);
                boolean alone = spans.isEmpty() && !others.raisesNoise();
                ChannelCurve served = new SmoothSegment(sent, stretch, listening, !alone, stream.compared(), unturned);
                if (alone) {
                    quadrature.add(new Overlap(served, spans, Interference.NONE), startS, endS);
                } else {
                    addOverlaps(quadrature, served.interpolated(startS, endS), spans, others, startS, endS);
                }
                startS = endS;
            }
        }
        return reception;
    }

    /** Adds a piece for each set of spans that are on the air together. */
    private void addOverlaps(
            RateQuadrature quadrature,
            ChannelCurve served,
            List<Interference.Span> spans,
            Interference others,
            double fromS,
            double toS) {
        double[] edgesS = new double[2 * spans.size() + 1];
        for (int j = 0; j < spans.size(); j++) {
            edgesS[2 * j] = spans.get(j).fromS();
            edgesS[2 * j + 1] = spans.get(j).toS();
        }
        edgesS[edgesS.length - 1] = toS;
        Arrays.sort(edgesS);
        double closeS = EDGES_TOGETHER * (toS - fromS);
        double startS = fromS;
        for (double edgeS : edgesS) {
            double endS = toS - edgeS <= closeS ? toS : edgeS;
            if (endS - startS > closeS) {
                double middleS = (startS + endS) / 2;
                List<Interference.Span> onAir = new ArrayList<>();
                for (Interference.Span span : spans) {
                    if (span.fromS() <= middleS && middleS < span.toS()) {
                        onAir.add(span);
                    }
                }
                quadrature.add(new Overlap(served, onAir, others), startS, endS);
                startS = endS;
            }
        }
    }

    /** A time in which the served user and the same others are on the air. */
    private final class Overlap implements RateQuadrature.Curve {
        private final ChannelCurve served;
        private final List<Interference.Span> onAir;
        private final double[] noise;
        private final double[] powersW;

        Overlap(ChannelCurve served, List<Interference.Span> onAir, Interference others) {
            this.served = served;
            this.onAir = onAir;
            this.noise = others.noise();
            this.powersW = new double[onAir.size()];
            Arrays.setAll(powersW, j -> onAir.get(j).powerW());
        }

        @Override
        public void gainsAt(double timeS, double[] into) {
            ChannelCurve.Sample sample = served.at(timeS);
            double sinr = sample.snr();
            if (noise.length > 0 && sinr > 0) {
                ChannelVector[] channels = new ChannelVector[powersW.length];
                for (int j = 0; j < channels.length; j++) {
                    channels[j] = onAir.get(j).channel().at(timeS).vector();
                }
                sinr = Math.min(sinr, combining.sinrPerWatt(sample.vector(), channels, powersW, noise));
            }
            into[Reception.SINR] = sinr;
            into[Reception.SNR] = sample.snr();
            into[Reception.UNTURNED] = sample.unturned();
            into[Reception.AIMED] = sample.aimed();
        }

        @Override
        public double change(double fromS, double toS) {
            double most = served.change(fromS, toS);
            for (Interference.Span other : onAir) {
                most = Math.max(most, other.channel().change(fromS, toS));
            }
            return most;
        }
    }
}
