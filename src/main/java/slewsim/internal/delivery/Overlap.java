package slewsim.internal.delivery;

import java.util.Arrays;
import java.util.List;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;

/** A time in which the served user and the same interferers are on the air. Its γ is the SINR per watt. */
final class Overlap extends SnrCurve {
    /** Part of an interferer's burst. */
    record Span(double fromS, double toS, double powerW, VectorCurve channel) {}

    private final Combining combining;
    private final double[] noise;
    private final VectorCurve served;
    private final List<Span> others;
    private final double[] powersW;

    Overlap(Combining combining, double[] noise, VectorCurve served, List<Span> others) {
        this.combining = combining;
        this.noise = noise;
        this.served = served;
        this.others = others;
        this.powersW = new double[others.size()];
        Arrays.setAll(powersW, j -> others.get(j).powerW());
    }

    @Override
    double snrPerWatt(double timeS) {
        return sinrPerWatt(served.at(timeS), timeS);
    }

    boolean hasInterferers() {
        return !others.isEmpty();
    }

    /** The interference that is left after combining, over the noise; NaN if nothing of the user is received. */
    double residual(double timeS) {
        ChannelVector channel = served.at(timeS);
        return channel.power() / sinrPerWatt(channel, timeS) - 1;
    }

    @Override
    double change(double fromS, double toS) {
        double most = served.change(fromS, toS);
        for (Span other : others) {
            most = Math.max(most, other.channel().change(fromS, toS));
        }
        return most;
    }

    private double sinrPerWatt(ChannelVector channel, double timeS) {
        ChannelVector[] channels = new ChannelVector[powersW.length];
        for (int j = 0; j < channels.length; j++) {
            channels[j] = others.get(j).channel().at(timeS);
        }
        return combining.sinrPerWatt(channel, channels, powersW, noise);
    }
}
