package slewsim.internal.radio.propagation;

import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;

/** UMi street canyon: a mast below the roofs. */
final class UrbanMicro extends OutdoorModel {
    UrbanMicro() {
        super(new Constants(100, Range.of(10, 10), 50, 10, 13, 9), 22.5);
    }

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        double lgD = lg(d3(link, d2(link)));
        double lgF = lg(ghz(link));
        if (isAerial(link)) {
            double lgH = lg(hU(link));
            double los = Math.max(freeSpaceDb(lgF) + 20 * lgD, 30.9 + (22.25 - 0.5 * lgH) * lgD + 20 * lgF);
            return lineOfSight ? los : Math.max(los, 32.4 + (43.2 - 7.6 * lgH) * lgD + 20 * lgF);
        }
        double los = 32.4 + urbanDb(link, lgD, 21) + 20 * lgF;
        return lineOfSight ? los : Math.max(los, 22.4 + 35.3 * lgD + 21.3 * lgF - 0.3 * (hU(link) - USER_M));
    }

    @Override
    public double losProbability(Geometry link) {
        if (isAerial(link)) {
            double lgH = lg(hU(link));
            return decayingProbability(d2(link), Math.max(294.05 * lgH - 432.94, 18), 233.98 * lgH - 0.95);
        }
        return decayingProbability(d2(link), 18, 36);
    }

    @Override
    public double shadowingDb(Geometry link, boolean lineOfSight) {
        if (isAerial(link)) {
            return lineOfSight ? Math.max(5 * FastMath.exp(-0.01 * hU(link)), 2) : 8;
        }
        return lineOfSight ? 4 : 7.82;
    }

    /** Below 2 GHz, the table takes 2 GHz. */
    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        double lgF = lg(1 + Math.max(ghz(link), 2));
        return lineOfSight ? 1.21 - 0.05 * lgF : 1.53 - 0.23 * lgF;
    }

    @Override
    double lgElevationSpread(Geometry link, boolean lineOfSight) {
        double riseM = groundHeightM(link) - hB(link);
        return lineOfSight
                ? Math.max(-0.21, 0.83 - 14.8 * d2(link) / 1000 + 0.01 * Math.abs(riseM))
                : Math.max(-0.5, 0.2 - 3.1 * d2(link) / 1000 + 0.01 * Math.max(riseM, 0));
    }
}
