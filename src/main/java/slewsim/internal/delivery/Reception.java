package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Channel;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;

/**
 * What a station receives among interferers, while its motors get no command. It cuts time as a {@link Receiver} does,
 * and also wherever an interferer starts, stops or turns a corner. It reads their bursts, so it can answer for any time
 * that has passed.
 */
public final class Reception {

    /** Edges this close, as a share of the interval, are one. Slots that follow each other differ by a nanosecond. */
    private static final double EDGES_TOGETHER = 1e-6;

    /** An overlap, with its start and its end. */
    private record Piece(Overlap overlap, double fromS, double toS) {}

    /** The pieces of one user's time on the air. */
    private record Cut(Channel channel, double fromS, double toS, List<Piece> pieces) {}

    private final Receiver receiver;
    private final Combining combining;
    private final Motor[] motors;
    private final List<Interferer> interferers;
    private final double[] noise;
    private final double restFromS;

    /** The latest, since a slot's bits, its SINR and its residual are asked for one after another. */
    private @Nullable Cut latest;

    /** {@code noise} is each antenna's over σ², with the far users who are not among the interferers. */
    public Reception(
            Receiver receiver, Combining combining, Motor[] motors, List<Interferer> interferers, double[] noise) {
        this.receiver = receiver;
        this.combining = combining;
        this.motors = motors;
        this.interferers = interferers;
        this.noise = noise;
        this.restFromS =
                Arrays.stream(motors).mapToDouble(Motor::readyAtS).max().orElseThrow();
    }

    /** The bits that a transmission carries between two times. */
    public double bits(Transmission sent, double fromS, double toS) {
        double bits = 0;
        for (Piece piece : pieces(sent, fromS, toS)) {
            bits += piece.overlap().bits(sent.rateBps(), piece.fromS(), piece.toS());
        }
        return bits;
    }

    /** Whether anybody else is heard during a transmission between two times. */
    public boolean isDisturbed(Transmission sent, double fromS, double toS) {
        return Arrays.stream(noise).anyMatch(level -> level > 1)
                || pieces(sent, fromS, toS).stream()
                        .anyMatch(piece -> piece.overlap().hasInterferers());
    }

    /** What a transmission meets between two times, from one sample of each set of interferers. */
    public Residual residual(Transmission sent, double fromS, double toS) {
        Residual total = Residual.NONE;
        for (Piece piece : pieces(sent, fromS, toS)) {
            double level = piece.overlap().residual((piece.fromS() + piece.toS()) / 2);
            if (Double.isFinite(level)) {
                total = total.plus(1, Residual.of(Math.max(0, level), piece.toS() - piece.fromS()));
            }
        }
        return total;
    }

    /** Roughly, the integral of the interference at each antenna, over the noise. A mute antenna measures too. */
    public double[] interference(double fromS, double toS) {
        double[] sums = new double[noise.length];
        Arrays.setAll(sums, k -> (noise[k] - 1) * (toS - fromS));
        for (Overlap.Span span : spans(motors, fromS, toS)) {
            ChannelVector channel = span.channel().at((span.fromS() + span.toS()) / 2);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += span.powerW() * channel.power(k) * (span.toS() - span.fromS());
            }
        }
        return sums;
    }

    private List<Piece> pieces(Transmission sent, double fromS, double toS) {
        if (latest != null
                && latest.channel().equals(sent.channel())
                && latest.fromS() == fromS
                && latest.toS() == toS) {
            return latest.pieces();
        }
        List<Piece> pieces = new ArrayList<>();
        double startS = fromS;
        for (double cutS : receiver.cuts(motors, fromS, toS)) {
            while (startS < cutS) {
                Track.Stretch stretch = sent.track().at(startS);
                double endS = Math.min(cutS, stretch.untilS());
                @Nullable Motor[] listening = receiver.listening(motors, startS);
                if (Arrays.stream(listening).anyMatch(Objects::nonNull)) {
                    VectorCurve served = VectorCurve.of(
                            new SmoothSegment(receiver.budget(), sent, stretch, listening), startS, endS);
                    cut(served, spans(listening, startS, endS), startS, endS, pieces);
                }
                startS = endS;
            }
        }
        latest = new Cut(sent.channel(), fromS, toS, pieces);
        return pieces;
    }

    /** Adds a piece for each set of spans that are on the air together. */
    private void cut(VectorCurve served, List<Overlap.Span> spans, double fromS, double toS, List<Piece> pieces) {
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
                List<Overlap.Span> onAir = new ArrayList<>();
                for (Overlap.Span span : spans) {
                    if (span.fromS() <= middleS && middleS < span.toS()) {
                        onAir.add(span);
                    }
                }
                pieces.add(new Piece(new Overlap(combining, noise, served, onAir), startS, endS));
                startS = endS;
            }
        }
    }

    /** The parts of the interferers' bursts that lie between two times, cut at the corners of their tracks. */
    private List<Overlap.Span> spans(@Nullable Motor[] listening, double fromS, double toS) {
        List<Overlap.Span> spans = new ArrayList<>();
        for (Interferer interferer : interferers) {
            for (Burst burst : interferer.bursts()) {
                double untilS = Math.min(toS, burst.toS());
                for (double startS = Math.max(fromS, burst.fromS()); startS < untilS; ) {
                    Track.Stretch stretch = interferer.source().track().at(startS);
                    double endS = Math.min(untilS, stretch.untilS());
                    spans.add(new Overlap.Span(
                            startS, endS, burst.powerW(), curve(interferer, stretch, listening, startS, endS)));
                    startS = endS;
                }
            }
        }
        return spans;
    }

    private VectorCurve curve(
            Interferer interferer, Track.Stretch stretch, @Nullable Motor[] listening, double fromS, double toS) {
        Interferer.Sample sample = interferer.sample();
        return sample != null
                        && fromS >= restFromS
                        && toS <= sample.untilS()
                        && sample.leg().equals(stretch.leg())
                ? new VectorCurve.Held(sample.channel())
                : VectorCurve.of(
                        new SmoothSegment(receiver.budget(), interferer.source(), stretch, listening), fromS, toS);
    }
}
