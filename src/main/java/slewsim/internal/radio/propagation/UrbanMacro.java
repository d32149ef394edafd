package slewsim.internal.radio.propagation;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;

/** UMa: a mast above the roofs. The effective ground is always 1 m high; the standard draws it for users above 13 m. */
final class UrbanMacro extends OutdoorModel {
    UrbanMacro() {
        super(22.5);
    }

    @Override
    public Optional<Range> mastsM() {
        return Optional.of(Range.of(25, 25));
    }

    @Override
    double groundLossDb(Symbols link, boolean lineOfSight) {
        double lgD = lg(link.d3());
        double lgF = lg(link.f());
        double los = link.d2() <= urbanBreakpointM(link)
                ? 28 + 22 * lgD + 20 * lgF
                : 28 + 40 * lgD + 20 * lgF - 9 * lgSquaredToBreakpoint(link);
        return lineOfSight ? los : Math.max(los, 13.54 + 39.08 * lgD + 20 * lgF - 0.6 * (link.hU() - USER_M));
    }

    @Override
    double aerialLossDb(Symbols link, boolean lineOfSight) {
        double lgD = lg(link.d3());
        double lgF = lg(link.f());
        double los = 28 + 22 * lgD + 20 * lgF;
        return lineOfSight ? los : Math.max(los, -17.5 + (46 - 7 * lg(link.hU())) * lgD + freeSpaceDb(lgF));
    }

    @Override
    double groundLosProbability(Symbols link) {
        double low = decayingProbability(link.d2(), 18, 63);
        if (link.hU() <= 13) {
            return low;
        }
        double height = (link.hU() - 13) / 10;
        double distance = link.d2() / 100;
        double byDistance = 1.25 * distance * distance * distance * FastMath.exp(-link.d2() / 150);
        return low * (1 + height * Math.sqrt(height) * byDistance);
    }

    @Override
    double aerialLosProbability(Symbols link) {
        double lgH = lg(link.hU());
        return link.hU() > 100 ? 1 : decayingProbability(link.d2(), Math.max(460 * lgH - 700, 18), 4300 * lgH - 3800);
    }

    @Override
    public double losDecorrelationM() {
        return 50;
    }

    @Override
    double groundShadowingDb(Symbols link, boolean lineOfSight) {
        return lineOfSight ? 4 : 6;
    }

    @Override
    double aerialShadowingDb(Symbols link, boolean lineOfSight) {
        return lineOfSight ? 4.64 * FastMath.exp(-0.0066 * link.hU()) : 6;
    }

    @Override
    public double decorrelationM(boolean lineOfSight) {
        return lineOfSight ? 37 : 50;
    }

    @Override
    public double kDb(Geometry link) {
        return 9;
    }

    /** Below 6 GHz, the table takes 6 GHz. */
    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        double lgF = lg(Math.max(ghz(link), 6));
        return lineOfSight ? 1.06 + 0.1114 * lgF : 1.5 - 0.1144 * lgF;
    }

    @Override
    double groundLgElevationSpread(Symbols link, boolean lineOfSight) {
        return Math.max(-0.5, (lineOfSight ? 0.75 : 0.9) - 2.1 * link.d2() / 1000 - 0.01 * (link.hU() - USER_M));
    }
}
