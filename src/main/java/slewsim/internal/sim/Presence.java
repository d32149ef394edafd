package slewsim.internal.sim;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.Rig;
import slewsim.internal.observe.SeenUser;
import slewsim.internal.radio.Fading;
import slewsim.internal.radio.FadingModel;
import slewsim.internal.radio.RicianFading;
import slewsim.internal.solver.Demand;
import slewsim.model.Device;

/** A user from when it joins until it leaves: its true position and channel. */
final class Presence {
    private final UserSpec spec;
    private final Track track;
    private final Rig rig;
    private final Supplier<Fading> fadingOfFrame;
    private Fading fading = Fading.NONE;
    private double lastBits;

    Presence(UserSpec spec, Track track, Rig rig, Seeds seeds, long joinedNanos) {
        this.spec = spec;
        this.track = track;
        this.rig = rig;
        this.fadingOfFrame = fadingOf(spec, rig, seeds, joinedNanos);
    }

    String id() {
        return spec.id();
    }

    Device device() {
        return spec.device();
    }

    Track track() {
        return track;
    }

    /** Moves on to the frame that starts at {@code timeS}, and gives the truth about the user then. */
    SeenUser enterFrame(double timeS) {
        track.forgetBefore(timeS);
        fading = fadingOfFrame.get();
        Track.Stretch stretch = track.at(timeS);
        Vector3D positionM = rig.array().pose().toArray(stretch.leg().positionAt(timeS));
        double[] power = rig.budget().sample(fading, positionM, stretch.travelledM(timeS));
        return new SeenUser(rig.budget(), id(), Demand.fullBuffer(device()), lastBits, positionM, power);
    }

    /** This user on the air in the present frame, whose start found it as {@code truth}. */
    Transmission transmission(SeenUser truth, DoubleUnaryOperator rateBps) {
        boolean varies = rig.radio().fading() == FadingModel.DOPPLER
                && spec.pinnedFading().isEmpty();
        return new Transmission(track, device(), varies ? fading : truth.fading(), varies, rateBps);
    }

    void delivered(double bits) {
        lastBits = bits;
    }

    private static Supplier<Fading> fadingOf(UserSpec spec, Rig rig, Seeds seeds, long joinedNanos) {
        int antennas = rig.array().size();
        double ricianK = spec.device().ricianK();
        double wavelengthM = rig.radio().wavelengthM();
        Fading lasting;
        if (!spec.pinnedFading().isEmpty()) {
            lasting = Fading.held(spec.pinnedFading().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        } else if (rig.radio().fading() == FadingModel.IID) {
            RandomGenerator random = seeds.stream("fading from " + joinedNanos, spec.id());
            return () -> RicianFading.drawn(antennas, ricianK, wavelengthM, random);
        } else if (rig.radio().fading() == FadingModel.NONE) {
            lasting = Fading.NONE;
        } else {
            lasting = RicianFading.alongRoute(antennas, ricianK, wavelengthM, seeds.stream("fading", spec.id()));
        }
        return () -> lasting;
    }
}
