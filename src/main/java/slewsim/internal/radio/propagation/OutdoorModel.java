package slewsim.internal.radio.propagation;

import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Exponential;

/**
 * What the outdoor scenarios share. TR 38.901 applies to users up to a height, and TR 36.777 to the drones above it.
 * The loss jumps there, as it does in the standards.
 */
abstract sealed class OutdoorModel extends ThreeGppModel permits UrbanMicro, UrbanMacro, RuralMacro {
    /** The lowest user, and the height from which the formulas count. */
    static final double USER_M = 1.5;

    private static final double NEAREST_M = 10;
    private static final double FREE_SPACE_DB = 20 * lg(40 * Math.PI / 3);

    private final double highestGroundUserM;

    OutdoorModel(Constants constants, double highestGroundUserM) {
        super(constants);
        this.highestGroundUserM = highestGroundUserM;
    }

    @Override
    final boolean raises(Geometry link) {
        return link.groundDistanceM() < NEAREST_M || Buildings.lifts(link.userM());
    }

    final boolean isAerial(Geometry link) {
        return hU(link) > highestGroundUserM;
    }

    /**
     * The user's height for the tables of spreads. They are exponential in it, and would give a drone spreads that nobody
     * measured. So it gets those of the highest ground user below it.
     */
    final double groundHeightM(Geometry link) {
        return Math.min(hU(link), highestGroundUserM);
    }

    // The standard's symbols, in metres, with the user raised into the formulas' range.

    static double hB(Geometry link) {
        return link.stationM().getZ();
    }

    static double hU(Geometry link) {
        return Math.max(link.userM().getZ(), USER_M);
    }

    static double d2(Geometry link) {
        return Math.max(link.groundDistanceM(), NEAREST_M);
    }

    /** The straight distance to a user who is {@code levelM} away. */
    static double d3(Geometry link, double levelM) {
        double riseM = hB(link) - hU(link);
        return Math.sqrt(levelM * levelM + riseM * riseM);
    }

    /** The loss in free space over 1 m, as the standards round it. */
    static double freeSpaceDb(double lgF) {
        return FREE_SPACE_DB + 20 * lgF;
    }

    /** The usual form of the probability of a line of sight: 1 up to {@code certainM}, and falling beyond. */
    static double decayingProbability(double d2, double certainM, double decayM) {
        return d2 <= certainM ? 1 : Math.min(1, certainM / d2 + Exponential.of(-d2 / decayM) * (1 - certainM / d2));
    }

    /** What distance adds to a line of sight's loss in a town: {@code slopeDb} a decade up to the breakpoint, and 40 dB beyond. The effective ground is 1 m high. */
    static double urbanDb(Geometry link, double lgD, double slopeDb) {
        double breakpointM = 4 * (hB(link) - 1) * (hU(link) - 1) / link.wavelengthM();
        return d2(link) <= breakpointM ? slopeDb * lgD : 40 * lgD - (40 - slopeDb) * lg(d3(link, breakpointM));
    }
}
