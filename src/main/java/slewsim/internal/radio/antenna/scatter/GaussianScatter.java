package slewsim.internal.radio.antenna.scatter;

import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.scatter.ScatterRays.Axis;

/**
 * A pattern's mean over one Gaussian spread, to 0.3 dB wherever it is within 20 dB of the peak. It is the sum over a grid of
 * rays, as small as {@link NodeCounts} allows. Only an edge, which no such grid can place, takes an {@link AdaptiveQuadrature}.
 */
public final class GaussianScatter extends ScatterGain {
    /** The spreads of one pattern, with what they share. Any thread may ask. */
    public static final class Spreads {
        private static final int RECENT = 8191;

        private final RadiationPattern pattern;
        private final NodeCounts counts;
        private final GainFunction table;

        /** Those that were asked for lately, by their hashes. Far users share a few spreads. Threads may race to replace one. */
        private final @Nullable GaussianScatter[] recent = new GaussianScatter[RECENT];

        /** Takes 200,000 to 2 million samples of the pattern. */
        public Spreads(RadiationPattern pattern) {
            this.pattern = pattern;
            this.counts = new NodeCounts(pattern);
            this.table = GainTable.of(pattern);
        }

        public ScatterGain over(AngularSpread.Gaussian spread) {
            double azimuthRad = rounded(spread.azimuthRad());
            double elevationRad = rounded(spread.elevationRad());
            int slot = Math.floorMod(31 * Double.hashCode(azimuthRad) + Double.hashCode(elevationRad), RECENT);
            GaussianScatter scatter = recent[slot];
            if (scatter == null || scatter.azimuthRad != azimuthRad || scatter.elevationRad != elevationRad) {
                scatter = new GaussianScatter(this, azimuthRad, elevationRad);
                recent[slot] = scatter;
            }
            return scatter;
        }

        /** To eight bits, which moves a mean by at most 0.04 dB. A moving user's spread then keeps its grids for a while. */
        private static double rounded(double deviationRad) {
            return Double.longBitsToDouble((Double.doubleToRawLongBits(deviationRad) + (1L << 43)) & -(1L << 44));
        }
    }

    /** The nodes of {@link ScatterRays} on an axis that meets an edge. */
    private static final int AT_AN_EDGE = 12;

    private final RadiationPattern pattern;
    private final GainFunction gain;
    private final double azimuthRad;
    private final double elevationRad;
    private final int[] azimuths;
    private final int[] elevations;
    private final @Nullable Quadrature[] byZone = new Quadrature[NodeCounts.ZONES];

    @FunctionalInterface
    private interface Quadrature {
        double mean(Orientation user);
    }

    private GaussianScatter(Spreads all, double azimuthRad, double elevationRad) {
        this.pattern = all.pattern;
        this.azimuthRad = azimuthRad;
        this.elevationRad = elevationRad;
        this.azimuths = all.counts.of(azimuthRad);
        this.elevations = all.counts.of(elevationRad);
        // A lone ray does not average the table's errors out.
        this.gain = azimuths[0] == 1 && elevations[0] == 1 ? pattern::shape : all.table;
    }

    @Override
    double meanShape(Orientation user) {
        double position = NodeCounts.zone(user.boresight().getZ());
        int zone = (int) position;
        double mean = quadrature(zone).mean(user);
        return position == zone || isLikeNext(zone)
                ? mean
                : mean + (position - zone) * (quadrature(zone + 1).mean(user) - mean);
    }

    @Override
    ScatterRays newRays() {
        Axis azimuth = axis(azimuthRad, azimuths[0]);
        Axis elevation = axis(elevationRad, elevations[0]);
        int zones = 0;
        while (zones < byZone.length && azimuths[zones] <= azimuth.size() && elevations[zones] <= elevation.size()) {
            zones++;
        }
        return new ScatterRays(this, gain, azimuth, elevation, zones);
    }

    private Axis axis(double spreadRad, int count) {
        return Axis.gaussian(spreadRad, count == NodeCounts.EDGE ? AT_AN_EDGE : count, pattern.featureRad());
    }

    private boolean isLikeNext(int zone) {
        return meetsEdge(zone) || (azimuths[zone] == azimuths[zone + 1] && elevations[zone] == elevations[zone + 1]);
    }

    private boolean meetsEdge(int zone) {
        return Math.max(azimuths[zone], elevations[zone]) == NodeCounts.EDGE;
    }

    private Quadrature quadrature(int zone) {
        Quadrature made = byZone[zone];
        if (made == null) {
            made = meetsEdge(zone) ? new AdaptiveQuadrature(pattern, azimuthRad, elevationRad)::mean : grid(zone);
            byZone[zone] = made;
        }
        return made;
    }

    private Quadrature grid(int zone) {
        Nodes across = Nodes.gaussian(azimuths[zone], azimuthRad);
        Nodes upwards = Nodes.gaussian(elevations[zone], elevationRad);
        return user -> Nodes.sum(gain, across, upwards, user, null);
    }
}
