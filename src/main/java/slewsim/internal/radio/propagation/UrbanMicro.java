package slewsim.internal.radio.propagation;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;

/** UMi street canyon: a mast below the roofs. */
final class UrbanMicro extends OutdoorModel {
    UrbanMicro() {
        super(22.5);
    }

    @Override
    public Optional<Range> mastsM() {
        return Optional.of(Range.of(10, 10));
    }

    @Override
    double groundLossDb(Symbols link, boolean lineOfSight) {
        double lgD = lg(link.d3());
        double lgF = lg(link.f());
        double los = link.d2() <= urbanBreakpointM(link)
                ? 32.4 + 21 * lgD + 20 * lgF
                : 32.4 + 40 * lgD + 20 * lgF - 9.5 * lgSquaredToBreakpoint(link);
        return lineOfSight ? los : Math.max(los, 22.4 + 35.3 * lgD + 21.3 * lgF - 0.3 * (link.hU() - USER_M));
    }

    @Override
    double aerialLossDb(Symbols link, boolean lineOfSight) {
        double lgD = lg(link.d3());
        double lgF = lg(link.f());
        double lgH = lg(link.hU());
        double los = Math.max(freeSpaceDb(lgF) + 20 * lgD, 30.9 + (22.25 - 0.5 * lgH) * lgD + 20 * lgF);
        return lineOfSight ? los : Math.max(los, 32.4 + (43.2 - 7.6 * lgH) * lgD + 20 * lgF);
    }

    @Override
    double groundLosProbability(Symbols link) {
        return decayingProbability(link.d2(), 18, 36);
    }

    @Override
    double aerialLosProbability(Symbols link) {
        double lgH = lg(link.hU());
        return decayingProbability(link.d2(), Math.max(294.05 * lgH - 432.94, 18), 233.98 * lgH - 0.95);
    }

    @Override
    public double losDecorrelationM() {
        return 50;
    }

    @Override
    double groundShadowingDb(Symbols link, boolean lineOfSight) {
        return lineOfSight ? 4 : 7.82;
    }

    @Override
    double aerialShadowingDb(Symbols link, boolean lineOfSight) {
        return lineOfSight ? Math.max(5 * FastMath.exp(-0.01 * link.hU()), 2) : 8;
    }

    @Override
    public double decorrelationM(boolean lineOfSight) {
        return lineOfSight ? 10 : 13;
    }

    @Override
    public double kDb(Geometry link) {
        return 9;
    }

    /** Below 2 GHz, the table takes 2 GHz. */
    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        double lgF = lg(1 + Math.max(ghz(link), 2));
        return lineOfSight ? 1.21 - 0.05 * lgF : 1.53 - 0.23 * lgF;
    }

    @Override
    double groundLgElevationSpread(Symbols link, boolean lineOfSight) {
        double riseM = link.hU() - link.hB();
        return lineOfSight
                ? Math.max(-0.21, 0.83 - 14.8 * link.d2() / 1000 + 0.01 * Math.abs(riseM))
                : Math.max(-0.5, 0.2 - 3.1 * link.d2() / 1000 + 0.01 * Math.max(riseM, 0));
    }
}
