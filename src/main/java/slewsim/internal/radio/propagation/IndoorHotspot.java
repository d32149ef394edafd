package slewsim.internal.radio.propagation;

import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Geometry;

/** InH: an access point in an office, of mixed rooms or open. */
final class IndoorHotspot extends ThreeGppModel {
    private static final double NEAREST_M = 1;

    private final boolean open;

    IndoorHotspot(boolean open) {
        super(new Constants(100, null, 10, 10, 6, 7));
        this.open = open;
    }

    @Override
    boolean raises(Geometry link) {
        return link.distanceM() < NEAREST_M;
    }

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        double lgD = lg(Math.max(link.distanceM(), NEAREST_M));
        double lgF = lg(ghz(link));
        double los = 32.4 + 17.3 * lgD + 20 * lgF;
        return lineOfSight ? los : Math.max(los, 17.3 + 38.3 * lgD + 24.9 * lgF);
    }

    @Override
    public double losProbability(Geometry link) {
        double d2 = link.groundDistanceM();
        if (open) {
            return d2 <= 49 ? Math.min(1, FastMath.exp(-(d2 - 5) / 70.8)) : 0.54 * FastMath.exp(-(d2 - 49) / 211.7);
        }
        return d2 < 6.5 ? Math.min(1, FastMath.exp(-(d2 - 1.2) / 4.7)) : 0.32 * FastMath.exp(-(d2 - 6.5) / 32.6);
    }

    @Override
    public double shadowingDb(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 3 : 8.03;
    }

    @Override
    double lgAzimuthSpread(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 1.60 : 1.62;
    }

    /** Below 6 GHz, the table takes 6 GHz. */
    @Override
    double lgElevationSpread(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 2.228 - 1.43 * lg(1 + Math.max(ghz(link), 6)) : 1.08;
    }
}
