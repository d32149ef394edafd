package slewsim.internal.sim.channel;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FuturePath;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.sim.user.ActiveUser;

/** The true channel from one user to one station over time, as far back as the station's knowledge may lag. */
public final class ChannelHistory {
    private final ActiveUser user;
    private final StationHardware hardware;
    private final Site site;
    private final FadingModel model;
    private final Fading fading;
    private long lastFrame;

    /** {@code seed} decides its fading. */
    ChannelHistory(ActiveUser user, StationHardware hardware, Site site, long seed) {
        this.user = user;
        this.hardware = hardware;
        this.site = site;
        this.model = user.spec().pinnedFading().isEmpty() ? hardware.radio().fading() : FadingModel.NONE;
        this.fading = new Fading(seed, hardware.radio().wavelengthM());
    }

    public ActiveUser user() {
        return user;
    }

    /** Moves on to the user's present frame, keeping its track from a time on. */
    void enterFrame(double earliestS) {
        user.track().forgetBefore(earliestS);
        lastFrame = user.framesEntered();
    }

    boolean isIdleFor(int idleFrames) {
        return user.framesEntered() - lastFrame >= idleFrames;
    }

    /** The channel at a time; as it was when the user joined, for a time before that. */
    public HeldChannel at(double timeS) {
        Cancellation.check();
        double thenS = Math.max(Nanos.toSeconds(user.joinedNanos()), timeS);
        Track.Stretch stretch = user.track().at(thenS);
        Vector3D userM = stretch.leg().positionAt(thenS);
        return at(userM, stretch.travelledM(thenS), thenS, site.stateAt(user, userM, thenS));
    }

    private HeldChannel inFrame(Vector3D userM, double travelledM, double timeS) {
        return at(
                userM,
                travelledM,
                timeS,
                site.variesInFrame()
                        ? site.stateAt(user, userM, timeS)
                        : site.path(user).state());
    }

    private HeldChannel at(Vector3D userM, double travelledM, double timeS, LinkState state) {
        ReceiveArray receiveArray = hardware.receiveArray();
        if (model == FadingModel.NONE) {
            return mean(receiveArray, user, userM, state);
        }
        Fading.Draw draw = model == FadingModel.IID
                ? fading.inFrame(Nanos.nearest(timeS) / hardware.frameNanos())
                : fading.alongRoute(travelledM);
        return receiveArray.fadedChannel(receiveArray.array().pose().toArray(userM), user.device(), state, draw);
    }

    /** The channel of a user at a position in world axes, as a mean over the fading. */
    static HeldChannel mean(ReceiveArray receiveArray, ActiveUser user, Vector3D userM, LinkState state) {
        return receiveArray.meanChannel(
                receiveArray.array().pose().toArray(userM),
                user.device(),
                state,
                user.spec().meanFading());
    }

    /** The path that the station knows from a time on. */
    public FuturePath future(double nowS) {
        return new FuturePath(
                nowS,
                user.track().foresightS(),
                user.track().legsAhead(nowS),
                (userM, timeS) -> mean(hardware.receiveArray(), user, userM, site.stateAt(user, userM, timeS)));
    }

    /** The user on the air in the present frame, whose start found this link. */
    public Transmission transmission(Link start) {
        return new Transmission(user.track(), start, model == FadingModel.DOPPLER ? this::inFrame : null);
    }
}
