package slewsim.internal.radio.propagation;

import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;

/** UMa: a mast above the roofs. The effective ground is always 1 m high; the standard draws it for users above 13 m. */
final class UrbanMacro extends OutdoorModel {
    UrbanMacro() {
        super(new Constants(100, Range.of(25, 25), 50, 37, 50, 9), 22.5);
    }

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        double lgD = lg(d3(link, d2(link)));
        double lgF = lg(ghz(link));
        if (isAerial(link)) {
            double los = 28 + 22 * lgD + 20 * lgF;
            return lineOfSight ? los : Math.max(los, -17.5 + (46 - 7 * lg(hU(link))) * lgD + freeSpaceDb(lgF));
        }
        double los = 28 + urbanDb(link, lgD, 22) + 20 * lgF;
        return lineOfSight ? los : Math.max(los, 13.54 + 39.08 * lgD + 20 * lgF - 0.6 * (hU(link) - USER_M));
    }

    @Override
    public double losProbability(Geometry link) {
        double d2 = d2(link);
        if (isAerial(link)) {
            double lgH = lg(hU(link));
            return hU(link) > 100 ? 1 : decayingProbability(d2, Math.max(460 * lgH - 700, 18), 4300 * lgH - 3800);
        }
        double height = Math.max(0, (hU(link) - 13) / 10);
        double byDistance = height == 0 ? 0 : 1.25e-6 * d2 * d2 * d2 * FastMath.exp(-d2 / 150);
        return Math.min(1, decayingProbability(d2, 18, 63) * (1 + height * Math.sqrt(height) * byDistance));
    }

    @Override
    public double shadowingDb(Geometry link, boolean lineOfSight) {
        double los = isAerial(link) ? 4.64 * FastMath.exp(-0.0066 * hU(link)) : 4;
        return lineOfSight ? los : 6;
    }

    /** Below 6 GHz, the table takes 6 GHz. */
    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        double lgF = lg(Math.max(ghz(link), 6));
        return lineOfSight ? 1.06 + 0.1114 * lgF : 1.5 - 0.1144 * lgF;
    }

    @Override
    double lgElevationSpread(Geometry link, boolean lineOfSight) {
        return Math.max(
                -0.5, (lineOfSight ? 0.75 : 0.9) - 2.1 * d2(link) / 1000 - 0.01 * (groundHeightM(link) - USER_M));
    }
}
