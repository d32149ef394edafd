package slewsim.internal.delivery;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Motor;
import slewsim.internal.actuator.WhileMoving;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.LinkBudget;

/**
 * Integrates a transmission's rate over time, to a relative 10⁻⁴ or better.
 *
 * <p>The interval is cut wherever the rate may jump or kink: at the corners of the user's route, and where an antenna
 * becomes ready or stops. Each {@link SmoothSegment} is then smooth.
 */
public final class Receiver {
    /** Stops this close together, as a share of the time so far, share one cut. The quadrature absorbs such kinks. */
    private static final double STOPS_TOGETHER = 0.02;

    private final LinkBudget budget;
    private final Actuator ideal;
    private final boolean mutes;
    private final RecentSamples samples;

    public Receiver(LinkBudget budget, WhileMoving whileMoving) {
        this(budget, whileMoving == WhileMoving.MUTE, RecentSamples.NONE);
    }

    private Receiver(LinkBudget budget, boolean mutes, RecentSamples samples) {
        this.budget = budget;
        this.ideal = Actuator.ideal(budget.mounted().mount());
        this.mutes = mutes;
        this.samples = samples;
    }

    /** One with the same answers, which is faster when asked about a transmission several times. One thread may use it. */
    public Receiver remembering() {
        return new Receiver(budget, mutes, new RecentSamples(budget.mounted().mounts()));
    }

    /** The bits carried from {@code fromS} to {@code toS}, during which no motor gets a command. */
    public double bits(Transmission sent, Motor[] motors, double fromS, double toS) {
        double bits = 0;
        double startS = fromS;
        for (double cutS : cuts(motors, fromS, toS)) {
            while (startS < cutS) {
                Track.Stretch stretch = sent.track().at(startS);
                double endS = FastMath.min(cutS, stretch.untilS());
                bits += new SmoothSegment(budget, sent, stretch, listening(motors, startS), samples)
                        .bits(sent.rateBps(), startS, endS);
                startS = endS;
            }
        }
        return bits;
    }

    /** The bits carried from {@code fromS} to {@code toS} by antennas that rest along {@code boresights}. */
    public double bits(Transmission sent, List<Vector3D> boresights, double fromS, double toS) {
        Motor[] resting = new Motor[boresights.size()];
        Arrays.setAll(resting, k -> Motor.restingAlong(boresights.get(k), ideal));
        return bits(sent, resting, fromS, toS);
    }

    LinkBudget budget() {
        return budget;
    }

    /** The motors of the antennas that add to γ from a time until the next cut, with null for the muted ones. */
    @Nullable
    Motor[] listening(Motor[] motors, double timeS) {
        @Nullable Motor[] listening = new Motor[motors.length];
        for (int k = 0; k < motors.length; k++) {
            listening[k] = mutes && timeS < motors[k].readyAtS() ? null : motors[k];
        }
        return listening;
    }

    /** The ends of the pieces, in order. The last is {@code toS}. */
    double[] cuts(Motor[] motors, double fromS, double toS) {
        double[] cuts = new double[motors.length + 1];
        int count = 0;
        for (Motor motor : motors) {
            double changeS = mutes ? motor.readyAtS() : motor.stopsAtS();
            if (changeS > fromS && changeS < toS) {
                cuts[count++] = changeS;
            }
        }
        Arrays.sort(cuts, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            boolean apart = kept == 0 || cuts[i] - cuts[kept - 1] > STOPS_TOGETHER * (cuts[i] - fromS);
            if (mutes || apart || i == count - 1) {
                cuts[kept++] = cuts[i];
            }
        }
        cuts[kept] = toS;
        return Arrays.copyOf(cuts, kept + 1);
    }
}
