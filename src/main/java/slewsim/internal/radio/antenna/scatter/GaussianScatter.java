package slewsim.internal.radio.antenna.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.antenna.Element.ScatterGain;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * One pattern's means over Gaussian scatter, to 0.3 dB wherever they are within 20 dB of the peak.
 *
 * <p>Spreads fall into classes. The first time that a class is met, {@link SampledCuts} finds the smallest rule that is
 * accurate for it. A mean is then a {@link ProductQuadrature} of two such rules or, if the pattern has an edge that no
 * small rule can place, an {@link AdaptiveQuadrature}. What is kept depends on the pattern alone, so any thread may ask,
 * in any order.
 */
public final class GaussianScatter {
    /** The largest deviation of each class: three classes to an octave, from 0.5° to 406°. */
    private static final double[] CLASSES_RAD = IntStream.range(0, 30)
            .mapToDouble(i -> FastMath.toRadians(0.5) * FastMath.pow(2, i / 3.0))
            .toArray();

    /**
     * The class of 40°. A wider rule winds round the circle, where its nodes may fill each other's gaps at one spread and
     * not at the next. So it is not tried, but keeps this class's spacing.
     */
    private static final int WIDEST_TRIED = 19;

    /** A table's cells along an edge. The fewest are about a degree wide; a pattern that needs more gets no table. */
    private static final int FEWEST_CELLS = 128;

    private static final int MOST_CELLS = 448;
    private static final int CELLS_PER_FEATURE = 8;

    /** Fewer rays do not average a table's errors out. */
    private static final int FEWEST_TABLED_RAYS = 4;

    /** The sine of 80°. Nearer to a pole, a pattern that is defined by its angles changes too fast for a table. */
    private static final double TABLED_UP_TO = 0.985;

    /** The sine of 55°. A table that fails below this has met an edge, and not a pole. */
    private static final double TABLED_AT_LEAST = 0.819;

    private static final int RECENT = 8191;

    /** The nodes of {@link ScatterRays} on an axis that has no accurate rule. */
    private static final int AT_AN_EDGE = 12;

    private final double beamwidthRad;
    private final double featureRad;
    private final SampledCuts cuts;
    private final GainFunction exact;
    private final GainFunction tabled;

    /** Each class's rules, by zone. */
    private final AtomicReferenceArray<List<Optional<NormalRule>>> rules =
            new AtomicReferenceArray<>(CLASSES_RAD.length);

    /** Means that were asked for lately, by their spread's hash. Far users share a few spreads. Threads may race to replace one. */
    private final @Nullable Mean[] recent = new Mean[RECENT];

    /** Takes 200,000 to a million samples of the pattern. */
    public GaussianScatter(RadiationPattern pattern) {
        this.beamwidthRad = pattern.beamwidthRad();
        this.featureRad = pattern.featureRad();
        this.cuts = new SampledCuts(pattern);
        this.exact = pattern::shape;
        int cells = (int) Math.max(FEWEST_CELLS, 2 * CELLS_PER_FEATURE / pattern.featureRad());
        CubeMap table = cells > MOST_CELLS ? null : new CubeMap(exact, cells, TABLED_UP_TO);
        double agreement = table == null ? 0 : cuts.agreement(table);
        this.tabled = table != null && agreement >= TABLED_AT_LEAST ? table.upTo(agreement) : exact;
    }

    public ScatterGain over(AngularSpread.Gaussian given) {
        double azimuthRad = rounded(given.azimuthRad());
        double elevationRad = rounded(given.elevationRad());
        int slot = Math.floorMod(31 * Double.hashCode(azimuthRad) + Double.hashCode(elevationRad), RECENT);
        Mean mean = recent[slot];
        if (mean == null || mean.spread.azimuthRad() != azimuthRad || mean.spread.elevationRad() != elevationRad) {
            mean = new Mean(new AngularSpread.Gaussian(azimuthRad, elevationRad));
            recent[slot] = mean;
        }
        return mean;
    }

    /** To eight bits, which moves a mean by at most 0.04 dB. A moving user's spread then keeps its rules for a while. */
    private static double rounded(double deviationRad) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(deviationRad) + (1L << 43)) & -(1L << 44));
    }

    /** The pattern as so many rays may read it. */
    private GainFunction gain(int rays) {
        return rays < FEWEST_TABLED_RAYS ? exact : tabled;
    }

    private Optional<NormalRule> rule(double deviationRad, Zone zone) {
        if (deviationRad == 0) {
            return Optional.of(NormalRule.CENTRE);
        }
        int found = Arrays.binarySearch(CLASSES_RAD, deviationRad);
        int index = found >= 0 ? found : -found - 1;
        if (index > WIDEST_TRIED) {
            double triedRad = CLASSES_RAD[WIDEST_TRIED];
            return index == CLASSES_RAD.length
                    ? Optional.empty()
                    : rule(triedRad, zone).map(tried -> tried.stretched(CLASSES_RAD[index] / triedRad));
        }
        if (rules.get(index) == null) {
            rules.set(index, cuts.smallestRules(CLASSES_RAD[index]));
        }
        return rules.get(index).get(Zone.ALL.indexOf(zone));
    }

    /** Ḡ from the user's direction and its left, in the antenna's own axes. */
    @FunctionalInterface
    private interface Quadrature {
        double mean(Vector3D ahead, Vector3D left);
    }

    /** A spread's rules in one zone. */
    private record Rules(Optional<NormalRule> azimuth, Optional<NormalRule> elevation) {
        /** Whether a grid of this size has enough nodes. */
        boolean fit(int azimuths, int elevations) {
            return azimuth.filter(rule -> rule.size() <= azimuths).isPresent()
                    && elevation.filter(rule -> rule.size() <= elevations).isPresent();
        }
    }

    /** The mean for one spread. Its parts are made when first needed. They are immutable, so threads may race to make them. */
    private final class Mean implements ScatterGain {
        private final AngularSpread.Gaussian spread;
        private final @Nullable Quadrature[] byZone = new Quadrature[Zone.ALL.size()];
        private @Nullable ScatterRays rays;

        Mean(AngularSpread.Gaussian spread) {
            this.spread = spread;
        }

        @Override
        public double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
            Vector3D ahead = antenna.toOwn(towards);
            Vector3D left = antenna.toOwn(Directions.levelLeft(towards, vertical));
            double position = Zone.position(ahead.getZ());
            int zone = (int) position;
            double mean = quadrature(zone).mean(ahead, left);
            return position == zone || quadrature(zone + 1).equals(quadrature(zone))
                    ? mean
                    : mean + (position - zone) * (quadrature(zone + 1).mean(ahead, left) - mean);
        }

        @Override
        public ScatterRays rays() {
            ScatterRays made = rays;
            if (made == null) {
                made = newRays();
                rays = made;
            }
            return made;
        }

        private Quadrature quadrature(int zone) {
            Quadrature made = byZone[zone];
            if (made == null) {
                made = zone > 0 && rules(zone).equals(rules(zone - 1))
                        ? quadrature(zone - 1)
                        : newQuadrature(rules(zone));
                byZone[zone] = made;
            }
            return made;
        }

        private Rules rules(int zone) {
            return new Rules(
                    rule(spread.azimuthRad(), Zone.ALL.get(zone)), rule(spread.elevationRad(), Zone.ALL.get(zone)));
        }

        private Quadrature newQuadrature(Rules rules) {
            if (rules.azimuth().isEmpty() || rules.elevation().isEmpty()) {
                return new AdaptiveQuadrature(exact, beamwidthRad, spread.azimuthRad(), spread.elevationRad())::mean;
            }
            ProductQuadrature grid = new ProductQuadrature(
                    gain(rules.azimuth().get().size() * rules.elevation().get().size()),
                    ProductQuadrature.nodes(rules.azimuth().get(), spread.azimuthRad()),
                    ProductQuadrature.nodes(rules.elevation().get(), spread.elevationRad()));
            return (ahead, left) -> grid.sum(ahead, left, null);
        }

        private ScatterRays newRays() {
            Rules least = rules(0);
            ScatterRays.Axis azimuth = ScatterRays.Axis.gaussian(
                    spread.azimuthRad(), least.azimuth().map(NormalRule::size).orElse(AT_AN_EDGE), featureRad);
            ScatterRays.Axis elevation = ScatterRays.Axis.gaussian(
                    spread.elevationRad(),
                    least.elevation().map(NormalRule::size).orElse(AT_AN_EDGE),
                    featureRad);
            int zones = 0;
            while (zones < byZone.length && rules(zones).fit(azimuth.size(), elevation.size())) {
                zones++;
            }
            return new ScatterRays(this, gain(azimuth.size() * elevation.size()), azimuth, elevation, zones);
        }
    }
}
