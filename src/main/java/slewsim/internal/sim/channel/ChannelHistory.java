package slewsim.internal.sim.channel;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.fading.FadingModel;
import slewsim.internal.radio.fading.RicianFading;
import slewsim.internal.radio.link.Channel;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.model.Device;

/** The true channel from one user to one station over time, as far back as the station's knowledge may lag. */
public final class ChannelHistory {
    /** The user at an instant. The position is in array axes. */
    public record Sample(Vector3D positionM, HeldChannel channel) {}

    /** A channel that changes within a frame. */
    private record Doppler(Propagation.Surroundings surroundings, Device device, Fading fading) implements Channel {
        @Override
        public LinkState stateAt(Vector3D userM) {
            return surroundings.stateAt(userM, device);
        }

        @Override
        public Fade at(int antenna, double distanceM, double travelledM, double ricianK) {
            return fading.at(antenna, distanceM, travelledM, ricianK);
        }

        @Override
        public boolean varies() {
            return true;
        }
    }

    private final ActiveUser user;
    private final LinkBudget budget;
    private final Site site;
    private final double joinedS;
    private final boolean variesInFrame;
    private final @Nullable Supplier<Fading> redraw;

    /** Gives the one process that follows the route, the same each time, if it is not kept. */
    private @Nullable Supplier<Fading> recreate;

    /** Each fading process by the time from which it holds. Only {@code iid} fading has more than one. */
    private final NavigableMap<Double, Fading> fadings = new TreeMap<>();

    /** How many of the user's frames it has entered. */
    private long frames;

    /** Without {@code keepsFading} it gives the same channel, in less memory and more time. */
    ChannelHistory(
            ActiveUser user,
            LinkBudget budget,
            Site site,
            BiFunction<String, String, RandomGenerator> streams,
            boolean keepsFading) {
        List<Double> pinned = user.spec().pinnedFading();
        FadingModel model = pinned.isEmpty() ? budget.radio().fading() : FadingModel.NONE;
        this.user = user;
        this.budget = budget;
        this.site = site;
        this.joinedS = Nanos.toSeconds(user.joinedNanos());
        this.variesInFrame = model == FadingModel.DOPPLER;
        int antennas = budget.array().size();
        double wavelengthM = budget.radio().wavelengthM();
        if (model == FadingModel.IID) {
            RandomGenerator random = streams.apply("fading from " + user.joinedNanos(), user.id());
            redraw = () -> RicianFading.drawn(antennas, wavelengthM, random);
            fadings.put(joinedS, redraw.get());
        } else if (model == FadingModel.NONE) {
            redraw = null;
            fadings.put(joinedS, user.spec().meanFading());
        } else {
            redraw = null;
            Supplier<Fading> process =
                    () -> RicianFading.alongRoute(antennas, wavelengthM, streams.apply("fading", user.id()));
            if (keepsFading) {
                fadings.put(joinedS, process.get());
            } else {
                recreate = process;
            }
        }
    }

    public ActiveUser user() {
        return user;
    }

    /**
     * Moves on to the user's present frame, keeping {@code memoryS} of the past. It draws for the frames that it missed
     * too, so that its fading does not depend on when it was needed.
     */
    void enterFrame(long startNanos, long frameNanos, double memoryS) {
        double earliestS = FastMath.max(joinedS, Nanos.toSeconds(startNanos) - memoryS);
        user.track().forgetBefore(earliestS);
        while (redraw != null && frames++ < user.framesEntered()) {
            fadings.put(Nanos.toSeconds(startNanos - (user.framesEntered() - frames) * frameNanos), redraw.get());
            fadings.headMap(Objects.requireNonNull(fadings.floorKey(earliestS))).clear();
        }
        frames = user.framesEntered();
    }

    /** Never for fading that is drawn frame by frame, which would take long to draw again. */
    boolean isIdleFor(int idleFrames) {
        return redraw == null && user.framesEntered() - frames >= idleFrames;
    }

    /** The user at a time; as it was when it joined, for a time before that. */
    public Sample at(double timeS) {
        Cancellation.check();
        double thenS = FastMath.max(joinedS, timeS);
        Track.Stretch stretch = user.track().at(thenS);
        Vector3D userM = stretch.leg().positionAt(thenS);
        Vector3D positionM = budget.array().pose().toArray(userM);
        LinkState state = site.stateAt(user, userM, thenS);
        return new Sample(positionM, budget.sample(state, fadingAt(thenS), positionM, stretch.travelledM(thenS)));
    }

    /** The user on the air in the present frame, whose start found its channel to be {@code held}. */
    public Transmission transmission(HeldChannel held, DoubleUnaryOperator rateBps) {
        Channel channel = variesInFrame ? new Doppler(site.surroundings(), user.device(), fadingAt(joinedS)) : held;
        return new Transmission(user.track(), user.device(), channel, rateBps);
    }

    private Fading fadingAt(double timeS) {
        return recreate != null
                ? recreate.get()
                : Objects.requireNonNull(fadings.floorEntry(timeS)).getValue();
    }
}
