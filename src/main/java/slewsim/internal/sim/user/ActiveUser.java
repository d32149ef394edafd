package slewsim.internal.sim.user;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FuturePath;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.ObservedUser.UserState;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.Workload;
import slewsim.internal.workload.Workload.Deadlines;
import slewsim.model.Device;
import slewsim.policy.EndedTask;
import slewsim.policy.User;

/** A user from when it joins until it leaves: its track, its tasks, and what it has been delivered. */
public final class ActiveUser {
    /** Its work in the frame under way. Work is credited only for time that has passed. */
    public interface FrameWork {
        /** Credits the work up to now. */
        void settle();

        /** The user's tasks have changed. */
        void watchTasks();

        /** The user leaves now. */
        void stop();
    }

    private final UserSpec spec;
    private final Track track;
    private final long joinedNanos;
    private final TaskQueue queue;
    private final Battery battery;
    private final ObjectiveSpec objective;
    private final List<EndedTask> ended = new ArrayList<>();
    private @Nullable FrameWork frameWork;
    private DeliveryRatio delivery = DeliveryRatio.FULL;
    private boolean gone;
    private long framesEntered;
    private long frames;
    private double lastBits;
    private double meanBits;
    private long idealFrames;
    private double idealMeanBits;

    public ActiveUser(
            UserSpec spec,
            Track track,
            long joinedNanos,
            Battery battery,
            TaskTracker tracker,
            ObjectiveSpec objective) {
        this.spec = spec;
        this.track = track;
        this.joinedNanos = joinedNanos;
        this.queue = new TaskQueue(
                tracker, spec.device().cyclesPerBit(), !spec.workload().hasTasks());
        this.battery = battery;
        this.objective = objective;
    }

    /** A copy of an observed user, so far without its tasks, that stands in for it in a prediction. */
    public static ActiveUser standIn(User seen, Track track, TaskTracker tracker, ObjectiveSpec objective) {
        Workload workload = Double.isInfinite(seen.backlogBits())
                ? new Workload.FullBuffer()
                : new Workload.Listed(Map.of(), Deadlines.NONE);
        UserSpec spec = new UserSpec(seen.id(), seen.device(), List.of(), workload, seen.batteryJ(), Optional.empty());
        return new ActiveUser(spec, track, 0, new Battery(seen.batteryJ()), tracker, objective);
    }

    public String id() {
        return spec.id();
    }

    public Device device() {
        return spec.device();
    }

    public Track track() {
        return track;
    }

    public UserSpec spec() {
        return spec;
    }

    public long joinedNanos() {
        return joinedNanos;
    }

    /** Infinite for a full buffer. */
    public double backlogBits() {
        return queue.backlogBits();
    }

    TaskQueue queue() {
        return queue;
    }

    /** What a policy is shown of it as a frame starts, with the path that its station knows from then on. */
    public UserState state(FuturePath path) {
        return new UserState(
                id(),
                device().weight(),
                lastBits,
                queue.states(),
                List.copyOf(ended),
                battery.leftJ(),
                delivery,
                expectedStayS(path.startS()),
                path);
    }

    /** Nobody knows when a visitor will leave. It is taken to stay for as long again as it has been here. */
    private double expectedStayS(double nowS) {
        return objective.usersLeave() || joinedNanos > 0
                ? nowS - Nanos.toSeconds(joinedNanos)
                : Double.POSITIVE_INFINITY;
    }

    public boolean gone() {
        return gone;
    }

    /** Its running mean of bits a frame; NaN before its first frame has ended. */
    public double meanBits() {
        return frames == 0 ? Double.NaN : meanBits;
    }

    /** As {@link #meanBits}, had ideal motors served it. */
    public double idealMeanBits() {
        return idealFrames == 0 ? Double.NaN : idealMeanBits;
    }

    /** Ideal motors would have delivered these bits in a frame. */
    public void endIdealFrame(double bits) {
        idealMeanBits = objective.meanBits(idealMeanBits, bits, ++idealFrames);
    }

    /** A frame starts, in which it takes part. */
    public void enterFrame() {
        framesEntered++;
    }

    public long framesEntered() {
        return framesEntered;
    }

    public void beginFrame(FrameWork opened) {
        frameWork = opened;
        ended.clear();
    }

    /** {@code triedBits} is what its slots should have carried, by their planned rates, while they lasted. */
    public void endFrame(UserRecord frame, double triedBits) {
        battery.spentJ += frame.energyJ();
        delivery = delivery.after(triedBits, frame.offloadedBits());
        frameWork = null;
        lastBits = frame.bits();
        meanBits = objective.meanBits(meanBits, lastBits, ++frames);
    }

    void taskEnded(TaskRecord task) {
        ended.add(task);
    }

    /** Takes a task away at its deadline, after crediting the work up to now, which may just finish it. */
    void withdraw(Task task) {
        if (frameWork != null) {
            frameWork.settle();
        }
        queue.remove(task);
        if (frameWork != null) {
            frameWork.watchTasks();
        }
    }

    /** Its slot and its computing stop now, and the tasks that it still holds are lost. */
    public void leave() {
        gone = true;
        if (frameWork != null) {
            frameWork.stop();
        }
        queue.abandon();
    }

    /** The energy that a device has left for the run. It stays with the device while that is away. */
    public static final class Battery {
        /** Less than this share of the charge is rounding. */
        private static final double EMPTY = 1e-9;

        private final double fullJ;
        private double spentJ;

        /** {@code fullJ} may be infinite. */
        public Battery(double fullJ) {
            this.fullJ = fullJ;
        }

        public double leftJ() {
            return spentJ >= fullJ * (1 - EMPTY) ? 0 : fullJ - spentJ;
        }
    }
}
