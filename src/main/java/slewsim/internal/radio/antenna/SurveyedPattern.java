package slewsim.internal.radio.antenna;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.model.InputException;

/** A pattern from a file or from a user's code. What describes it is measured once, in some 180,000 directions. */
public record SurveyedPattern(
        GainFunction gain,
        double peakGain,
        Vector3D peakDirection,
        double beamwidthRad,
        double featureRad,
        double meanShape)
        implements RadiationPattern {
    private static final int CUTS = 18;
    private static final int MEAN_STEPS = 150;

    /** The steepest slope of a Gaussian beam's amplitude, times its deviation. */
    private static final double GAUSSIAN_SLOPE = 0.429;

    /**
     * Surveys a gain.
     *
     * @throws InputException if it is 0 everywhere
     */
    public static SurveyedPattern of(GainFunction gain) {
        Vector3D top = PeakSearch.direction(gain);
        double peakGain = gain.at(top);
        if (peakGain == 0) {
            throw new InputException("the gain is 0 along the boresight, and at every whole degree around it");
        }
        GainFunction shape = (forward, left, up) -> gain.at(forward, left, up) / peakGain;
        Vector3D peak = top.equals(Vector3D.PLUS_I) ? Vector3D.PLUS_I : awayFromEdges(shape, top);
        List<GreatCircle> cuts = GreatCircle.through(peak, CUTS);
        double beamwidthRad = cuts.stream()
                .mapToDouble(cut -> halfPowerRad(shape, cut, 1) + halfPowerRad(shape, cut, -1))
                .min()
                .orElseThrow();
        return new SurveyedPattern(
                gain,
                peakGain,
                peak,
                beamwidthRad,
                feature(shape, cuts, Math.min(beamwidthRad, Math.PI)),
                mean(shape, peak));
    }

    /** An aim at the very edge of a flat top would lose the user at its first step, so it moves to the middle. */
    private static Vector3D awayFromEdges(GainFunction shape, Vector3D top) {
        Vector3D aim = top;
        for (int axis = 0; axis < 2; axis++) {
            GreatCircle cut = GreatCircle.through(aim, 2).get(axis);
            double ahead = halfPowerRad(shape, cut, 1);
            double behind = halfPowerRad(shape, cut, -1);
            Vector3D middle = cut.at((ahead - behind) / 2).normalize();
            if (Math.min(ahead, behind) < 1.5 * PeakSearch.GRID_RAD && shape.at(middle) >= 1 - PeakSearch.TIE) {
                aim = middle;
            }
        }
        return aim;
    }

    /** How far the gain stays above half its peak along a cut, one way or the other; π if it never falls. */
    private static double halfPowerRad(GainFunction shape, GreatCircle cut, int sign) {
        double inside = 0;
        double outside = 1e-5;
        while (shape.at(cut.at(sign * outside)) >= 0.5) {
            if (outside == Math.PI) {
                return Math.PI;
            }
            inside = outside;
            outside = Math.min(Math.PI, outside + Math.min(outside / 8, PeakSearch.GRID_RAD));
        }
        while (outside - inside > 1e-8) {
            double middle = (inside + outside) / 2;
            if (shape.at(cut.at(sign * middle)) >= 0.5) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    /** The deviation of the Gaussian beam that is as steep. A step counts as a slope over a tenth of the beam. */
    private static double feature(GainFunction shape, List<GreatCircle> cuts, double widthRad) {
        double stepRad = widthRad / 20;
        int steps = (int) Math.min(400, Math.PI / stepRad);
        double steepest = 0;
        for (GreatCircle cut : cuts) {
            double previous = Math.sqrt(shape.at(cut.at(-steps * stepRad)));
            for (int i = 1 - steps; i <= steps; i++) {
                double amplitude = Math.sqrt(shape.at(cut.at(i * stepRad)));
                steepest = Math.max(steepest, Math.abs(amplitude - previous) / stepRad);
                previous = amplitude;
            }
        }
        return Math.min(Math.min(1, 0.425 * widthRad), Math.max(widthRad / 10, GAUSSIAN_SLOPE / steepest));
    }

    /** Sums over azimuths and elevations that crowd towards the peak, so that the narrowest beam is resolved. */
    private static double mean(GainFunction shape, Vector3D peakDirection) {
        double azimuthRad = peakDirection.getAlpha();
        List<Sample> azimuths = graded(azimuthRad - Math.PI, azimuthRad, azimuthRad + Math.PI);
        double sum = 0;
        for (Sample elevation : graded(-Math.PI / 2, peakDirection.getDelta(), Math.PI / 2)) {
            double cos = elevation.cos();
            for (Sample azimuth : azimuths) {
                double area = cos * elevation.widthRad() * azimuth.widthRad();
                sum += area * shape.at(cos * azimuth.cos(), cos * azimuth.sin(), elevation.sin());
            }
        }
        return sum / (4 * Math.PI);
    }

    private record Sample(double cos, double sin, double widthRad) {}

    /** The midpoint rule in t, where an angle's distance from the centre grows as t³. */
    private static List<Sample> graded(double low, double centre, double high) {
        List<Sample> samples = new ArrayList<>();
        for (int i = -MEAN_STEPS; i < MEAN_STEPS; i++) {
            double t = (i + 0.5) / MEAN_STEPS;
            double span = t < 0 ? centre - low : high - centre;
            double angleRad = centre + t * t * t * span;
            samples.add(new Sample(FastMath.cos(angleRad), FastMath.sin(angleRad), 3 * t * t * span / MEAN_STEPS));
        }
        return samples;
    }

    @Override
    public double shape(double forward, double left, double up) {
        return gain.at(forward, left, up) / peakGain;
    }
}
