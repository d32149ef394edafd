package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;

/** A part of a transmission in which its user keeps to one leg of its route. */
record SmoothSegment(Transmission sent, Track.Stretch stretch, double fromS, double toS) {
    /** A user nearer than this to the array's centre is treated as this far, when judging how fast it turns. */
    private static final double NEAREST_M = 0.01;

    private static final double WAVELENGTHS_A_PART = 0.2;

    /** Faded scatter makes an antenna's gain swing this many times faster than its pattern changes. */
    private static final double SWINGS = 4;

    /** Its exact channel, as a station hears it that only needs the vector. */
    ChannelCurve heard(Steering steering) {
        return channel(steering, true, false, null);
    }

    /**
     * Its exact channel, while the same mounts listen.
     *
     * @param phased whether samples hold the vectors, which a combiner needs
     * @param compared whether they tell what aiming would give; otherwise they repeat γ
     * @param unturned the mounts if turning took no time; null if that changes nothing, or is not asked
     */
    ChannelCurve channel(Steering steering, boolean phased, boolean compared, Orientation @Nullable [] unturned) {
        Combining combining = sent.receiveArray().radio().combining();
        return new ChannelCurve() {
            @Override
            public Sample at(double timeS) {
                Link link = sent.linkAt(stretch, timeS);
                ChannelVector vector = phased ? link.vector(steering.at(timeS)) : ChannelVector.NONE;
                double snr = phased
                        ? vector.snrPerWatt(combining)
                        : steering.follows(sent) ? link.aimedSnrPerWatt() : link.snrPerWatt(steering.at(timeS));
                double aimed = compared && !steering.follows(sent) ? link.aimedSnrPerWatt() : snr;
                if (unturned == null) {
                    return new Sample(vector, snr, vector, snr, aimed);
                }
                ChannelVector other = phased ? link.vector(unturned) : vector;
                return new Sample(
                        vector, snr, other, phased ? other.snrPerWatt(combining) : link.snrPerWatt(unturned), aimed);
            }

            @Override
            public double change(double earlyS, double lateS) {
                return SmoothSegment.this.change(steering.turnedRad(earlyS, lateS), phased, earlyS, lateS);
            }
        };
    }

    private double change(double motorRad, boolean phased, double earlyS, double lateS) {
        ReceiveArray receiveArray = sent.receiveArray();
        double wavelengthM = receiveArray.radio().wavelengthM();
        Vector3D centreM = receiveArray.array().pose().centreM();
        Vector3D fromM = stretch.leg().positionAt(earlyS);
        Vector3D toM = stretch.leg().positionAt(lateS);
        double stepM = fromM.distance(toM);
        double rangeM = Math.max(NEAREST_M, Math.min(fromM.distance(centreM), toM.distance(centreM)));
        double leverRad = motorRad * receiveArray.mounted().leverM() / rangeM;
        HeldChannel channel = sent.latest().channel();
        boolean panel = receiveArray.mounted().isPanel();
        double change = (motorRad * (channel.fadesByRays() ? SWINGS : 1) + leverRad + stepM / rangeM)
                / receiveArray.pattern().featureRad();
        // Where paths add as amplitudes, even a power depends on the phases across the array.
        if (phased
                || (channel.fade() instanceof Fade.Drawn
                        && channel.paths().rays().size() > 1)
                || (panel && channel.fadesByRays())) {
            double phasePerRad = 4 * Math.PI * receiveArray.radiusM() / wavelengthM;
            change += phasePerRad * (stepM / rangeM + (panel ? motorRad : 0));
        }
        return sent.fadesOnTheWay() ? change + stepM / (WAVELENGTHS_A_PART * wavelengthM) : change;
    }
}
