package slewsim.internal.radio.antenna.scatter;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleBiFunction;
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

    private static final int RECENT = 2039;

    /** The nodes of {@link ScatterRays} on an axis that has no accurate rule. */
    private static final int AT_AN_EDGE = 12;

    private final double beamwidthRad;
    private final double featureRad;
    private final SampledCuts cuts;
    private final GainFunction exact;
    private final GainFunction equatorial;
    private final GainFunction polar;
    private final AtomicReferenceArray<Optional<NormalRule>> rules =
            new AtomicReferenceArray<>(Zone.values().length * CLASSES_RAD.length);

    /** Means that were asked for lately, by their spread's hash. Far users share a few spreads. Threads may race to replace one. */
    private final @Nullable Mean[] recent = new Mean[RECENT];

    /** Takes 200,000 to a million samples of the pattern. */
    public GaussianScatter(RadiationPattern pattern) {
        this.beamwidthRad = pattern.beamwidthRad();
        this.featureRad = pattern.featureRad();
        this.cuts = new SampledCuts(pattern);
        this.exact = pattern::shape;
        int cells = (int) Math.max(FEWEST_CELLS, 2 * CELLS_PER_FEATURE / pattern.featureRad());
        GainFunction table = cells > MOST_CELLS ? null : new CubeMap(exact, cells);
        this.equatorial = table != null && cuts.agreeWith(table, Zone.EQUATORIAL) ? table : exact;
        GainFunction capped =
                (forward, left, up) -> (Math.abs(up) > TABLED_UP_TO ? exact : equatorial).at(forward, left, up);
        this.polar = cuts.agreeWith(capped, Zone.POLAR) ? capped : exact;
    }

    public ScatterGain over(AngularSpread.Gaussian given) {
        AngularSpread.Gaussian spread =
                new AngularSpread.Gaussian(rounded(given.azimuthRad()), rounded(given.elevationRad()));
        int slot = Math.floorMod(spread.hashCode(), RECENT);
        Mean mean = recent[slot];
        if (mean == null || !mean.spread.equals(spread)) {
            mean = new Mean(spread);
            recent[slot] = mean;
        }
        return mean;
    }

    /** To eight bits, which moves a mean by at most 0.04 dB. A moving user's spread then keeps its rules for a while. */
    private static double rounded(double deviationRad) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(deviationRad) + (1L << 43)) & -(1L << 44));
    }

    /** Ḡ from the user's direction and its left, in the antenna's own axes. */
    private ToDoubleBiFunction<Vector3D, Vector3D> quadrature(AngularSpread.Gaussian spread, Zone zone) {
        Optional<NormalRule> azimuth = rule(spread.azimuthRad(), zone);
        Optional<NormalRule> elevation = rule(spread.elevationRad(), zone);
        if (azimuth.isEmpty() || elevation.isEmpty()) {
            return new AdaptiveQuadrature(exact, beamwidthRad, spread.azimuthRad(), spread.elevationRad())::mean;
        }
        boolean tabled = azimuth.get().size() * elevation.get().size() >= FEWEST_TABLED_RAYS;
        ProductQuadrature grid = new ProductQuadrature(
                !tabled ? exact : zone == Zone.POLAR ? polar : equatorial,
                ProductQuadrature.nodes(azimuth.get(), spread.azimuthRad()),
                ProductQuadrature.nodes(elevation.get(), spread.elevationRad()));
        return (ahead, left) -> grid.sum(ahead, left, null);
    }

    private ScatterRays raysOf(ScatterGain mean, AngularSpread.Gaussian spread) {
        Optional<Integer> azimuths = rule(spread.azimuthRad(), Zone.EQUATORIAL).map(NormalRule::size);
        Optional<Integer> elevations =
                rule(spread.elevationRad(), Zone.EQUATORIAL).map(NormalRule::size);
        ScatterRays.Axis azimuth =
                ScatterRays.Axis.gaussian(spread.azimuthRad(), azimuths.orElse(AT_AN_EDGE), featureRad);
        ScatterRays.Axis elevation =
                ScatterRays.Axis.gaussian(spread.elevationRad(), elevations.orElse(AT_AN_EDGE), featureRad);
        GainFunction gain = azimuth.size() * elevation.size() < FEWEST_TABLED_RAYS ? exact : equatorial;
        return new ScatterRays(mean, gain, azimuth, elevation, azimuths.isPresent() && elevations.isPresent());
    }

    private Optional<NormalRule> rule(double deviationRad, Zone zone) {
        if (deviationRad == 0) {
            return Optional.of(NormalRule.CENTRE);
        }
        int found = Arrays.binarySearch(CLASSES_RAD, deviationRad);
        int index = found >= 0 ? found : -found - 1;
        if (index == CLASSES_RAD.length) {
            return Optional.empty();
        }
        int slot = zone == Zone.POLAR ? CLASSES_RAD.length + index : index;
        if (rules.get(slot) == null) {
            rules.set(slot, findRule(index, zone));
        }
        return rules.get(slot);
    }

    private Optional<NormalRule> findRule(int index, Zone zone) {
        double deviationRad = CLASSES_RAD[index];
        if (index > WIDEST_TRIED) {
            double triedRad = CLASSES_RAD[WIDEST_TRIED];
            return rule(triedRad, zone).map(tried -> tried.stretched(deviationRad / triedRad));
        }
        Optional<NormalRule> own = cuts.smallestRule(deviationRad, zone);
        if (zone == Zone.EQUATORIAL) {
            return own;
        }
        // The other axis may carry a polar user's rays into the main lobe.
        return rule(deviationRad, Zone.EQUATORIAL)
                .flatMap(least -> own.map(polar -> polar.size() > least.size() ? polar : least));
    }

    /** The mean for one spread. Its parts are made when first needed. They are immutable, so threads may race to make them. */
    private final class Mean implements ScatterGain {
        private final AngularSpread.Gaussian spread;
        private @Nullable ToDoubleBiFunction<Vector3D, Vector3D> nearEquator;
        private @Nullable ToDoubleBiFunction<Vector3D, Vector3D> nearPoles;
        private @Nullable ScatterRays rays;

        Mean(AngularSpread.Gaussian spread) {
            this.spread = spread;
        }

        @Override
        public double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
            Vector3D ahead = antenna.toOwn(towards);
            Vector3D left = antenna.toOwn(Directions.levelLeft(towards, vertical));
            double share = Zone.polarShare(ahead.getZ());
            double sum = share == 1 ? 0 : (1 - share) * nearEquator().applyAsDouble(ahead, left);
            return share == 0 ? sum : sum + share * nearPoles().applyAsDouble(ahead, left);
        }

        @Override
        public ScatterRays rays() {
            ScatterRays made = rays;
            if (made == null) {
                made = raysOf(this, spread);
                rays = made;
            }
            return made;
        }

        private ToDoubleBiFunction<Vector3D, Vector3D> nearEquator() {
            ToDoubleBiFunction<Vector3D, Vector3D> made = nearEquator;
            if (made == null) {
                made = quadrature(spread, Zone.EQUATORIAL);
                nearEquator = made;
            }
            return made;
        }

        private ToDoubleBiFunction<Vector3D, Vector3D> nearPoles() {
            ToDoubleBiFunction<Vector3D, Vector3D> made = nearPoles;
            if (made == null) {
                made = quadrature(spread, Zone.POLAR);
                nearPoles = made;
            }
            return made;
        }
    }
}
