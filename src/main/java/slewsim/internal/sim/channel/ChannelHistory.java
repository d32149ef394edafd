package slewsim.internal.sim.channel;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FuturePath;
import slewsim.internal.radio.Radio;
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
    private final Links links;
    private final FadingModel model;
    private final Fading fading;

    /** The user's count of frames when this was last needed. */
    long lastFrame;

    /** {@code seed} decides its fading. */
    ChannelHistory(ActiveUser user, Links links, long seed) {
        Radio radio = links.receiveArray().radio();
        this.user = user;
        this.links = links;
        this.model = user.spec().pinnedFading().isEmpty() ? radio.fading() : FadingModel.NONE;
        this.fading = new Fading(seed, radio.wavelengthM());
    }

    public ActiveUser user() {
        return user;
    }

    /** The channel at a time; as it was when the user joined, for a time before that. */
    public HeldChannel at(double timeS) {
        Cancellation.check();
        double thenS = Math.max(Nanos.toSeconds(user.joinedNanos()), timeS);
        Track.Stretch stretch = user.track().at(thenS);
        Vector3D userM = stretch.leg().positionAt(thenS);
        if (model == FadingModel.NONE) {
            return links.meanChannel(user, userM, thenS);
        }
        Fading.Draw draw = model == FadingModel.IID
                ? fading.inFrame(links.frameAt(thenS))
                : fading.alongRoute(stretch.travelledM(thenS));
        return faded(userM, links.site().stateAt(user, userM, thenS), draw);
    }

    /** The path that the station knows from a time on. */
    public FuturePath future(double nowS) {
        return new FuturePath(
                nowS,
                user.track().foresightS(),
                user.track().legsAhead(nowS),
                (userM, timeS) -> links.meanChannel(user, userM, timeS));
    }

    /** The user on the air in the present frame, whose start found this link. */
    public Transmission transmission(Link start) {
        Transmission.Doppler doppler = (userM, travelledM, timeS) ->
                faded(userM, links.site().stateInFrame(user, userM, timeS), fading.alongRoute(travelledM));
        return new Transmission(user.track(), start, model == FadingModel.DOPPLER ? doppler : null);
    }

    private HeldChannel faded(Vector3D userM, LinkState state, Fading.Draw draw) {
        ReceiveArray receiveArray = links.receiveArray();
        return receiveArray.fadedChannel(receiveArray.array().pose().toArray(userM), user.device(), state, draw);
    }
}
