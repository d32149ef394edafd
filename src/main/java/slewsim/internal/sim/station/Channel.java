package slewsim.internal.sim.station;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.radio.Fading;
import slewsim.internal.radio.FadingModel;
import slewsim.internal.radio.LinkBudget;
import slewsim.internal.radio.RicianFading;
import slewsim.internal.sim.user.UserSpec;

/** One user's true position and fading over time, as far back as the station's knowledge may lag. */
public final class Channel {
    /** The user at an instant. The position is in array axes. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Sample(Vector3D positionM, double[] fadingPower) {}

    private final Track track;
    private final LinkBudget budget;
    private final double joinedS;
    private final boolean variesInFrame;
    private final @Nullable Supplier<Fading> redraw;

    /** Each fading process by the time from which it holds. Only {@code iid} fading has more than one. */
    private final NavigableMap<Double, Fading> fadings = new TreeMap<>();

    Channel(UserSpec user, Track track, LinkBudget budget, Seeds seeds, long joinedNanos) {
        this.track = track;
        this.budget = budget;
        this.joinedS = Nanos.toSeconds(joinedNanos);
        FadingModel model = user.pinnedFading().isEmpty() ? budget.radio().fading() : FadingModel.NONE;
        this.variesInFrame = model == FadingModel.DOPPLER;
        int antennas = budget.array().size();
        double ricianK = user.device().ricianK();
        double wavelengthM = budget.radio().wavelengthM();
        if (model == FadingModel.IID) {
            RandomGenerator random = seeds.stream("fading from " + joinedNanos, user.id());
            redraw = () -> RicianFading.drawn(antennas, ricianK, wavelengthM, random);
            fadings.put(joinedS, redraw.get());
        } else {
            redraw = null;
            fadings.put(
                    joinedS,
                    model == FadingModel.NONE
                            ? pinned(user)
                            : RicianFading.alongRoute(
                                    antennas, ricianK, wavelengthM, seeds.stream("fading", user.id())));
        }
    }

    Track track() {
        return track;
    }

    /** Moves on to the frame that starts at {@code timeS}, keeping {@code memoryS} of the past. */
    void enterFrame(double timeS, double memoryS) {
        double earliestS = FastMath.max(joinedS, timeS - memoryS);
        track.forgetBefore(earliestS);
        if (redraw != null) {
            fadings.put(timeS, redraw.get());
            fadings.headMap(Objects.requireNonNull(fadings.floorKey(earliestS))).clear();
        }
    }

    /** The user at a time; as it was when it joined, for a time before that. */
    Sample at(double timeS) {
        double thenS = FastMath.max(joinedS, timeS);
        Track.Stretch stretch = track.at(thenS);
        Vector3D positionM = budget.array().pose().toArray(stretch.leg().positionAt(thenS));
        return new Sample(positionM, budget.sample(fadingAt(thenS), positionM, stretch.travelledM(thenS)));
    }

    /** The user on the air in the present frame, whose start found it as {@code truth}. */
    Transmission transmission(ObservedUser truth, DoubleUnaryOperator rateBps) {
        return new Transmission(
                track, truth.device(), variesInFrame ? fadingAt(joinedS) : truth.fading(), variesInFrame, rateBps);
    }

    private Fading fadingAt(double timeS) {
        return Objects.requireNonNull(fadings.floorEntry(timeS)).getValue();
    }

    private static Fading pinned(UserSpec user) {
        return user.pinnedFading().isEmpty()
                ? Fading.NONE
                : Fading.held(user.pinnedFading().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
