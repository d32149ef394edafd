package slewsim.internal.observe;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.TaskState;
import slewsim.model.Device;
import slewsim.policy.EndedTask;
import slewsim.policy.Slot;
import slewsim.policy.User;
import slewsim.policy.WaitingTask;

/** A user in an observation. Its link is worked out on first use. */
public final class ObservedUser implements User {
    /**
     * What holds of a user as a frame starts, wherever it is taken to be. It is immutable.
     *
     * @param tasks those that wait, by id, oldest first
     * @param ended since the previous frame started
     * @param delivery how its link has kept to the plans
     * @param expectedStayS for how much longer it is likely to be there; may be infinite
     */
    public record UserState(
            String id,
            double ownWeight,
            double lastBits,
            Map<Long, TaskState> tasks,
            List<EndedTask> ended,
            double batteryJ,
            DeliveryRatio delivery,
            double expectedStayS,
            FuturePath path) {}

    /** A task on the clock of the frame. */
    private record ObservedTask(
            long id, double arrivalS, double dueS, double waitingBits, double localBits, double offloadedBits)
            implements WaitingTask {}

    private static final double ROUNDING = 1e-6;

    private final ReceiveArray receiveArray;
    private final UserState state;
    private final Demand demand;
    private final Vector3D positionM;
    private final HeldChannel channel;
    private @Nullable Link link;
    private double earliestDueS = Double.NaN;

    /** {@code positionM} is in array axes. */
    public ObservedUser(
            ReceiveArray receiveArray, UserState state, Demand demand, Vector3D positionM, HeldChannel channel) {
        this.receiveArray = receiveArray;
        this.state = state;
        this.demand = demand;
        this.positionM = positionM;
        this.channel = channel;
    }

    /** The same user as a station believes it to be. */
    public ObservedUser seenBy(ReceiveArray believed, Vector3D seenM, HeldChannel known) {
        return new ObservedUser(believed, state, demand, seenM, known);
    }

    static ObservedUser of(User user) {
        if (user instanceof ObservedUser seen) {
            return seen;
        }
        throw new IllegalArgumentException("the user " + user.id() + " does not stem from an observation");
    }

    /** Every search asks for it often, so this is where an interrupt reaches a policy. */
    public Link link() {
        Cancellation.check();
        if (link == null) {
            link = receiveArray.link(positionM, device(), channel);
        }
        return link;
    }

    /** Its channel as seen. */
    public HeldChannel channel() {
        return channel;
    }

    /** Its waiting tasks, oldest first. */
    public Collection<TaskState> waiting() {
        return state.tasks().values();
    }

    List<TaskState> byDeadline() {
        return waiting().stream().sorted(TaskState.BY_DEADLINE).toList();
    }

    /** One of its waiting tasks. */
    public Optional<TaskState> task(long taskId) {
        return Optional.ofNullable(state.tasks().get(taskId));
    }

    /** Infinite if no task with a deadline is waiting. */
    double earliestDueS() {
        if (Double.isNaN(earliestDueS)) {
            double dueS = Double.POSITIVE_INFINITY;
            for (TaskState task : waiting()) {
                dueS = Math.min(dueS, task.dueS());
            }
            earliestDueS = dueS;
        }
        return earliestDueS;
    }

    /** What the deadline scheduler knows of it. */
    UserTasks forScheduler() {
        return new UserTasks(demand, waiting(), state.delivery(), state.expectedStayS());
    }

    public boolean hasFullBuffer() {
        return Double.isInfinite(backlogBits());
    }

    /** The rate that one of its slots is planned for. */
    public double plannedBps(Slot slot) {
        return rateBps(slot.powerW(), slot.snrPerWatt());
    }

    Demand demand() {
        return demand;
    }

    @Override
    public String id() {
        return state.id();
    }

    @Override
    public Vector3D positionM() {
        return positionM;
    }

    @Override
    public double futureS() {
        return state.path().lengthS();
    }

    @Override
    public Optional<Vector3D> futurePositionM(double atS) {
        return state.path().positionM(atS).map(receiveArray.array().pose()::toArray);
    }

    @Override
    public Optional<User> ahead(double atS) {
        return state.path()
                .channelAt(atS)
                .map(there -> seenBy(receiveArray, there.positionM(), there.under(channel.noiseRise())));
    }

    @Override
    public Device device() {
        return demand.device();
    }

    @Override
    public double ownWeight() {
        return state.ownWeight();
    }

    @Override
    public double backlogBits() {
        return demand.backlogBits();
    }

    @Override
    public List<WaitingTask> tasks() {
        return waiting().stream()
                .<WaitingTask>map(task -> new ObservedTask(
                        task.id(),
                        task.arrivalS() - state.path().startS(),
                        task.dueS() - state.path().startS(),
                        task.waitingBits(),
                        task.localBits(),
                        task.sentBits()))
                .toList();
    }

    @Override
    public List<EndedTask> endedTasks() {
        return state.ended();
    }

    @Override
    public double batteryJ() {
        return state.batteryJ();
    }

    @Override
    public double lastBits() {
        return state.lastBits();
    }

    @Override
    public double fadingPower(int antenna) {
        return link().fadingPower(antenna);
    }

    @Override
    public List<Vector3D> aim() {
        return link().aim();
    }

    @Override
    public double snrPerWatt(int antenna, Vector3D boresight) {
        requireUnit(boresight);
        return link().snrPerWatt(antenna, boresight);
    }

    @Override
    public double[] snrPerWatt(int antenna, List<Vector3D> boresights) {
        boresights.forEach(ObservedUser::requireUnit);
        return link().snrPerWatt(antenna, boresights);
    }

    @Override
    public double snrPerWatt(List<Vector3D> boresights) {
        if (link().isAim(boresights)) {
            return link().aimedSnrPerWatt();
        }
        requireBoresights(boresights, receiveArray.mounted().mounts());
        return link().snrPerWatt(boresights);
    }

    @Override
    public double rateBps(double powerW, double snrPerWatt) {
        return receiveArray.radio().rateBps(device(), powerW * snrPerWatt);
    }

    @Override
    public ObservedUser at(Vector3D elsewhereM) {
        return seenBy(receiveArray, elsewhereM, channel);
    }

    @Override
    public ObservedUser withFadingPower(IntToDoubleFunction other) {
        double[] factors = new double[receiveArray.array().size()];
        Arrays.setAll(factors, k -> other.applyAsDouble(receiveArray.mounted().mountOf(k)));
        HeldChannel changed = channel.withFade(new Fade.Mean(factors));
        return seenBy(receiveArray, positionM, changed);
    }

    @Override
    public ObservedUser withWeight(double weight) {
        ObservedUser other = new ObservedUser(receiveArray, state, demand.withWeight(weight), positionM, channel);
        other.link = link;
        return other;
    }

    @Override
    public String toString() {
        return id();
    }

    static void requireBoresights(List<Vector3D> boresights, int mounts) {
        if (boresights.size() != mounts) {
            throw new IllegalArgumentException(
                    "expected " + mounts + " boresights, one for each antenna, found " + boresights.size());
        }
        boresights.forEach(ObservedUser::requireUnit);
    }

    static void requireUnit(Vector3D boresight) {
        if (!(Math.abs(boresight.getNormSq() - 1) < ROUNDING)) {
            throw new IllegalArgumentException(
                    "a boresight must be a unit vector, found " + boresight + "; Hardware.nearestInCap makes one");
        }
    }
}
