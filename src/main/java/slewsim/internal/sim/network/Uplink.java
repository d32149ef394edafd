package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Reception;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.MeasuredInterference;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.sim.channel.ChannelHistory;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.user.ActiveUser;

/** The receiver of a station that shares its band. It puts its own users on the {@link Medium}, and hears the others. */
public final class Uplink {
    private final StationHardware hardware;
    private final NetworkSpec spec;
    private final Medium medium;
    private final int number;
    private final Links links;
    private final Motor[] motors;
    private final InterferenceMeter meter;
    private final IdentityHashMap<Transmitter, Neighbour> neighbours = new IdentityHashMap<>();
    private final List<InterferenceMeter.Met> slots = new ArrayList<>();

    /** The time integral of the interference at each mount's antennas, from the frame's start to {@link #listenedS}. */
    private final double[] heard;

    private long startNanos;
    private double listenedS;
    private @Nullable Pointed pointed;

    /** What is heard until a motor gets its next command. */
    private record Pointed(Hearing hearing, Reception reception) {}

    /** {@code motors} is the station's live array. */
    public Uplink(StationHardware hardware, NetworkSpec spec, Medium medium, Links links, Motor[] motors) {
        this.hardware = hardware;
        this.spec = spec;
        this.medium = medium;
        this.number = medium.admit();
        this.links = links;
        this.motors = motors;
        this.meter = new InterferenceMeter(hardware.budget(), spec.memory());
        this.heard = new double[motors.length];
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
        startNanos = nanos;
        listenedS = startS();
        pointed = null;
        neighbours.clear();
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
                    user,
                    number,
                    user.track().positionAt(startS()),
                    airS / hardware.frameS(),
                    radiatedJ / airS,
                    bursts));
        }
        return bursts;
    }

    /** The bits that a transmission carries in an interval since the motors last changed. */
    public double bits(Transmission sent, double fromS, double toS) {
        return pointed().reception().bits(sent, fromS, toS);
    }

    /** Whether anybody else is heard during a transmission, in such an interval. */
    public boolean isDisturbed(Transmission sent, double fromS, double toS) {
        return pointed().reception().isDisturbed(sent, fromS, toS);
    }

    /** A user has transmitted in an interval since the motors last changed. */
    public void served(ActiveUser user, Transmission sent, double fromS, double toS) {
        slots.add(new InterferenceMeter.Met(user, pointed().reception().residual(sent, fromS, toS), resting()));
    }

    /** A motor is about to get a command. */
    public void beforeCommand(double nowS) {
        listen(nowS);
        pointed = null;
    }

    /** Ends the frame, and returns its mean interference at an antenna, over the noise. */
    public double endFrame() {
        listen(endS());
        double[] levels =
                Arrays.stream(heard).map(sum -> sum / hardware.frameS()).toArray();
        meter.add(levels, pointed().hearing().arrivals(hardware.frameS()), slots);
        return StatUtils.mean(levels);
    }

    int number() {
        return number;
    }

    LinkBudget budget() {
        return hardware.budget();
    }

    double startS() {
        return Nanos.toSeconds(startNanos);
    }

    double endS() {
        return Nanos.toSeconds(startNanos + hardware.frameNanos());
    }

    Site.Path pathFrom(Transmitter transmitter) {
        return links.site().path(transmitter.user());
    }

    Neighbour neighbour(Transmitter transmitter) {
        return neighbours.computeIfAbsent(transmitter, first -> {
            ChannelHistory history = links.to(transmitter.user(), startNanos);
            ChannelHistory.Sample start = history.at(startS());
            HeldChannel held = start.channel();
            return new Neighbour(
                    transmitter,
                    history.transmission(held, DoubleUnaryOperator.identity()),
                    budget().signal(start.positionM(), 0, transmitter.user().device(), held.state(), held),
                    budget().source(start.positionM(), pathFrom(transmitter).gain(), held.state()));
        });
    }

    private void listen(double nowS) {
        if (nowS > listenedS) {
            double[] sums = pointed().reception().interference(listenedS, nowS);
            for (int k = 0; k < sums.length; k++) {
                heard[budget().mounted().mountOf(k)] += sums[k] * heard.length / sums.length;
            }
            listenedS = nowS;
        }
    }

    private Pointed pointed() {
        if (pointed == null) {
            boolean sweeps = !hardware.mutesWhileMoving()
                    && Arrays.stream(motors).anyMatch(motor -> motor.stopsAtS() > listenedS);
            Hearing hearing = new Hearing(this, medium, spec, resting(), sweeps);
            pointed = new Pointed(
                    hearing,
                    new Reception(
                            hardware.receiver(),
                            spec.combining(),
                            motors.clone(),
                            hearing.interferers(),
                            hearing.noise()));
        }
        return pointed;
    }

    private Orientation[] resting() {
        return Arrays.stream(motors).map(Motor::orientationAtRest).toArray(Orientation[]::new);
    }
}
