package slewsim.internal.python;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.input.Place;
import slewsim.internal.observe.FrameObservation;
import slewsim.policy.Antenna;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** Translates for an agent in one run: observations to arrays, and its actions to plans that keep to every limit. */
final class ArrayCodec {
    /** A point this near to a mount's target is that target, as single precision has rounded it. */
    private static final double SAME_POINT = 1e-6;

    private static final String POINTING = "pointing";
    private static final String SCHEDULING = "scheduling";

    private final SharedArrays arrays;
    private final DoubleBuffer action;
    private final TargetMap map;
    private final UserRows rows;
    private final ObservationEncoder encoder;
    private boolean placed;

    ArrayCodec(SharedArrays arrays, TargetMap map) {
        this.arrays = arrays;
        this.action = arrays.action();
        this.map = map;
        this.rows = new UserRows(arrays.users());
        this.encoder = new ObservationEncoder(arrays, rows, map);
        encoder.clear();
    }

    /** Shows the agent the next frame. */
    void observe(FrameObservation seen) {
        rows.enter(seen);
        encoder.write(seen);
    }

    /** The id of the user in each row; empty for a free one. */
    String[] userIds() {
        return rows.ids();
    }

    /**
     * The agent's action as a plan for the frame that it was last shown.
     *
     * @param schedules whether the action holds demands too; if not, slewsim allocates
     * @throws slewsim.model.InputException if the action holds NaN; nothing has then changed
     */
    Plan plan(FrameObservation seen, boolean schedules) {
        List<BudgetProjection.Demand> demands =
                schedules ? seen.users().stream().map(this::demand).toList() : List.of();
        List<Vector3D> targets = targets(seen);
        return schedules
                ? BudgetProjection.plan(SCHEDULING, seen, targets, demands)
                : Plan.holding(POINTING, seen, targets).build();
    }

    /** Without motors, the first action places the antennas, and they stay there. */
    List<Vector3D> targets(FrameObservation seen) {
        boolean stuck = placed && seen.hardware().actuator().drive() == Drive.NONE;
        List<Vector3D> targets = new ArrayList<>(arrays.mounts());
        for (Antenna antenna : seen.antennas()) {
            int at = targets.size() * SharedArrays.TARGET_SIZE;
            Vector2D point = new Vector2D(number(at), number(at + 1));
            // The least move would cost a whole settling time.
            boolean stays = stuck || point.distanceInf(map.point(antenna.target())) < SAME_POINT;
            targets.add(stays ? antenna.target() : map.boresight(point));
        }
        placed = true;
        return targets;
    }

    private BudgetProjection.Demand demand(User user) {
        int at = arrays.mounts() * SharedArrays.TARGET_SIZE + rows.rowOf(user) * SharedArrays.DEMAND_SIZE;
        return new BudgetProjection.Demand(share(at), share(at + 1), share(at + 2));
    }

    private double share(int index) {
        return (number(index) + 1) / 2;
    }

    private double number(int index) {
        double number = action.get(index);
        if (Double.isNaN(number)) {
            throw Place.option("action").error("its number " + index + " is NaN; expected one from -1 to 1");
        }
        return Math.max(-1, Math.min(number, 1));
    }
}
