package slewsim.internal.radio.propagation;

import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;

/** RMa: a mast in the country, among the standard's default buildings and streets. */
final class RuralMacro extends OutdoorModel {
    private static final double BUILDING_M = 5;
    private static final double LG_BUILDING = lg(BUILDING_M);
    private static final double LG_STREET = lg(20);
    private static final double EXCESS_DB_PER_DECADE = Math.min(0.03 * FastMath.pow(BUILDING_M, 1.72), 10);
    private static final double OFFSET_DB = Math.min(0.044 * FastMath.pow(BUILDING_M, 1.72), 14.77);

    RuralMacro() {
        super(new Constants(30, Range.of(10, 150), 60, 37, 120, 7), 10);
    }

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        double d3 = d3(link, d2(link));
        double lgF = lg(ghz(link));
        if (isAerial(link)) {
            double lgH = lg(hU(link));
            double los = Math.max(23.9 - 1.8 * lgH, 20) * lg(d3);
            return freeSpaceDb(lgF) + (lineOfSight ? los : Math.max(los, -12 + (35 - 5.3 * lgH) * lg(d3)));
        }
        double breakpointM = breakpointM(link);
        double los = d2(link) <= breakpointM
                ? nearLossDb(d3, lgF)
                : nearLossDb(breakpointM, lgF) + 40 * lg(d3 / breakpointM);
        return lineOfSight ? los : Math.max(los, blockedLossDb(link, d3, lgF));
    }

    private static double breakpointM(Geometry link) {
        return 2 * Math.PI * hB(link) * hU(link) / link.wavelengthM();
    }

    private static double nearLossDb(double distanceM, double lgF) {
        return freeSpaceDb(lgF)
                + (20 + EXCESS_DB_PER_DECADE) * lg(distanceM)
                - OFFSET_DB
                + 0.002 * distanceM * LG_BUILDING;
    }

    private static double blockedLossDb(Geometry link, double d3, double lgF) {
        double lgMast = lg(hB(link));
        double roofs = BUILDING_M / hB(link);
        double lgUser = lg(11.75 * hU(link));
        double surroundingsDb = 161.04 - 7.1 * LG_STREET + 7.5 * LG_BUILDING;
        double heightsDb = (24.37 - 3.7 * roofs * roofs) * lgMast + 3.2 * lgUser * lgUser - 4.97;
        return surroundingsDb - heightsDb + (43.42 - 3.1 * lgMast) * (lg(d3) - 3) + 20 * lgF;
    }

    @Override
    public double losProbability(Geometry link) {
        if (!isAerial(link)) {
            return FastMath.exp(-(d2(link) - 10) / 1000);
        }
        double lgH = lg(hU(link));
        return hU(link) > 40
                ? 1
                : decayingProbability(d2(link), Math.max(1350.8 * lgH - 1602, 18), Math.max(15021 * lgH - 16053, 1000));
    }

    @Override
    public double shadowingDb(Geometry link, boolean lineOfSight) {
        if (isAerial(link)) {
            return lineOfSight ? 4.2 * FastMath.exp(-0.0046 * hU(link)) : 6;
        }
        double los = d2(link) <= breakpointM(link) ? 4 : 6;
        return lineOfSight ? los : 8;
    }

    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 0.90 : 0.95;
    }

    @Override
    double lgElevationSpread(Geometry link, boolean lineOfSight) {
        double km = d2(link) / 1000;
        return Math.max(
                -1, (lineOfSight ? 0.22 - 0.17 * km : 0.28 - 0.19 * km) - 0.01 * (groundHeightM(link) - USER_M));
    }
}
