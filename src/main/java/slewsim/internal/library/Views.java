package slewsim.internal.library;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.FrameResult;
import slewsim.RunListener;
import slewsim.StationResult;
import slewsim.UserResult;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;

/** The public face of the simulator's records, which are free to change behind it. */
public final class Views {
    private Views() {}

    /** Passes the simulator's records on to the caller's listeners. */
    public static Listener telling(RunListener... given) {
        List<RunListener> listeners = List.of(given);
        return new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                listeners.forEach(listener -> listener.frameEnded(new OfFrame(frame)));
            }

            @Override
            public void handedOver(Handover handover) {
                listeners.forEach(listener -> listener.handedOver(handover));
            }

            @Override
            public void taskEnded(TaskRecord task) {
                listeners.forEach(listener -> listener.taskEnded(task));
            }
        };
    }

    record OfFrame(
            long frame,
            double timeS,
            double lengthS,
            double bits,
            double plannedBits,
            double idealBits,
            FrameRecord record)
            implements FrameResult {
        OfFrame(FrameRecord of) {
            this(of.frame(), of.timeS(), of.lengthS(), of.bits(), of.plannedBits(), of.idealBits(), of);
        }

        @Override
        public Plan plan() {
            return record.plan();
        }

        @Override
        public List<StationResult> stations() {
            return List.copyOf(record.stations());
        }

        @Override
        public List<UserResult> users() {
            return record.users().stream().<UserResult>map(OfUser::of).toList();
        }
    }

    record OfUser(
            String id,
            Optional<String> station,
            Vector3D positionM,
            double localBits,
            double offloadedBits,
            double slotS,
            double powerW,
            double cpuHz,
            double energyJ)
            implements UserResult {
        static OfUser of(UserRecord user) {
            return new OfUser(
                    user.id(),
                    Optional.of(user.station()).filter(id -> !id.isEmpty()),
                    user.positionM(),
                    user.localBits(),
                    user.offloadedBits(),
                    user.slotS(),
                    user.powerW(),
                    user.cpuHz(),
                    user.energyJ());
        }
    }
}
