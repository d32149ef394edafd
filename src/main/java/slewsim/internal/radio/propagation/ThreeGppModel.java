package slewsim.internal.radio.propagation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import slewsim.internal.input.Range;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;
import slewsim.radio.PropagationModel;

/**
 * A scenario of 3GPP TR 38.901. The angular spreads are the medians of its ASD and ZSD, which are those at the base
 * station, up to the standard's limits.
 */
public abstract sealed class ThreeGppModel implements PropagationModel permits OutdoorModel, IndoorHotspot {
    private static final double LN_10 = FastMath.log(10);
    private static final double MAX_AZIMUTH_SPREAD_DEG = 104;
    private static final double MAX_ELEVATION_SPREAD_DEG = 52;

    /**
     * The values that a scenario has whatever the link.
     *
     * @param highestGhz up to which the standard gives it
     * @param mastsM the station's heights for which it does; null if its path loss does not use the height
     * @param sightM the correlation distance of the line of sight, and {@code losM} and {@code nlosM} those of the shadowing
     */
    record Constants(double highestGhz, @Nullable Range mastsM, double sightM, double losM, double nlosM, double kDb) {}

    private final Constants constants;

    ThreeGppModel(Constants constants) {
        this.constants = constants;
    }

    /** All of them, by their names in scenarios. */
    public static Map<String, ThreeGppModel> byName() {
        Map<String, ThreeGppModel> models = new LinkedHashMap<>();
        models.put("umi", new UrbanMicro());
        models.put("uma", new UrbanMacro());
        models.put("rma", new RuralMacro());
        models.put("inh", new IndoorHotspot(false));
        return Collections.unmodifiableMap(models);
    }

    /** InH without partitions. */
    public static ThreeGppModel openOffice() {
        return new IndoorHotspot(true);
    }

    /** The frequencies for which the standard gives it. */
    public Range frequenciesGhz() {
        return Range.of(0.5, constants.highestGhz());
    }

    /** The station's heights for which the standard gives it; empty if its path loss does not use the height. */
    public Optional<Range> mastsM() {
        return Optional.ofNullable(constants.mastsM());
    }

    @Override
    public final double losDecorrelationM() {
        return constants.sightM();
    }

    @Override
    public final double decorrelationM(boolean lineOfSight) {
        return lineOfSight ? constants.losM() : constants.nlosM();
    }

    @Override
    public final double kDb(Geometry link) {
        return constants.kDb();
    }

    /** Whether the user is too near or too low for the formulas, which then take it as farther or higher. */
    abstract boolean raises(Geometry link);

    /** The mean of lg(ASD / 1°). */
    abstract double lgAzimuthSpread(Geometry link, boolean lineOfSight);

    /** The mean of lg(ZSD / 1°). */
    abstract double lgElevationSpread(Geometry link, boolean lineOfSight);

    @Override
    public final double azimuthSpreadDeg(Geometry link, boolean lineOfSight) {
        return Math.min(Exponential.of(LN_10 * lgAzimuthSpread(link, lineOfSight)), MAX_AZIMUTH_SPREAD_DEG);
    }

    @Override
    public final double elevationSpreadDeg(Geometry link, boolean lineOfSight) {
        return Math.min(Exponential.of(LN_10 * lgElevationSpread(link, lineOfSight)), MAX_ELEVATION_SPREAD_DEG);
    }

    static double ghz(Geometry link) {
        return link.frequencyHz() / 1e9;
    }

    static double lg(double value) {
        return Logarithm.of(value) / LN_10;
    }
}
