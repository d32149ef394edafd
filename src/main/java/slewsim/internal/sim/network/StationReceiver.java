package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Interference;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Reception;
import slewsim.internal.delivery.Reception.Residual;
import slewsim.internal.delivery.Steering;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FrameObservation.MeasuredInterference;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.network.Medium.Transmitter;
import slewsim.internal.sim.user.ActiveUser;

/**
 * A station's one {@link Receiver}. It decodes the station's users among everyone else on the band, whom it finds on the
 * {@link Medium}, and it measures their interference for later plans.
 */
public final class StationReceiver {
    private final StationHardware hardware;
    private final NetworkSpec spec;
    private final Receiver receiver;
    private final Medium medium;
    private final int number;
    private final @Nullable Links links;
    private final Motor[] motors;
    private final InterferenceMeter meter;

    private final List<InterferenceMeter.Met> slots = new ArrayList<>();

    private final List<Burst> onAir = new ArrayList<>();

    /** The time integral of the interference at each mount's antennas, from the frame's start to {@link #listenedS}. */
    private final double[] heard;

    private double startS;
    private double listenedS;

    /** What is heard until a motor gets its next command. */
    private @Nullable InterfererSelection selection;

    /** {@code motors} is the station's live array, and {@code links} are needed only to hear neighbours. */
    public StationReceiver(
            StationHardware hardware, NetworkSpec spec, Medium medium, @Nullable Links links, Motor[] motors) {
        this.hardware = hardware;
        this.spec = spec;
        this.receiver = new Receiver(hardware.receiveArray());
        this.medium = medium;
        this.number = medium.admit();
        this.links = links;
        this.motors = motors;
        this.meter = new InterferenceMeter(hardware.receiveArray(), spec.memory());
        this.heard = new double[motors.length];
    }

    /** That of a station without neighbours. */
    public static StationReceiver alone(StationHardware hardware, NetworkSpec spec, Motor[] motors) {
        return new StationReceiver(hardware, spec, new Medium(), null, motors);
    }

    /** Whether other stations share its band. */
    public boolean hasNeighbours() {
        return medium.isShared();
    }

    /** What earlier frames have shown. */
    public MeasuredInterference measured() {
        return meter.measured();
    }

    /** The interference to plan a user's slot for. */
    public NoiseRise riseFor(ActiveUser user) {
        return meter.riseFor(user);
    }

    /** A frame starts, in which the station serves these users. */
    public void startFrame(long nanos, List<ActiveUser> own) {
        meter.leaveOut(own);

        startS = Nanos.toSeconds(nanos);
        listenedS = startS;
        selection = null;
        slots.clear();
        Arrays.fill(heard, 0);
    }

    /**
     * A user is planned to radiate this energy over this time in the frame.
     *
     * @return the list to which each of its bursts must be added as it starts
     */
    public List<Burst> announce(ActiveUser user, double airS, double radiatedJ) {
        List<Burst> bursts = new ArrayList<>();
        if (radiatedJ > 0) {
            medium.add(new Transmitter(
                    user, number, user.track().positionAt(startS), airS / hardware.frameS(), radiatedJ / airS, bursts));
        }
        return bursts;
    }

    /** What arrives in an interval since the motors last changed. Ideal motors follow the users. */
    public Reception receive(Receiver.Stream stream, double fromS, double toS) {
        Steering steering = hardware.actuator().drive() == Drive.IDEAL
                ? Steering.following(
                        stream.burst().group(fromS, toS),
                        Arrays.stream(motors).map(Motor::target).toList())
                : Steering.of(motors, hardware.mutesWhileMoving());
        return receiver.receive(
                stream, steering, hasNeighbours() ? selection().interference() : Interference.NONE, fromS, toS);
    }

    /** Puts a slot on the air, beside the station's others. {@code rank} is its place in the order of decoding. */
    public Burst start(Transmission sent, double powerW, int rank, double fromS, double toS) {
        onAir.removeIf(burst -> burst.toS() <= fromS);
        Burst burst = new Burst(sent, powerW, rank, fromS, toS, onAir);
        onAir.add(burst);
        return burst;
    }

    /** Whether a slot may be heard by anyone but its own decoder. */
    public boolean overhears() {
        return hasNeighbours() || hardware.streams() > 1;
    }

    /** A user has met this interference since the motors last changed. */
    public void served(ActiveUser user, Residual residual) {
        if (hasNeighbours()) {
            slots.add(new InterferenceMeter.Met(user, residual, resting()));
        }
    }

    /** A motor is about to get a command. */
    public void beforeCommand(double nowS) {
        listen(nowS);
        selection = null;
    }

    /** Ends the frame, and returns its mean interference at an antenna, over the noise. */
    public double endFrame() {
        if (links == null || !hasNeighbours()) {
            return 0;
        }
        listen(links.endS());
        double[] levels =
                Arrays.stream(heard).map(sum -> sum / hardware.frameS()).toArray();
        meter.add(levels, selection().arrivals(hardware.frameS()), slots);
        links.endFrame();
        selection = null;
        return StatUtils.mean(levels);
    }

    private void listen(double nowS) {
        if (hasNeighbours() && nowS > listenedS) {
            double[] sums = selection().interference().integral(motors, listenedS, nowS);
            for (int k = 0; k < sums.length; k++) {
                heard[hardware.receiveArray().mounted().mountOf(k)] += sums[k] * heard.length / sums.length;
            }
            listenedS = nowS;
        }
    }

    private InterfererSelection selection() {
        if (selection == null) {
            boolean sweeps = !hardware.mutesWhileMoving()
                    && Arrays.stream(motors).anyMatch(motor -> motor.stopsAtS() > listenedS);
            selection = new InterfererSelection(Objects.requireNonNull(links), number, medium, spec, resting(), sweeps);
        }
        return selection;
    }

    private Orientation[] resting() {
        return Arrays.stream(motors).map(Motor::orientationAtRest).toArray(Orientation[]::new);
    }
}
