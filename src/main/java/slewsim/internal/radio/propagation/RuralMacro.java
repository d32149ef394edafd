package slewsim.internal.radio.propagation;

import java.util.Optional;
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
        super(10);
    }

    @Override
    public Range frequenciesGhz() {
        return Range.of(0.5, 30);
    }

    @Override
    public Optional<Range> mastsM() {
        return Optional.of(Range.of(10, 150));
    }

    @Override
    double groundLossDb(Symbols link, boolean lineOfSight) {
        double lgF = lg(link.f());
        double breakpointM = breakpointM(link);
        double los = link.d2() <= breakpointM
                ? nearLossDb(link.d3(), lgF)
                : nearLossDb(breakpointM, lgF) + 40 * lg(link.d3() / breakpointM);
        return lineOfSight ? los : Math.max(los, blockedLossDb(link, lgF));
    }

    private static double breakpointM(Symbols link) {
        return 2 * Math.PI * link.hB() * link.hU() / link.wavelengthM();
    }

    private static double nearLossDb(double distanceM, double lgF) {
        return freeSpaceDb(lgF)
                + (20 + EXCESS_DB_PER_DECADE) * lg(distanceM)
                - OFFSET_DB
                + 0.002 * distanceM * LG_BUILDING;
    }

    private static double blockedLossDb(Symbols link, double lgF) {
        double lgMast = lg(link.hB());
        double roofs = BUILDING_M / link.hB();
        double lgUser = lg(11.75 * link.hU());
        double surroundingsDb = 161.04 - 7.1 * LG_STREET + 7.5 * LG_BUILDING;
        double heightsDb = (24.37 - 3.7 * roofs * roofs) * lgMast + 3.2 * lgUser * lgUser - 4.97;
        return surroundingsDb - heightsDb + (43.42 - 3.1 * lgMast) * (lg(link.d3()) - 3) + 20 * lgF;
    }

    @Override
    double aerialLossDb(Symbols link, boolean lineOfSight) {
        double lgD = lg(link.d3());
        double lgH = lg(link.hU());
        double los = Math.max(23.9 - 1.8 * lgH, 20) * lgD;
        return freeSpaceDb(lg(link.f())) + (lineOfSight ? los : Math.max(los, -12 + (35 - 5.3 * lgH) * lgD));
    }

    @Override
    double groundLosProbability(Symbols link) {
        return FastMath.exp(-(link.d2() - 10) / 1000);
    }

    @Override
    double aerialLosProbability(Symbols link) {
        double lgH = lg(link.hU());
        return link.hU() > 40
                ? 1
                : decayingProbability(
                        link.d2(), Math.max(1350.8 * lgH - 1602, 18), Math.max(15021 * lgH - 16053, 1000));
    }

    @Override
    public double losDecorrelationM() {
        return 60;
    }

    @Override
    double groundShadowingDb(Symbols link, boolean lineOfSight) {
        if (!lineOfSight) {
            return 8;
        }
        return link.d2() <= breakpointM(link) ? 4 : 6;
    }

    @Override
    double aerialShadowingDb(Symbols link, boolean lineOfSight) {
        return lineOfSight ? 4.2 * FastMath.exp(-0.0046 * link.hU()) : 6;
    }

    @Override
    public double decorrelationM(boolean lineOfSight) {
        return lineOfSight ? 37 : 120;
    }

    @Override
    public double kDb(Geometry link) {
        return 7;
    }

    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 0.90 : 0.95;
    }

    @Override
    double groundLgElevationSpread(Symbols link, boolean lineOfSight) {
        double km = link.d2() / 1000;
        return Math.max(-1, (lineOfSight ? 0.22 - 0.17 * km : 0.28 - 0.19 * km) - 0.01 * (link.hU() - USER_M));
    }
}
