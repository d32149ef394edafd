package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;

/**
 * The exact channel of a transmission, while its user keeps to one leg and the same mounts listen.
 *
 * @param phased whether samples hold the vector, which a combiner needs
 * @param compared whether they tell what better pointing would give; otherwise they repeat γ
 * @param unturned see {@link Steering#withoutTurning}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SmoothSegment(
        Transmission sent,
        Track.Stretch stretch,
        Steering steering,
        boolean phased,
        boolean compared,
        Orientation @Nullable [] unturned)
        implements ChannelCurve {
    /** A user nearer than this to the array's centre is treated as this far, when judging how fast it turns. */
    private static final double NEAREST_M = 0.01;

    private static final double WAVELENGTHS_A_PART = 0.2;
    private static final ChannelVector NO_VECTOR = ChannelVector.of();

    /** Of somebody whom the station only hears. */
    static SmoothSegment heard(Transmission sent, Track.Stretch stretch, Steering steering) {
        return new SmoothSegment(sent, stretch, steering, true, false, null);
    }

    @Override
    public Sample at(double timeS) {
        Link link = sent.linkAt(stretch, timeS);
        boolean follows = steering.follows(sent);
        ChannelVector vector = phased ? link.vector(steering.at(timeS)) : NO_VECTOR;
        double snr = phased
                ? vector.snrPerWatt(sent.receiveArray().radio().combining())
                : follows ? link.aimedSnrPerWatt() : steering.snrPerWatt(link, timeS);
        return new Sample(
                vector,
                snr,
                unturned == null ? snr : link.snrPerWatt(unturned),
                compared && !follows ? link.aimedSnrPerWatt() : snr);
    }

    @Override
    public double change(double fromS, double toS) {
        ReceiveArray receiveArray = sent.receiveArray();
        double wavelengthM = receiveArray.radio().wavelengthM();
        double motorRad = steering.turnedRad(fromS, toS);
        Vector3D centreM = receiveArray.array().pose().centreM();
        Vector3D fromM = stretch.leg().positionAt(fromS);
        Vector3D toM = stretch.leg().positionAt(toS);
        double stepM = fromM.distance(toM);
        double rangeM = Math.max(NEAREST_M, Math.min(fromM.distance(centreM), toM.distance(centreM)));
        double leverRad = motorRad * receiveArray.mounted().leverM() / rangeM;
        double change = motorRad / sent.featureRad()
                + (leverRad + stepM / rangeM) / receiveArray.pattern().featureRad();
        if (phased || sent.hasStandingWaves()) {
            double phasePerRad = 4 * Math.PI * receiveArray.radiusM() / wavelengthM;
            change += phasePerRad * (stepM / rangeM + (receiveArray.mounted().isPanel() ? motorRad : 0));
        }
        return sent.fadesOnTheWay() ? change + stepM / (WAVELENGTHS_A_PART * wavelengthM) : change;
    }
}
