package slewsim.internal.radio.antenna;

/** A gain of 1 in every direction. */
public record IsotropicPattern() implements RadiationPattern {
    @Override
    public double shape(double forward, double left, double up) {
        return 1;
    }

    @Override
    public double peakGain() {
        return 1;
    }

    @Override
    public double beamwidthRad() {
        return 2 * Math.PI;
    }

    @Override
    public double featureRad() {
        return 1;
    }

    @Override
    public double meanShape() {
        return 1;
    }
}
