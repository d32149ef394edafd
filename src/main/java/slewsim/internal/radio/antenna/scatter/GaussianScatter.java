package slewsim.internal.radio.antenna.scatter;

import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.scatter.ScatterRays.Axis;

/**
 * A pattern's mean over one Gaussian spread, to 0.3 dB wherever it is within 20 dB of the peak. It is the sum over a grid of
 * rays, as small as {@link NodeCounts} allows. Only an edge, which no such grid can place, takes an {@link AdaptiveQuadrature}.
 */
public final class GaussianScatter extends ScatterGain {
    /** The nodes of {@link ScatterRays} on an axis that meets an edge. */
    private static final int AT_AN_EDGE = 12;

    private final RadiationPattern pattern;
    private final double azimuthRad;
    private final double elevationRad;
    private final int[] azimuths;
    private final int[] elevations;
    private final @Nullable Quadrature[] byZone = new Quadrature[NodeCounts.ZONES];

    @FunctionalInterface
    private interface Quadrature {
        double mean(Orientation user);
    }

    public GaussianScatter(RadiationPattern pattern, NodeCounts counts, double azimuthRad, double elevationRad) {
        this.pattern = pattern;
        this.azimuthRad = azimuthRad;
        this.elevationRad = elevationRad;
        this.azimuths = counts.of(azimuthRad);
        this.elevations = counts.of(elevationRad);
    }

    /** Whether it has these deviations. */
    public boolean isFor(double acrossRad, double upwardsRad) {
        return azimuthRad == acrossRad && elevationRad == upwardsRad;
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
        return new ScatterRays(this, pattern, azimuth, elevation, zones);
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
        return user -> Nodes.sum(pattern, across, upwards, user, null);
    }
}
