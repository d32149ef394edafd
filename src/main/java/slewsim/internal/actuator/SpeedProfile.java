package slewsim.internal.actuator;

/** Motion along one path, in one sense: speeding up, cruising, then slowing to rest. Any phase may take no time. */
record SpeedProfile(double startS, double lengthRad, double peakRadS, double upS, double cruiseS, double downS) {
    static final SpeedProfile NONE = instant(0, 0);

    /** A trapezoid of speed over time, or a triangle if the top speed is not reached. */
    static SpeedProfile restToRest(double startS, double lengthRad, Actuator limits) {
        if (lengthRad == 0) {
            return instant(startS, 0);
        }
        double peak = Math.min(limits.speedRadS(), Math.sqrt(lengthRad * limits.accelerationRadS2()));
        if (Double.isInfinite(peak)) {
            return instant(startS, lengthRad);
        }
        double rampS = peak / limits.accelerationRadS2();
        return new SpeedProfile(startS, lengthRad, peak, rampS, Math.max(0, lengthRad / peak - rampS), rampS);
    }

    /** Slowing from {@code speedRadS} to rest as hard as the limits allow. */
    static SpeedProfile braking(double startS, double speedRadS, Actuator limits) {
        double downS = speedRadS / limits.accelerationRadS2();
        return new SpeedProfile(startS, speedRadS * downS / 2, speedRadS, 0, 0, downS);
    }

    private static SpeedProfile instant(double startS, double lengthRad) {
        return new SpeedProfile(startS, lengthRad, 0, 0, 0, 0);
    }

    double endS() {
        return startS + (upS + cruiseS + downS);
    }

    /** The angle covered by a time. */
    double doneRad(double timeS) {
        double leftS = endS() - timeS;
        double goneS = timeS - startS;
        if (leftS <= 0 || goneS <= 0) {
            return leftS <= 0 ? lengthRad : 0;
        }
        if (goneS < upS) {
            return peakRadS * goneS * goneS / (2 * upS);
        }
        return leftS < downS ? lengthRad - peakRadS * leftS * leftS / (2 * downS) : peakRadS * (goneS - upS / 2);
    }

    double speedRadS(double timeS) {
        double leftS = endS() - timeS;
        double goneS = timeS - startS;
        if (leftS <= 0 || goneS < 0) {
            return 0;
        }
        return peakRadS * (goneS < upS ? goneS / upS : leftS < downS ? leftS / downS : 1);
    }
}
