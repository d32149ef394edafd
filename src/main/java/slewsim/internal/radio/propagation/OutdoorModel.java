package slewsim.internal.radio.propagation;

import org.locationtech.jts.geom.Geometry;
import slewsim.internal.numeric.Exponential;

/**
 * What the outdoor scenarios share. TR 38.901 applies to users up to a height, and TR 36.777 to the drones above it.
 * The loss jumps there, as it does in the standards.
 */
abstract sealed class OutdoorModel extends ThreeGppModel permits UrbanMicro, UrbanMacro, RuralMacro {
    /** The lowest user, and the height from which the formulas count. */
    static final double USER_M = 1.5;

    private static final double NEAREST_M = 10;

    /** The Earth's curvature lowers a geographic user by this much within 800 m. That is not worth a warning. */
    private static final double UNNOTICED_M = 0.05;

    private static final double FREE_SPACE_DB = 20 * lg(40 * Math.PI / 3);

    /**
     * A link in the standard's symbols, with the user raised into the formulas' range. Lengths are in metres.
     *
     * @param d2 the level distance
     * @param hB the station's height
     * @param hU the user's height
     * @param f in GHz
     */
    record Symbols(double d2, double hB, double hU, double f, double wavelengthM) {
        /** The straight distance. */
        double d3() {
            return Math.sqrt(d2 * d2 + (hB - hU) * (hB - hU));
        }
    }

    private final double highestGroundUserM;

    OutdoorModel(double highestGroundUserM) {
        this.highestGroundUserM = highestGroundUserM;
    }

    abstract double groundLossDb(Symbols link, boolean lineOfSight);

    abstract double aerialLossDb(Symbols link, boolean lineOfSight);

    abstract double groundLosProbability(Symbols link);

    abstract double aerialLosProbability(Symbols link);

    abstract double groundShadowingDb(Symbols link, boolean lineOfSight);

    abstract double aerialShadowingDb(Symbols link, boolean lineOfSight);

    abstract double groundLgElevationSpread(Symbols link, boolean lineOfSight);

    @Override
    public final double pathLossDb(Geometry link, boolean lineOfSight) {
        return isAerial(link) ? aerialLossDb(symbols(link), lineOfSight) : groundLossDb(symbols(link), lineOfSight);
    }

    @Override
    public final double losProbability(Geometry link) {
        return Math.min(1, isAerial(link) ? aerialLosProbability(symbols(link)) : groundLosProbability(symbols(link)));
    }

    @Override
    public final double shadowingDb(Geometry link, boolean lineOfSight) {
        return isAerial(link)
                ? aerialShadowingDb(symbols(link), lineOfSight)
                : groundShadowingDb(symbols(link), lineOfSight);
    }

    /**
     * The tables are exponential in the user's height, and would give a drone spreads that nobody measured. So it gets
     * those of the highest ground user below it.
     */
    @Override
    final double lgElevationSpread(Geometry link, boolean lineOfSight) {
        return groundLgElevationSpread(symbols(link, Math.min(link.userM().getZ(), highestGroundUserM)), lineOfSight);
    }

    @Override
    final boolean raises(Geometry link) {
        return link.groundDistanceM() < NEAREST_M || link.userM().getZ() < USER_M - UNNOTICED_M;
    }

    /** The loss in free space over 1 m, as the standards round it. */
    static double freeSpaceDb(double lgF) {
        return FREE_SPACE_DB + 20 * lgF;
    }

    /** The usual form of the probability of a line of sight: 1 up to {@code certainM}, and falling beyond. */
    static double decayingProbability(double d2, double certainM, double decayM) {
        return d2 <= certainM ? 1 : certainM / d2 + Exponential.of(-d2 / decayM) * (1 - certainM / d2);
    }

    /** The breakpoint distance in a town, whose effective ground is 1 m high. */
    static double urbanBreakpointM(Symbols link) {
        return 4 * (link.hB() - 1) * (link.hU() - 1) / link.wavelengthM();
    }

    /** lg of the squared straight distance to the breakpoint in a town. */
    static double lgSquaredToBreakpoint(Symbols link) {
        double levelM = urbanBreakpointM(link);
        double riseM = link.hB() - link.hU();
        return lg(levelM * levelM + riseM * riseM);
    }

    private boolean isAerial(Geometry link) {
        return link.userM().getZ() > highestGroundUserM;
    }

    private static Symbols symbols(Geometry link) {
        return symbols(link, link.userM().getZ());
    }

    private static Symbols symbols(Geometry link, double heightM) {
        return new Symbols(
                Math.max(link.groundDistanceM(), NEAREST_M),
                link.stationM().getZ(),
                Math.max(heightM, USER_M),
                ghz(link),
                link.wavelengthM());
    }
}
